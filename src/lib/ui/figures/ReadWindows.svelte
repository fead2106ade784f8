<!-- @component In principle: read pulses in fixed windows and in windows that follow the speed. -->
<script lang="ts">
  import { say } from '../i18n';

  const TEXTS = {
    picture: {
      de: 'Leseimpulse in festen und in mitlaufenden Fenstern',
      en: 'Read pulses in fixed windows and in windows that follow',
    },
    fixed: { de: 'Feste Fenster', en: 'Fixed windows' },
    following: { de: 'Mitlaufende Fenster', en: 'Windows that follow' },
    wrong: { de: 'Impulse im falschen Fenster', en: 'Pulses in the wrong window' },
    speed: { de: 'Drehzahl', en: 'Speed' },
  };
  const WINDOW_WIDTH = 18;
  const SHADED_WINDOWS = Array.from({ length: 14 }, (_, index) => 2 * index);
  /** The window that each pulse was written in. */
  const PULSES = [0, 2, 5, 9, 11, 14, 16, 19, 21];

  let percent = $state(100);
  const stretch = $derived(100 / percent);
  const rows = $derived(
    [
      { title: TEXTS.fixed, width: WINDOW_WIDTH },
      { title: TEXTS.following, width: WINDOW_WIDTH * stretch },
    ].map(({ title, width }) => ({
      title,
      width,
      pulses: PULSES.map((written) => {
        const x = (written + 0.5) * WINDOW_WIDTH * stretch;
        return { x, wrong: Math.floor(x / width) !== written };
      }),
    })),
  );
  const misread = $derived(rows[0].pulses.filter(({ wrong }) => wrong).length);
</script>

<figure>
  <svg viewBox="0 0 440 128" role="img" aria-label={say(TEXTS.picture)}>
    {#each rows as { title, width, pulses }, row (row)}
      <g transform="translate(0 {row * 64})">
        <text y="16">{say(title)}</text>
        {#each SHADED_WINDOWS as index (index)}<rect
            x={index * width}
            y="24"
            {width}
            height="34"
          />{/each}
        {#each pulses as { x, wrong }, index (index)}
          <path class:wrong d={wrong ? `M${x} 28v26m-5-18l10 10m0-10l-10 10` : `M${x} 28v26`} />
        {/each}
      </g>
    {/each}
  </svg>
  <label>
    {say(TEXTS.speed)}
    <input type="range" min="92" max="108" bind:value={percent} />
    <span>{percent} %</span>
  </label>
  <figcaption>{say(TEXTS.wrong)}: {misread}</figcaption>
</figure>

<style>
  figure {
    max-width: 460px;
    margin: 1.25rem 0;
    font-size: 0.9375rem;
  }
  svg {
    display: block;
    width: 100%;
    fill: currentColor;
    font-size: 14px;
  }
  rect {
    fill: var(--accent);
    opacity: 0.18;
  }
  path {
    stroke: currentColor;
    stroke-width: 2.5;
  }
  .wrong {
    stroke: var(--wrong);
  }
  label {
    display: flex;
    align-items: center;
    gap: 0.75rem;
  }
  input {
    flex: 1;
    min-width: 0;
    height: 28px;
    accent-color: var(--accent);
  }
  span {
    min-width: 3.5em;
    text-align: right;
  }
</style>
