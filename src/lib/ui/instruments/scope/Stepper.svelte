<!-- @component A knob as two keys, with its caption and its value between them. -->
<script lang="ts">
  import { m } from '../../i18n';
  import Key from '../Key.svelte';

  interface Props {
    name: string;
    /** What is printed on the panel, if the name is too long for it. */
    caption?: string;
    value: number;
    /** The values that it can take, in rising order. */
    steps: readonly number[];
    show: (value: number) => string;
    onchange: (value: number) => void;
  }
  const { name, caption = name, value, steps, show, onchange }: Props = $props();
</script>

{#snippet key(sign: string, label: string, next: number | undefined)}
  <Key
    aria-label={label}
    aria-disabled={next === undefined}
    onclick={() => next !== undefined && onchange(next)}
  >
    <span>{sign}</span>
  </Key>
{/snippet}

<div class="stepper">
  {@render key(
    '−',
    m.instruments_scope_less({ name }),
    steps.findLast((step) => step < value),
  )}
  <div>
    <small aria-hidden="true">{caption}</small>
    <output aria-label={name}>{show(value)}</output>
  </div>
  {@render key(
    '+',
    m.instruments_scope_more({ name }),
    steps.find((step) => step > value),
  )}
</div>

<style>
  .stepper {
    display: grid;
    grid-template: 2.35em / 2.35em 1fr 2.35em;
    text-align: center;
    white-space: nowrap;

    div {
      display: grid;
      align-content: center;
      justify-content: center;
      min-width: 0;
    }
  }

  small {
    font-size: 0.85em;
    letter-spacing: 0.03em;
    text-transform: uppercase;
  }

  output {
    font-size: 1.15em;
    font-weight: 600;
  }

  span {
    font-size: 1.5em;
  }
</style>
