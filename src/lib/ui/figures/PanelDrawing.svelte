<!-- @component The front panel, lying on its side, in mm. Holes, cut-out and wording are a reconstruction. -->
<script lang="ts">
  import { formatNumber, m } from '../i18n';

  const WIDTH = 25.1;
  /** That of any panel for a Eurocard. */
  const LENGTH = 128.4;
  const HOLES = [3, 14.7, LENGTH - 14.7, LENGTH - 3];
</script>

<figure>
  <svg viewBox="-14 -9 148 44" role="img" aria-label={m.workshop_panel()}>
    <rect width={LENGTH} height={WIDTH} fill="#d5d9db" stroke="var(--ink)" stroke-width="0.3" />
    <g fill="var(--paper)" stroke="var(--ink)" stroke-width="0.25">
      {#each HOLES as cx (cx)}<circle {cx} cy="7.5" r="1.35" />{/each}
      <rect x="38" y="7" width="56" height="10" />
    </g>
    <g class="lettering" transform="translate(23 {WIDTH / 2}) rotate(-90)">
      <text>FDC</text>
      <text y="5">BFZ/MFA 4.7</text>
    </g>
    <path
      class="thin"
      d="M-1 0h-7M-1 {WIDTH}h-7M-6 0v{WIDTH}m-.7-2 .7 2 .7-2M-6.7 2l.7-2 .7 2M3 6l6-9 5.7 9M66 17v11"
    />
    <text transform="translate(-7.5 {WIDTH / 2}) rotate(-90)">{formatNumber(WIDTH)}</text>
    <text x="9" y="-4.5">{m.workshop_panel_holes()}</text>
    <text x="66" y="31.5">{m.workshop_panel_cable()}</text>
    <text x="114" y="-4.5">{m.workshop_panel_material()}</text>
  </svg>
</figure>

<style>
  figure {
    margin: 1rem 0;
  }

  svg {
    font-size: 3px;
    text-anchor: middle;
    text-rendering: geometricPrecision;
  }

  .lettering {
    font: 600 4.2px var(--font-panel);
  }

  .thin {
    fill: none;
    stroke: var(--ink-soft);
    stroke-width: 0.2;
  }
</style>
