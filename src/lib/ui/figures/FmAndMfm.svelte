<!-- @component Any two bytes in FM and in MFM, on the same length of track. -->
<script lang="ts">
  import { hex, parseHex } from '$lib/bench/hex';
  import { m } from '../i18n';
  import CellDiagram from './recording/CellDiagram.svelte';
  import { coded } from './recording/coded-byte';
  import Plate from './recording/Plate.svelte';

  const bytes = $state([0xd2, 0xc3]);
  const texts = $state(bytes.map((byte) => hex(byte, 2)));
  const read = (text: string): number | undefined => parseHex(text.trim(), 0xff);

  function type(index: number, text: string): void {
    texts[index] = text;
    bytes[index] = read(text) ?? bytes[index];
  }
</script>

<Plate caption={m.inside_coding_caption()}>
  <div>
    {#each [m.inside_first_byte(), m.inside_second_byte()] as label, index (index)}
      <label>
        {label}
        <input
          class="text-field"
          maxlength="5"
          autocomplete="off"
          spellcheck="false"
          aria-invalid={read(texts[index]) === undefined}
          bind:value={() => texts[index], (text) => type(index, text)}
        />
      </label>
    {/each}
  </div>
  {#if texts.some((text) => read(text) === undefined)}
    <span role="status">{m.inside_not_a_byte()}</span>
  {/if}
  <b>FM: {hex(bytes[0], 2)}</b>
  <CellDiagram bytes={coded(bytes.slice(0, 1), 'fm')} encoding="fm" />
  <b>MFM: {hex(bytes[0], 2)} {hex(bytes[1], 2)}</b>
  <CellDiagram bytes={coded(bytes, 'mfm')} encoding="mfm" />
</Plate>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    gap: 0.4rem 1rem;
  }

  input {
    width: 4em;
    margin-left: 0.3em;
  }

  span {
    color: var(--wrong);
  }
</style>
