<!-- @component One learner in a backup: where their work goes, and what it meets there. -->
<script lang="ts">
  import type { BackedUpLearner } from '$lib/store/files/backup';
  import { type Counted, planMerge } from '$lib/store/merge/plan';
  import type { Choice, Resident } from '$lib/store/merge/restore';
  import { NO_WORK } from '$lib/store/merge/work';
  import { m } from '../i18n';
  import { useLab } from '../lab';
  import { benchName, momentText, RULES, TABLE_NAMES } from './texts';

  interface Props {
    learner: BackedUpLearner;
    here: readonly Resident[];
    /** Where the file's other learners go. */
    taken: readonly Choice['target'][];
    choice: Choice;
    onchoose: (choice: Choice) => void;
  }
  const { learner, here, taken, choice, onchoose }: Props = $props();
  const { learners } = useLab();
  const uid = $props.id();

  const target = $derived(choice.target);
  const { counts, benchConflicts, jobsLeft } = $derived(
    planMerge(here.find(({ id }) => id === target)?.work ?? NO_WORK, learner.work),
  );
  const rows = $derived(
    Object.entries(counts).filter(([, count]) => Object.values(count).some(Boolean)),
  );
  const nothingNew = $derived(rows.every(([, count]) => count.new + count.differs === 0));

  function nameOf(resident: Resident): string {
    const name = resident.name || m.backup_nameless();
    if (resident.uid === learner.uid) return m.backup_to_same({ name });
    return resident.id === learners.current.id ? m.backup_to_current({ name }) : name;
  }

  function chooseBench(place: string, fromFile: boolean): void {
    const others = choice.benchesFromFile.filter((other) => other !== place);
    onchoose({ target, benchesFromFile: fromFile ? [...others, place] : others });
  }
</script>

<section aria-labelledby={uid}>
  <header>
    <h3 id={uid}>{learner.name || m.backup_nameless()}</h3>
    <label>
      {m.backup_goes_to()}
      <select bind:value={() => target, (target) => onchoose({ target, benchesFromFile: [] })}>
        {#each here as resident (resident.id)}
          <option value={resident.id} disabled={taken.includes(resident.id)}>
            {nameOf(resident)}
          </option>
        {/each}
        <option value="new">{m.backup_to_new()}</option>
        <option value="nobody">{m.backup_to_nobody()}</option>
      </select>
    </label>
  </header>

  {#if target !== 'nobody'}
    {#if learner.damaged.length > 0}
      {@const parts = learner.damaged.map((table) => TABLE_NAMES[table]()).join(', ')}
      <p class="warning">{m.backup_damaged({ parts })}</p>
    {/if}
    {#if rows.length > 0}
      <table>
        <thead>
          <tr>
            <td></td>
            <th scope="col">{m.backup_new()}</th>
            <th scope="col">{m.backup_same()}</th>
            <th scope="col">{m.backup_differs()}</th>
          </tr>
        </thead>
        <tbody>
          {#each rows as [table, count] (table)}
            <tr>
              <th scope="row">
                {TABLE_NAMES[table as Counted]()}
                {#if count.differs > 0}<small>{RULES[table]?.()}</small>{/if}
              </th>
              <td>{count.new}</td>
              <td>{count.same}</td>
              <td>{count.differs}</td>
            </tr>
          {/each}
        </tbody>
      </table>
    {/if}
    {#if nothingNew && target !== 'new'}<p>{m.backup_nothing_new()}</p>{/if}
    {#if jobsLeft > 0}<p class="warning">{m.backup_jobs_left({ count: jobsLeft })}</p>{/if}

    {#each benchConflicts as { place, here: ours, file } (place)}
      <label class="bench">
        {benchName(place)}
        <select
          bind:value={
            () => choice.benchesFromFile.includes(place), (value) => chooseBench(place, value)
          }
        >
          <option value={false}>{m.backup_bench_here({ date: momentText(ours) })}</option>
          <option value={true}>{m.backup_bench_file({ date: momentText(file) })}</option>
        </select>
      </label>
    {/each}
    {#if benchConflicts.length > 0}<p><small>{m.backup_both_benches()}</small></p>{/if}
  {/if}
</section>

<style>
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.6rem;
    margin-top: 0.9rem;
    padding: 0.8rem 1rem;
    border: 1px solid var(--rule);
    border-radius: var(--radius);
  }

  header,
  label {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: 0.3rem 0.6rem;
    max-width: 100%;
  }

  h3,
  p {
    margin: 0;
    font-size: 1em;
    overflow-wrap: anywhere;
  }

  select {
    max-width: 100%;
    min-height: 2.1rem;
    padding: 0 0.4rem;
    border: 1px solid var(--ink-soft);
    border-radius: 6px;
    background: var(--card);
  }

  table {
    border-collapse: collapse;
    font-variant-numeric: tabular-nums;
  }

  th,
  td {
    padding: 0.2rem 0 0.2rem 1rem;
    border-bottom: 1px solid var(--rule);
    font-weight: 500;
    text-align: right;
  }

  [scope='row'] {
    padding-left: 0;
    text-align: left;
  }

  small {
    display: block;
    color: var(--ink-soft);
    font-weight: 400;
  }

  .warning {
    padding: 0.4rem 0.7rem;
    border-radius: 6px;
    background: var(--hint-wash);
    color: var(--hint);
  }
</style>
