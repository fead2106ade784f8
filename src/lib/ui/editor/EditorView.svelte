<!-- @component The assembly editor with the debugger beside it. -->
<script lang="ts">
  import { check } from '$lib/asm';
  import { m } from '../i18n';
  import { useLab } from '../lab';
  import { watchMemory } from './memory-watch.svelte';
  import MemoryPanel from './MemoryPanel.svelte';
  import ProcessorPanel from './ProcessorPanel.svelte';
  import ProgramBar from './ProgramBar.svelte';
  import RunBar from './RunBar.svelte';
  import { addressesOf, lineAt } from './source-map';
  import SourceEditor from './SourceEditor.svelte';

  const { bench, hands, programs } = useLab();
  void programs.load();

  /** Enough for the instructions that are disassembled. */
  const CODE_LENGTH = 9;

  let enlarged = $state(false);
  /** Where there is no room for both, the registers take the place of the source. */
  let inspecting = $state(false);
  let refusal = $state<string | null>(null);

  const program = $derived(programs.current);
  const source = $derived(program?.source ?? '');
  const { assembly, complaints } = $derived(check(source));
  const concealed = $derived(bench.situation.setup.concealed);
  const processor = $derived(concealed ? null : bench.situation.processor);
  const standstill = $derived(processor?.standstill ?? null);
  const code = watchMemory(bench, () => standstill?.address, CODE_LENGTH);
  // A transfer waits thousands of times a second, and the text must not jump about for that.
  const presentLine = $derived(
    assembly && code.excerpt && processor?.status !== 'waiting'
      ? lineAt(assembly, code.excerpt.address, code.excerpt.bytes)
      : undefined,
  );

  async function sendBreakpoints(): Promise<void> {
    if (!assembly || !program) return;
    const addresses = addressesOf(assembly, program.breakpoints);
    await bench.act({ kind: 'debugger-breakpoints', addresses });
  }

  function edit(text: string, breakpoints: number[]): void {
    const onlyBreakpoints = text === source;
    programs.edit(program!.id, text, breakpoints);
    // After an edit the addresses are no longer those in the RAM, until it is loaded again.
    if (onlyBreakpoints) void sendBreakpoints();
  }

  async function launch(held: boolean): Promise<void> {
    const file = { name: `${program!.name}.asm`, bytes: new TextEncoder().encode(source) };
    await sendBreakpoints();
    await bench.act({ kind: 'debugger-launch', ...file, held });
  }
</script>

{#snippet notice(text: string, onclose: () => void, undo?: () => void)}
  <div class="bar notice" role="status">
    <span>{text}</span>
    {#if undo}<button class="mat-button" onclick={undo}>{m.editor_undo()}</button>{/if}
    <button class="mat-button" onclick={onclose}>{m.editor_close()}</button>
  </div>
{/snippet}

<section class:enlarged aria-label={m.editor_title()} {@attach hands.spot('editor')}>
  {#if programs.loaded}
    <div class="bar"><ProgramBar onrefusal={(text) => (refusal = text)} /></div>
  {/if}
  {#if refusal}{@render notice(refusal, () => (refusal = null))}{/if}
  {#if programs.deleted}
    {@render notice(
      m.editor_deleted({ name: programs.deleted.name }),
      () => (programs.deleted = null),
      () => programs.undelete(),
    )}
  {/if}
  <div class="body" class:inspecting>
    <div class="source">
      {#if program}
        {#key program.id}<SourceEditor {program} {complaints} {presentLine} onedit={edit} />{/key}
      {:else if programs.loaded}
        <p>{m.editor_empty()}</p>
      {/if}
    </div>
    <div class="machine" role="group" aria-label={m.editor_registers()}>
      {#if concealed}
        <p>{m.inside_processor_concealed()}</p>
      {:else}
        <ProcessorPanel {standstill} code={code.excerpt} />
        <MemoryPanel />
      {/if}
    </div>
  </div>
  <div class="bar">
    <RunBar onlaunch={program && assembly ? launch : undefined} />
    <button
      class="mat-button inspect"
      aria-pressed={inspecting}
      onclick={() => (inspecting = !inspecting)}
    >
      {m.editor_registers()}
    </button>
    <button class="mat-button" aria-pressed={enlarged} onclick={() => (enlarged = !enlarged)}>
      {m.editor_enlarge()}
    </button>
  </div>
</section>

<style>
  section {
    position: absolute;
    inset: 0;
    display: flex;
    flex-direction: column;
    overflow: hidden;
    border: 1px solid var(--mat-rule);
    border-radius: var(--radius);
    background: var(--mat);
    color: var(--mat-ink);
    color-scheme: dark;
    font-size: 0.8125rem;
    line-height: 1.35;
    container-type: inline-size;
  }

  .enlarged {
    position: fixed;
    z-index: 20;
    inset: calc(var(--header-height) + 8px) 8px 8px max(8px, 100vw - 52rem);
    box-shadow: 0 0 40px #000a;
  }

  .bar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px;
    padding: 4px;
  }

  .notice {
    background: var(--mat-raised);

    span {
      flex: 1;
      padding-left: 0.3rem;
      overflow-wrap: anywhere;
    }
  }

  .body {
    display: flex;
    flex: auto;
    min-height: 0;
    border-block: 1px solid var(--mat-rule);
  }

  .source,
  .machine {
    display: flex;
    flex-direction: column;
  }

  .source {
    flex: auto;
    min-width: 0;
    background: var(--mat-deep);
  }

  p {
    margin: auto;
    padding: 1.5rem;
    color: var(--mat-ink-soft);
    text-align: center;
  }

  .machine {
    flex: 0 0 274px;
    overflow-y: auto;
    padding: 0.3rem 0.5rem 0;
  }

  .inspect {
    display: none;
  }

  @container (width < 640px) {
    .inspect {
      display: inline-flex;
    }

    .machine {
      flex-grow: 1;
    }

    .inspecting .source,
    .body:not(.inspecting) .machine {
      display: none;
    }
  }
</style>
