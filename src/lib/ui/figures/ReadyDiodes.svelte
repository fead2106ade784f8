<!-- @component Two push-pull outputs on the READY line, with and without their diodes. -->
<script lang="ts">
  import { m } from '../i18n';

  const outputs = $state([
    { name: m.controller_diodes_card, diode: 'D1', y: 62, low: false },
    { name: m.controller_diodes_display, diode: 'Dx', y: 112, low: false },
  ]);
  let fitted = $state(true);
  const pulling = $derived(outputs.filter(({ low }) => low).length);
  const shorted = $derived(!fitted && pulling === 1);
  const level = $derived(pulling > 0 ? 'L' : 'H');
</script>

<figure>
  <svg viewBox="0 0 420 135" role="img" aria-label={m.controller_diodes_picture()} class:shorted>
    {#each outputs as { name, diode, y, low } (diode)}
      <g transform="translate(0 {y})">
        <path d="M1 -16H140V16H1Z" />
        <text x="8" y="5">{name()}</text>
        <text class="level" x="148" y="-6">{low ? 'L' : 'H'}</text>
        <path class:flowing={low || shorted} d="M140 0H270" />
        {#if fitted}
          <path class="diode" class:flowing={low} d="M200 -9V9M200 0L216 -9V9Z" />
          <text x="199" y="-14">{diode}</text>
        {/if}
      </g>
    {/each}
    <path class:flowing={outputs[1].low || shorted} d="M270 112V62" />
    <path d="M270 62H410M270 62V50M264 20H276V50H264ZM270 20V8M261 8H279" />
    <circle cx="270" cy="62" r="3" />
    <text x="285" y="13">+5 V</text>
    <text x="410" y="54" text-anchor="end">READY</text>
    <text class="level" x="410" y="84" text-anchor="end">
      {shorted ? m.controller_diodes_short() : level}
    </text>
  </svg>
  <figcaption>
    {#each outputs as output (output.diode)}
      <label>
        <input type="checkbox" bind:checked={output.low} />
        {m.controller_diodes_holds({ who: output.name() })}
      </label>
    {/each}
    <label><input type="checkbox" bind:checked={fitted} /> {m.controller_diodes_fitted()}</label>
    <output class="visually-hidden">READY: {shorted ? m.controller_diodes_short() : level}</output>
  </figcaption>
</figure>

<style>
  figure {
    max-width: 460px;
    margin: 1.25rem 0;
  }
  svg {
    --current: var(--accent);
    display: block;
    width: 100%;
    fill: currentColor;
    font-size: 14px;
  }
  .shorted {
    --current: var(--wrong);
  }
  path {
    fill: none;
    stroke: currentColor;
    stroke-width: 1.5;
    stroke-linejoin: round;
  }
  .diode {
    fill: var(--paper);
  }
  .flowing {
    stroke: var(--current);
    stroke-width: 3;
  }
  .level {
    font-size: 16px;
    font-weight: 700;
  }
  figcaption {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    column-gap: 1.25rem;
    font-size: 0.875rem;
  }
  label {
    padding-block: 0.25rem;
    cursor: pointer;
  }
</style>
