<!-- @component The gap between the carriage and the track-00 stop, under a measuring magnifier. -->
<script lang="ts">
  import type { DriveSituation } from '$lib/bench/situation';
  import { quantitiesOf } from '$lib/floppy/service/quantities';
  import { formatNumber, m } from '../../i18n';

  const { drive }: { drive: DriveSituation } = $props();

  /** In micrometres. */
  const FIELD = 560;
  const FINEST_MARK = 20;
  const NUMBERED_MARK = 100;
  /** Units of the picture to a micrometre. */
  const ZOOM = 0.3;
  const MARKS = Array.from({ length: FIELD / FINEST_MARK - 1 }, (_, index) => index * FINEST_MARK);

  const onTrack0 = $derived(drive.cylinder === 0);
  const play = $derived(Math.max(0, quantitiesOf(drive)['stop-play']));
  const edge = $derived(ZOOM * Math.min(play, FIELD));
  const reading = $derived(
    onTrack0
      ? m.service_gap_reading({ width: formatNumber(play / 1000, 2) })
      : m.service_gap_away(),
  );
</script>

<g transform="translate(72 108)" role="img" aria-label="{m.service_gap()}. {reading}">
  <path d="M174 20L232 47 174 90z" fill="#fff5" />
  <rect
    x="-56"
    y="-4"
    width="230"
    height="128"
    rx="8"
    fill="#fbfaf6"
    stroke="#14181a"
    stroke-width="3"
  />
  <text x="59" y="11">{m.service_gap()}</text>
  {#if onTrack0}
    <rect x="-54" y="24" width="54" height="50" fill="#30373b" />
    <text x="-27" y="49" style:fill="#fff">{m.service_carriage()}</text>
    <rect x={edge} y="24" width={172 - edge} height="50" fill="#d8b45a" />
    <path d="M{edge} 24v50" stroke="#6d571d" />
    {#if edge < 120}<text x={(edge + 172) / 2} y="49">{m.service_stop_tag()}</text>{/if}
    {#each MARKS as mark (mark)}
      {@const numbered = mark % NUMBERED_MARK === 0}
      <path d="M{mark * ZOOM} 74v{numbered ? 17 : 9}" stroke="#14181a" />
      {#if numbered}<text x={mark * ZOOM} y="102">{formatNumber(mark / 1000)}</text>{/if}
    {/each}
    <text x="-30" y="102">mm</text>
  {:else}
    <text x="59" y="62">{reading}</text>
  {/if}
</g>

<style>
  text {
    fill: #14181a;
  }
</style>
