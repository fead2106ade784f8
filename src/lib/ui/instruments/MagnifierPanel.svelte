<!-- @component The magnifier. It shows what is printed on a part, and does not judge it. -->
<script lang="ts">
  import { m } from '../i18n';
  import { useLab } from '../lab';
  import HandInstrument from './HandInstrument.svelte';
  import Lead from './Lead.svelte';
  import Lens from './magnifier/Lens.svelte';
  import { inWords, sightOf } from './magnifier/sight';

  const { bench } = useLab();
  const reading = $derived(bench.situation.magnifier);
  const sight = $derived(sightOf(reading));
</script>

<HandInstrument name={m.equipment_magnifier()} spot="magnifier" colour="var(--tool-magnifier)">
  <Lens {sight} />
  <p role="status" aria-label={m.magnifier_reading()}>
    {reading.point ? inWords(sight) : m.magnifier_idle()}
  </p>
  <Lead tool="magnifier" point={reading.point} main />
</HandInstrument>

<style>
  p {
    margin: 0;
    text-align: center;
  }
</style>
