<!-- @component The multimeter: direct voltage, and resistance with a continuity test. -->
<script lang="ts">
  import { formatNumber, m } from '../i18n';
  import { useLab } from '../lab';
  import { pointName } from '../point-name';
  import Choice from './Choice.svelte';
  import HandInstrument from './HandInstrument.svelte';
  import Lcd from './Lcd.svelte';
  import Lead from './Lead.svelte';
  import { hasContinuity, meterText } from './quantities';
  import { throttled } from './throttled.svelte';

  const { announcer, bench } = useLab();
  const meter = $derived(bench.situation.meter);
  const powered = $derived(bench.situation.setup.power);
  const subject = (): string => [meter.mode, meter.red, meter.black].join();
  const reading = throttled(() => meterText(meter, formatNumber), subject);
  const sign = throttled(() => {
    if (meter.mode === 'volts') return 'DC';
    return hasContinuity(meter) ? `•))) ${m.instruments_meter_continuity()}` : '';
  }, subject);

  const leads = $derived(
    [meter.red, meter.black].flatMap((point) => (point ? pointName(point) : [])),
  );
  announcer.followInstrument(
    () =>
      meter.red
        ? m.access_reading_at({
            instrument: m.equipment_meter(),
            place: leads.join(' – '),
            reading: meterText(meter, formatNumber),
          })
        : '',
    () => `${leads} ${meter.mode}`,
  );
</script>

<HandInstrument name={m.equipment_meter()} spot="meter" colour="var(--tool-meter-red)">
  <Lcd name={m.instruments_meter_reading()} text={reading.current} sign={sign.current} />
  <Choice
    name={m.instruments_meter_range()}
    options={[
      { value: 'volts', text: 'V DC', name: m.instruments_meter_volts() },
      { value: 'ohms', text: 'Ω •)))', name: m.instruments_meter_ohms() },
    ] as const}
    value={meter.mode}
    onchoose={(mode) => bench.act({ kind: 'meter-mode', mode })}
  />
  <Lead tool="meter-red" point={meter.red} main />
  <Lead tool="meter-black" point={meter.black} resting={m.instruments_meter_common()} />
  {#if meter.mode === 'ohms'}
    <p class={{ powered }}>{m.instruments_meter_power_off()}</p>
  {/if}
</HandInstrument>

<style>
  p {
    margin: 0;
    color: var(--mat-ink-soft);
    font-size: 11.5px;
    text-align: center;
  }

  .powered {
    color: var(--spotlight);
    font-weight: 600;
  }
</style>
