<!-- @component A section through the board after each step of making it. Not to scale. -->
<script lang="ts">
  import { m } from '../i18n';

  const COLOURS = { base: '#c9c58a', copper: '#c4703a', resist: '#3d5fa8', exposed: '#b5c6ee' };
  const STEPS = [
    m.workshop_layers_1,
    m.workshop_layers_2,
    m.workshop_layers_3,
    m.workshop_layers_4,
    m.workshop_layers_5,
  ];
  const [EXPOSED, DEVELOPED, ETCHED, DRILLED, LACQUERED] = STEPS.keys();
  const LEGEND = [
    [COLOURS.base, m.workshop_layer_base],
    [COLOURS.copper, m.workshop_layer_copper],
    [COLOURS.resist, m.workshop_layer_resist],
  ] as const;

  /** Both sides have a track and a pad, this far from the middle of the board. */
  const tracks = (y: number): string => `M12 ${y}h18M52 ${y}h36M12 ${-y}h18M52 ${-y}h36`;
  const sheet = (y: number): string => `M0 ${y}h100M0 ${-y}h100`;
</script>

<figure aria-label={m.workshop_layers()}>
  <ol>
    {#each STEPS as caption, step (step)}
      <li>
        <svg viewBox="0 -25 100 50" stroke-width="6" aria-hidden="true">
          {#if step === LACQUERED}
            <path d={sheet(10) + tracks(14)} stroke="#7fc9a0" stroke-width="9" />
            <path d={tracks(13)} stroke="#7fc9a0" stroke-width="5" stroke-linecap="square" />
          {/if}
          <rect y="-10" width="100" height="20" fill={COLOURS.base} />
          <path d={step < ETCHED ? sheet(13) : tracks(13)} stroke={COLOURS.copper} />
          {#if step === EXPOSED}<path d={sheet(19)} stroke={COLOURS.exposed} />{/if}
          {#if step <= DEVELOPED}<path d={tracks(19)} stroke={COLOURS.resist} />{/if}
          {#if step >= DRILLED}<path d="M70-25v50" stroke="var(--wash)" stroke-width="12" />{/if}
        </svg>
        <strong>{step + 1}</strong>
        {caption()}
      </li>
    {/each}
  </ol>
  <figcaption>
    {#each LEGEND as [colour, name] (colour)}<span style:border-color={colour}>
        {name()}
      </span>{/each}
  </figcaption>
</figure>

<style>
  figure {
    margin: 1rem 0;
    padding: 0.8rem;
    border-radius: var(--radius);
    background: var(--wash);
    font-size: 0.78rem;
    line-height: 1.3;
  }

  ol {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(7rem, 1fr));
    gap: 1rem;
    margin: 0 0 0.8rem;
    padding: 0;
    list-style: none;
  }

  span {
    margin-right: 1rem;
    padding-left: 0.4em;
    border-left: 1.1em solid;
  }
</style>
