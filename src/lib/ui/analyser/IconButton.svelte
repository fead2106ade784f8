<script lang="ts" module>
  const PATHS = {
    in: 'M5 12h14M12 5v14',
    out: 'M5 12h14',
    all: 'M3 5v14M21 5v14M7 12h10M10 9l-3 3 3 3M14 9l3 3-3 3',
    left: 'M15 5l-7 7 7 7',
    right: 'M9 5l7 7-7 7',
    previous: 'M1 19h5V5h5M22 12H11M15 8l-4 4 4 4',
    next: 'M13 19h5V5h5M2 12h11M9 8l4 4-4 4',
    enlarge: 'M14 4h6v6M20 4l-6 6M10 20H4v-6M4 20l6-6',
    shrink: 'M20 10h-6V4M14 10l7-7M4 14h6v6M10 14l-7 7',
    remove: 'M6 6l12 12M18 6L6 18',
  } as const;
</script>

<script lang="ts">
  interface Props {
    icon: keyof typeof PATHS;
    label: string;
    disabled?: boolean;
    onclick: () => void;
  }
  const { icon, label, disabled = false, onclick }: Props = $props();
</script>

<button class="mat-button" title={label} aria-label={label} {disabled} {onclick}>
  <svg viewBox="0 0 24 24" aria-hidden="true"><path d={PATHS[icon]} /></svg>
</button>

<style>
  button {
    flex: none;
    padding: 0;
  }

  svg {
    width: 16px;
    fill: none;
    stroke: currentColor;
    stroke-width: 2.2;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
</style>
