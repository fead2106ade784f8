<script lang="ts">
  import { m } from '../../i18n';
  import Sheet from '../Sheet.svelte';
  import Lettering from '../symbols/Lettering.svelte';
  import Callout from './Callout.svelte';
  import DriveFront from './DriveFront.svelte';
  import Jacket from './Jacket.svelte';

  const { label }: { label: string } = $props();
</script>

<Sheet height={226} {label} role="img">
  <g class="step">
    <Lettering text={m.schematic_step_insert()} at={[10, 12]} kind="name" />
    <Lettering text={m.schematic_step_close()} at={[252, 12]} kind="name" />
  </g>

  <g transform="translate(10 50)">
    <DriveFront closed={false} />
    <Callout text={m.schematic_led()} at={[30, -13]} target={[21, 8]} />
    <Callout text={m.schematic_lever_open()} at={[136, -13]} target={[126, 8]} />
    <!-- Seen from above and in front, so foreshortened. -->
    <g transform="translate(100 118) scale(-0.8 -0.52)"><Jacket /></g>
    <path class="motion" d="M9 140V72M4 80L9 72L14 80" />
    <Callout text={m.schematic_window_first()} at={[196, 82]} target={[100, 82]} />
    <Callout text={m.schematic_label_up()} at={[196, 154]} target={[150, 154]} />
  </g>

  <g transform="translate(252 50)">
    <DriveFront closed />
    <path class="motion" d="M112 16A34 34 0 0 0 137 47M131 41L137 47L129 49" />
    <Callout text={m.schematic_lever_closed()} at={[130, -13]} target={[146, 10]} />
  </g>
</Sheet>

<style>
  .step {
    font-size: 13px;
  }

  .motion {
    stroke: #2fa87c;
    stroke-width: 2.2;
    stroke-linecap: round;
  }
</style>
