<script lang="ts">
  import { type ScopeSettings, VOLT_STEPS } from '$lib/bench/instruments/scope/settings';
  import { m } from '../../i18n';
  import Lead from '../Lead.svelte';
  import type { Channel } from './channels';
  import Stepper from './Stepper.svelte';
  import { POSITION_STEPS } from './steps';
  import { divisionsText, voltsText } from './texts';

  interface Props {
    channel: Channel;
    set: (settings: Partial<ScopeSettings>) => void;
  }
  const { channel, set }: Props = $props();
</script>

<Stepper
  name="{channel.name} {m.instruments_scope_volts_per_division()}"
  caption={m.instruments_scope_volts_per_division()}
  value={channel.voltsPerDivision}
  steps={VOLT_STEPS}
  show={voltsText}
  onchange={(volts) => set({ [`voltsPerDivision${channel.number}`]: volts })}
/>
<Stepper
  name="{channel.name} {m.instruments_scope_position()}"
  caption={m.instruments_scope_position()}
  value={channel.position}
  steps={POSITION_STEPS}
  show={divisionsText}
  onchange={(position) => set({ [`position${channel.number}`]: position })}
/>
<Lead tool={`scope-${channel.number}`} point={channel.point} />
