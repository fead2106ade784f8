<!-- @component Chooses what is printed. The choice is the page's query, so it can be linked to. -->
<script lang="ts">
  import { goto } from '$app/navigation';
  import { m, say } from '../i18n';
  import { useLab } from '../lab';
  import { printLink } from '../navigation';
  import { WITH_TASKS } from './selection';

  const { query, empty }: { query: URLSearchParams; empty: boolean } = $props();
  const { assignments } = useLab();

  const STAGES = [...new Set(WITH_TASKS.map(({ sheet }) => sheet.stage))];
  const queryOf = (name: string, value: string): string =>
    String(new URLSearchParams({ [name]: value }));

  const blank = $derived(query.has('blank'));
  const by = $derived(['stage', 'assignment', 'sheets'].find((name) => query.has(name)));
  const chosen = $derived(by ? queryOf(by, query.get(by)!) : '');

  function show(sheets: string, blank: boolean): void {
    const link = printLink([sheets, blank && 'blank'].filter(Boolean).join('&'));
    void goto(link, { replaceState: true, keepFocus: true, noScroll: true });
  }
</script>

<div>
  <label>
    {m.print_which()}
    <select value={chosen} onchange={({ currentTarget }) => show(currentTarget.value, blank)}>
      <option value="">{m.print_worked_on()}</option>
      {#if by === 'sheets'}<option value={chosen}>{query.get(by)?.toUpperCase()}</option>{/if}
      {#each assignments.all as { id, title } (id)}
        <option value={queryOf('assignment', id)}>{m.print_assignment({ title })}</option>
      {/each}
      {#each STAGES as stage (stage)}
        <option value={queryOf('stage', String(stage.order))}>{say(stage.title)}</option>
      {/each}
    </select>
  </label>
  <label>
    <input type="checkbox" checked={blank} onchange={() => show(chosen, !blank)} />
    {m.print_blank()}
  </label>
  <button class="button primary" disabled={empty} onclick={() => print()}>{m.print_now()}</button>
</div>

<style>
  div,
  label {
    display: flex;
    align-items: center;
    gap: 0.5rem;
    max-width: 100%;
  }

  div {
    flex-wrap: wrap;
    gap: 0.6rem 1.2rem;
  }

  select {
    width: 19rem;
    min-width: 0;
    min-height: 2.25rem;
    padding: 0 0.4rem;
    border: 1px solid var(--ink-soft);
    border-radius: var(--radius);
    background: var(--card);
  }

  input {
    width: 24px;
    height: 24px;
    margin: 0;
    accent-color: var(--accent);
  }

  button {
    margin-left: auto;

    &:disabled {
      opacity: 0.5;
    }
  }
</style>
