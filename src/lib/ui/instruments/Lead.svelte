<!-- @component An instrument's socket: says where the lead is, picks it up, and takes it off. -->
<script lang="ts">
  import { TOOL_LOOKS } from '../bench/equipment';
  import type { Tool } from '../bench/hands.svelte';
  import { m } from '../i18n';
  import { useLab } from '../lab';
  import { pointName } from '../point-name';
  import Icon from '../shell/Icon.svelte';

  interface Props {
    tool: Tool;
    point: string | null;
    /** Where the lead is when it has not been put anywhere. */
    resting?: string;
    /** A tap anywhere on the instrument picks this lead up. */
    main?: boolean;
  }
  const { tool, point, resting, main = false }: Props = $props();
  const { hands } = useLab();

  const held = $derived(hands.tool === tool);
  const name = $derived(TOOL_LOOKS[tool].name());
  const advice = $derived(held ? m.instruments_tap_pin() : (resting ?? m.instruments_pick_up()));
  const where = $derived(point ? pointName(point) : advice);
</script>

<div style:--lead="var(--tool-{tool})">
  <button
    class={['socket', { main }]}
    aria-label="{name}: {where}"
    aria-pressed={held}
    onclick={() => (hands.tool = tool)}
  >
    <span>{where}</span>
  </button>
  {#if point}
    {@const label = m.instruments_take_off({ tool: name })}
    <button class="off" aria-label={label} title={label} onclick={() => hands.lift(tool, point)}>
      <Icon name="cross" />
    </button>
  {/if}
</div>

<style>
  div {
    display: flex;
    gap: 2px;
    min-height: 24px;
  }

  button {
    padding: 0;
    border: 0;
    border-radius: 12px;
    background: #30373b;
    color: var(--mat-ink);
  }

  .socket {
    display: flex;
    flex: auto;
    align-items: center;
    gap: 0.35em;
    min-width: 0;
    padding: 0 0.4em;
    line-height: 1;
    text-align: left;

    &::before {
      content: '';
      flex: none;
      width: 1.05em;
      height: 1.05em;
      border: 0.27em solid var(--lead);
      border-radius: 50%;
      background: #000;
    }

    &[aria-pressed='true'] {
      background: color-mix(in srgb, var(--lead) 22%, #15181a);
      box-shadow: inset 0 0 0 1px var(--lead);
    }
  }

  .main::after {
    content: '';
    position: absolute;
    inset: 0;
  }

  .off,
  .socket:not(.main) {
    position: relative;
    z-index: 1;
  }

  .off {
    flex: 0 0 max(24px, 1.85em);

    &:hover {
      background: var(--mat-rule);
    }
  }
</style>
