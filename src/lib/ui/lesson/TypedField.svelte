<script lang="ts">
  import { TEXT_LIMIT } from '$lib/course/cells';
  import type { PlacedCell } from '$lib/course/grading';
  import { useSheetWork } from './sheet-work.svelte';

  interface Props {
    cell: PlacedCell;
    name: string;
    unit?: string;
    placeholder?: string;
  }
  const { cell, name, unit, placeholder }: Props = $props();
  const work = useSheetWork();

  const record = $derived(work.recordOf(cell));
  const text = $derived(record.draft ?? record.attempts.at(-1)?.text ?? '');
  const right = $derived(work.isRight(cell));
  /** A unit that the learner has written takes the place of ours. */
  const bare = $derived(/^[\d\s.,]*$/.test(text));

  async function check(): Promise<void> {
    if (text.trim() !== '') await work.submit(cell, text);
  }

  /** Enter checks the answer and, if it is right, goes on to the next empty field of the task. */
  async function onkeydown(
    event: KeyboardEvent & { currentTarget: HTMLInputElement },
  ): Promise<void> {
    if (event.key !== 'Enter') return;
    const input = event.currentTarget;
    const inputs = [...input.closest('section')!.querySelectorAll('input')];
    await check();
    if (right)
      inputs
        .slice(inputs.indexOf(input) + 1)
        .find((next) => !next.readOnly)
        ?.focus();
  }
</script>

<label class="field">
  <input
    type="text"
    aria-label={unit ? `${name} (${unit})` : name}
    aria-invalid={record.attempts.length > 0 && !right}
    {placeholder}
    maxlength={TEXT_LIMIT}
    autocomplete="off"
    autocapitalize="off"
    spellcheck="false"
    enterkeyhint="done"
    readonly={right}
    disabled={!work.ready}
    bind:value={() => text, (draft) => work.keepDraft(cell, draft)}
    onfocus={() => work.returnTo(cell)}
    onblur={() => record.draft !== undefined && check()}
    {onkeydown}
  />
  {#if unit && bare}<span aria-hidden="true">{unit}</span>{/if}
</label>

<style>
  label {
    display: flex;
    align-items: center;
    width: max(var(--cell-width, 0rem), 4.4rem);
    padding: 0 0.3rem;
    gap: 0.2rem;

    &:has(:focus-visible) {
      outline: 2px solid var(--focus);
    }
  }

  input {
    flex: 1 1 0;
    width: 0;
    height: 28px;
    padding: 0;
    border: 0;
    outline: 0;
    background: none;
    text-align: center;

    &::placeholder {
      color: var(--ink-soft);
      font-weight: 400;
    }
  }

  span {
    color: var(--ink-soft);
    font: 0.75rem var(--font-text);
  }
</style>
