<!-- @component The stopwatch, worked by hand or by the logic probe. -->
<script lang="ts">
  import { formatNumber, m } from '../i18n';
  import { useLab } from '../lab';
  import HandInstrument from './HandInstrument.svelte';
  import Key from './Key.svelte';
  import Lcd from './Lcd.svelte';
  import { stopwatchText } from './quantities';

  const { announcer, bench } = useLab();
  const { elapsed, running, gated } = $derived(bench.situation.stopwatch);
  const started = $derived(running && !gated);
  const noteId = $props.id();
  const reading = $derived(stopwatchText(elapsed, formatNumber));
  announcer.followInstrument(() => `${m.equipment_stopwatch()}: ${reading}`);
</script>

<HandInstrument name={m.equipment_stopwatch()} spot="stopwatch" colour="#8d9aa1">
  <Lcd
    role="timer"
    name={m.instruments_stopwatch_reading()}
    text={reading}
    sign={gated ? 'GATE' : ''}
  />
  <div>
    <Key onclick={() => bench.act({ kind: 'stopwatch', command: started ? 'stop' : 'start' })}>
      {started ? 'STOP' : 'START'}
    </Key>
    <Key
      aria-label={m.instruments_stopwatch_reset()}
      onclick={() => bench.act({ kind: 'stopwatch', command: 'reset' })}
    >
      RESET
    </Key>
    <Key
      aria-pressed={gated}
      aria-describedby={noteId}
      onclick={() => bench.act({ kind: 'stopwatch', command: gated ? 'stop' : 'gate' })}
    >
      GATE
    </Key>
  </div>
  <p id={noteId} class={{ gated }}>{m.instruments_stopwatch_gate()}</p>
</HandInstrument>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(3, 1fr);
    gap: 2px;
  }

  p {
    margin: 0;
    color: var(--mat-ink-soft);
    font-size: 11.5px;
    text-align: center;
  }

  .gated {
    color: var(--mat-ink);
  }
</style>
