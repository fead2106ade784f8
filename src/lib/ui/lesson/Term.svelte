<!-- @component A signal with its overline, a place that lights up on the board, or just code. -->
<script lang="ts">
  import { m } from '../i18n';
  import { useLab } from '../lab';
  import { pointName } from '../point-name';
  import { kindOfTerm, spoken } from './terms';

  const { text }: { text: string } = $props();
  const { hands } = useLab();
  const kind = $derived(kindOfTerm(text));
</script>

{#if kind === 'active-low'}
  <span class="overline" role="img" aria-label={spoken(`\`${text}\``)}>{text.slice(1)}</span>
{:else if kind === 'code'}
  <code>{text}</code>
{:else}
  <button
    class:lit={hands.spotlit.includes(text)}
    title={m.show_on_board()}
    onclick={() => hands.pointAt([text])}
    onpointerenter={({ pointerType }) => pointerType === 'mouse' && hands.pointAt([text])}
  >
    {kind === 'point' ? pointName(text) : text}
  </button>
{/if}

<style>
  code {
    padding: 0.05em 0.3em;
    border-radius: 4px;
    background: color-mix(in srgb, var(--ink) 6%, transparent);
    font: 0.9em var(--font-mono);
  }

  button {
    margin: 0 -0.1em;
    padding: 0 0.1em;
    border: 0;
    border-radius: 4px;
    background: none;
    color: var(--accent);
    font-weight: 600;
    line-height: 1.25;
    text-decoration: underline dotted 1px;
    text-underline-offset: 0.2em;

    &.lit {
      background: var(--spotlight);
      color: var(--ink);
    }
  }
</style>
