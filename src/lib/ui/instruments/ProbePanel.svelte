<!-- @component The logic probe: three lamps, and the reading in a word. -->
<script lang="ts">
  import { LEVEL_NAMES } from '$lib/course/misses';
  import { m, say } from '../i18n';
  import { useLab } from '../lab';
  import { pointName } from '../point-name';
  import HandInstrument from './HandInstrument.svelte';
  import Lead from './Lead.svelte';
  import { throttled } from './throttled.svelte';

  const { announcer, bench } = useLab();
  const { point, level, flash } = $derived(bench.situation.probe);
  const reading = throttled(
    () => (point ? say(LEVEL_NAMES[level]) : '–'),
    () => point,
  );
  announcer.followInstrument(
    () =>
      point
        ? m.access_reading_at({
            instrument: m.equipment_probe(),
            place: pointName(point),
            reading: say(LEVEL_NAMES[level]),
          })
        : '',
    () => point ?? '',
  );

  const lamps = $derived([
    { text: 'H', colour: 'var(--level-high)', lit: level === 'H' || level === 'pulses' },
    { text: 'L', colour: 'var(--level-low)', lit: level === 'L' || level === 'pulses' },
    { text: 'PULSE', colour: 'var(--spotlight)', lit: flash },
  ]);
</script>

<HandInstrument name={m.equipment_probe()} spot="probe" colour="var(--tool-probe)">
  <div class="face">
    <div class="lamps" aria-hidden="true">
      {#each lamps as { text, colour, lit } (text)}
        <span class={{ lit }} style:--lamp={colour}>{text}</span>
      {/each}
    </div>
    <output
      aria-live="off"
      aria-label={m.instruments_probe_reading()}
      data-reading={reading.current}
    >
      {reading.current}
    </output>
  </div>
  <Lead tool="probe" {point} main />
</HandInstrument>

<style>
  .face {
    display: flex;
    gap: 6px;
    height: 43px;
  }

  .lamps {
    display: grid;
    padding-left: 6px;
    color: var(--mat-ink-soft);
    font-size: 11px;
    font-weight: 600;
  }

  span {
    display: flex;
    align-items: center;
    gap: 5px;

    &::before {
      content: '';
      width: 11px;
      height: 11px;
      border-radius: 50%;
      background: color-mix(in srgb, var(--lamp) 20%, #111);
      box-shadow: inset 0 1px 2px #000;
    }
  }

  .lit {
    color: #fff;

    &::before {
      background: radial-gradient(circle at 40% 35%, #fff, var(--lamp) 50%);
      box-shadow: 0 0 6px var(--lamp);
    }
  }

  output {
    display: grid;
    flex: auto;
    place-content: center;
    border-radius: 4px;
    background: #07090a;
    font-size: 22px;
    font-weight: 600;
    box-shadow: 0 0 0 1px #ffffff1c;

    &[data-reading='H'] {
      color: var(--level-high);
      font-size: 38px;
    }

    &[data-reading='L'] {
      color: var(--level-low);
      font-size: 38px;
    }
  }
</style>
