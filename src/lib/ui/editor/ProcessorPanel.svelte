<!-- @component Registers, flags and the next instructions, while the processor stands still. -->
<script lang="ts">
  import { disassemble } from '$lib/asm';
  import type { Standstill } from '$lib/bench/debugger';
  import { hex } from '$lib/bench/hex';
  import { AC, CY, P, S, Z } from '$lib/chips/i8085/alu';
  import { m } from '../i18n';
  import type { Excerpt } from './memory-watch.svelte';

  const { standstill, code }: { standstill: Standstill | null; code: Excerpt | null } = $props();

  const INSTRUCTIONS_SHOWN = 3;
  const BYTE_REGISTERS = ['a', 'b', 'c', 'd', 'e', 'h', 'l'] as const;

  const shown = (value: number | undefined, digits: number): string =>
    value === undefined ? '-'.repeat(digits) : hex(value, digits);
  const bit = (on: boolean): string => (standstill ? String(Number(on)) : '-');

  const registers = $derived([
    ...BYTE_REGISTERS.map((name) => [name.toUpperCase(), shown(standstill?.[name], 2)]),
    ['SP', shown(standstill?.sp, 4)],
  ]);
  const flags = $derived([
    ...Object.entries({ S, Z, AC, P, CY }).map(([name, mask]) => [
      name,
      bit(((standstill?.flags ?? 0) & mask) !== 0),
    ]),
    ['IE', bit(standstill?.interruptsEnabled ?? false)],
    ['PC', shown(standstill?.address, 4)],
  ]);
  const instructions = $derived(
    code ? disassemble(code.bytes, code.address).slice(0, INSTRUCTIONS_SHOWN) : [],
  );
</script>

{#each [registers, flags] as row, index (index)}
  <dl>
    {#each row as [name, value] (name)}
      <div>
        <dt>{name}</dt>
        <dd>{value}</dd>
      </div>
    {/each}
  </dl>
{/each}
<p>{m.editor_states({ count: standstill?.states ?? '-' })}</p>
<ol aria-label={m.editor_next_instructions()}>
  {#each instructions as { address, text } (address)}<li>{hex(address, 4)} {text}</li>{/each}
</ol>

<style>
  dl {
    display: flex;
    justify-content: space-between;
    margin: 0 0 0.15rem;
    text-align: center;
  }

  dt,
  p {
    margin: 0;
    color: var(--mat-ink-soft);
    font-size: 0.72rem;
  }

  dd {
    margin: 0;
    font: 600 0.8125rem/1.2 var(--font-mono);
  }

  ol {
    flex: none;
    height: calc(3 * 1.35em);
    margin: 0.2rem 0 0.35rem;
    padding: 0;
    font: 0.75rem/1.35 var(--font-mono);
    list-style: none;
  }

  li:first-child {
    color: var(--spotlight);
  }
</style>
