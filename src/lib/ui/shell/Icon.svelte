<script lang="ts" module>
  const PATHS = {
    check: 'M4 12.5l5 5L20 6.5',
    cross: 'M6 6l12 12M18 6L6 18',
    left: 'M15 5l-7 7 7 7',
    right: 'M9 5l7 7-7 7',
    down: 'M6 9l6 6 6-6',
    play: 'M8 5v14l11-7z',
    pause: 'M8 5v14M16 5v14',
    again: 'M4 4v6h6M4.6 10A8 8 0 1 1 5 15',
    undo: 'M9 4L4 9l5 5M4 9h10a6 6 0 0 1 0 12h-4',
    bulb: 'M9 18h6M10 21h4M12 3a6 6 0 0 0-3.6 10.8c.6.6.6 1.2.6 1.7h6c0-.5 0-1.1.6-1.7A6 6 0 0 0 12 3z',
    eye: 'M2 12s3.6-7 10-7 10 7 10 7-3.6 7-10 7S2 12 2 12zM12 9a3 3 0 1 0 0 6 3 3 0 0 0 0-6z',
    target: 'M12 2v4M12 18v4M2 12h4M18 12h4M12 6a6 6 0 1 0 0 12 6 6 0 0 0 0-12z',
    probe: 'M3 21l5-5M7 13l4 4L21 7l-4-4z',
    ground: 'M12 3v10M4 13h16M7 17h10M10 21h4',
    wave: 'M2 17h5V7h7v10h5V7h3',
    magnifier: 'M10 3a7 7 0 1 0 0 14 7 7 0 0 0 0-14zM15 15l6 6',
    iron: 'M3 21l8-8M9.5 11.5l3 3M12 9l6-6 3 3-6 6zM4 13c-2-2 2-3 0-6',
    grid: 'M4 4h7v7H4zM13 4h7v7h-7zM4 13h7v7H4zM13 13h7v7h-7z',
    enlarge: 'M14 4h6v6M20 4l-6 6M10 20H4v-6M4 20l6-6',
    shrink: 'M20 10h-6V4M14 10l7-7M4 14h6v6M10 14l-7 7',
    warning: 'M12 3L2 20h20zM12 10v4M12 17v.1',
  } as const;
  export type IconName = keyof typeof PATHS;
</script>

<script lang="ts">
  const { name }: { name: IconName } = $props();
</script>

<svg viewBox="0 0 24 24" aria-hidden="true"><path d={PATHS[name]} /></svg>

<style>
  svg {
    flex: none;
    width: 1.15em;
    height: 1.15em;
    vertical-align: -0.2em;
    fill: none;
    stroke: currentColor;
    stroke-width: 2.2;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
</style>
