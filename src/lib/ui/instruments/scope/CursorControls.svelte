<script lang="ts">
  import { m } from '../../i18n';
  import Choice from '../Choice.svelte';
  import { type Beam, channelOptions } from './channels';
  import { AXIS_LENGTH, type Cursors } from './cursors.svelte';
  import { DIVISION } from './screen';
  import Stepper from './Stepper.svelte';
  import { CURSOR_STEPS } from './steps';
  import { cursorName, divisionsText } from './texts';

  const { beams, cursors }: { beams: Beam[]; cursors: Cursors } = $props();
  const { axis } = $derived(cursors);
</script>

<Choice
  name={m.instruments_scope_cursors()}
  options={[
    { value: 'time', text: m.instruments_scope_time() },
    { value: 'volts', text: m.instruments_scope_volts() },
    { value: null, text: m.instruments_scope_off() },
  ] as const}
  value={axis}
  onchoose={(chosen) => cursors.choose(chosen)}
/>
{#if axis}
  {#each cursors.places[axis] as place, index (index)}
    <Stepper
      name={cursorName(axis, index)}
      caption="Cursor {index + 1}"
      value={place}
      steps={CURSOR_STEPS.slice(0, AXIS_LENGTH[axis] + 1)}
      show={(value) => divisionsText(value / DIVISION)}
      onchange={(value) => cursors.move(axis, index, value)}
    />
  {/each}
  {#if axis === 'volts' && beams.length > 1}
    <Choice
      name={m.instruments_scope_cursor_channel()}
      options={channelOptions(beams)}
      value={cursors.preferredChannel}
      onchoose={(number) => cursors.prefer(number)}
    />
  {:else}
    <p>{m.instruments_scope_cursor_advice()}</p>
  {/if}
{/if}

<style>
  p {
    margin: 0;
    text-align: center;
  }
</style>
