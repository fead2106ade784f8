<!-- @component In principle: a piece of track passes the write gap, then the erase gaps. Times are in µs. -->
<script lang="ts">
  import { say } from '../i18n';
  import SliderFigure from './service/SliderFigure.svelte';

  const TEXTS = {
    picture: {
      de: 'Die Spur läuft am Schreibspalt vorbei und dann zwischen zwei Löschspalten hindurch',
      en: 'The track passes the write gap and then runs between two erase gaps',
    },
    write: { de: 'Schreibspalt', en: 'Write gap' },
    erase: { de: 'Löschspalte', en: 'Erase gaps' },
    motion: { de: 'Diskette', en: 'Diskette' },
    time: { de: 'Zeit', en: 'Time' },
  };
  const PHASES = {
    writing: {
      de: 'Das Schreiben hat begonnen. Der Löschstrom wartet noch.',
      en: 'Writing has begun. The erase current is still waiting.',
    },
    both: {
      de: 'Beide Ströme fließen. Die Ränder werden gesäubert.',
      en: 'Both currents flow. The edges are being trimmed.',
    },
    erasing: {
      de: 'Das Schreiben ist vorbei, aber der Rest muss noch durch den Tunnel.',
      en: 'Writing is over, but the rest has yet to pass through the tunnel.',
    },
    over: {
      de: 'Beide Ströme sind aus. Das ganze Stück ist gesäubert.',
      en: 'Both currents are off. The whole piece is trimmed.',
    },
  };
  const [WRITE_FOR, ERASE_FROM, ERASE_UNTIL] = [1000, 260, 1890];
  const [WRITE_X, ERASE_X, UNITS_PER_US] = [50, 160, 0.18];
  const FLUX_CHANGES = Array.from({ length: 26 }, (_, index) => index * 40);

  let time = $state(900);
  const writing = $derived(time < WRITE_FOR);
  const erasing = $derived(time >= ERASE_FROM && time < ERASE_UNTIL);
  const phase = $derived(writing ? (erasing ? 'both' : 'writing') : erasing ? 'erasing' : 'over');
  const places = $derived(
    FLUX_CHANGES.filter((at) => at <= time).map((at) => WRITE_X + (time - at) * UNITS_PER_US),
  );
</script>

<SliderFigure
  height={126}
  picture={say(TEXTS.picture)}
  label={say(TEXTS.time)}
  min={0}
  max={2000}
  step={20}
  unit=" µs"
  bind:value={time}
  caption={say(PHASES[phase])}
>
  <rect class="diskette" y="24" width="440" height="76" rx="4" />
  {#each places as x, index (index)}
    <path class="flux" d={x > ERASE_X ? `M${x} 46v32` : `M${x} 35v54`} />
  {/each}
  <path class="gap" class:on={writing} d="M{WRITE_X} 35v54" />
  <path class="gap" class:on={erasing} d="M{ERASE_X} 29v17m0 32v17" />
  <g text-anchor="middle">
    <text x={WRITE_X} y="16">{say(TEXTS.write)}</text>
    <text x={ERASE_X} y="16">{say(TEXTS.erase)}</text>
    <text x={(WRITE_X + ERASE_X) / 2} y="122">{say({ de: '0,85 mm', en: '0.85 mm' })}</text>
  </g>
  <path class="measure" d="M{WRITE_X} 102v8m0-4H{ERASE_X}m0-4v8" />
  <text x="440" y="16" text-anchor="end">{say(TEXTS.motion)} →</text>
</SliderFigure>

<style>
  .diskette {
    fill: var(--accent-wash);
  }
  .flux {
    stroke: var(--accent);
    stroke-width: 2.5;
  }
  .gap {
    stroke: var(--ink-soft);
    stroke-width: 8;
  }
  .on {
    stroke: var(--wrong);
  }
  .measure {
    stroke: currentColor;
  }
</style>
