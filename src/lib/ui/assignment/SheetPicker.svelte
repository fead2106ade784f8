<!-- @component Ticks sheets, by stage or singly. -->
<script lang="ts">
  import { CATALOG, type CatalogEntry } from '$lib/course/catalog';
  import { m, say } from '../i18n';

  let { chosen = $bindable() }: { chosen: readonly string[] } = $props();

  const stages = [...new Set(CATALOG.map(({ sheet }) => sheet.stage))];
  const parts = [...new Set(stages.map(({ part }) => part))];
  const isChosen = ({ sheet }: CatalogEntry): boolean => chosen.includes(sheet.id);

  /** They stay in the order of the course. */
  function choose(entries: readonly CatalogEntry[], on: boolean): void {
    const kept = CATALOG.filter((entry) => (entries.includes(entry) ? on : isChosen(entry)));
    chosen = kept.map(({ sheet }) => sheet.id);
  }
</script>

<div class="parts">
  {#each parts as part, index (index)}
    <div class="part">
      <h3>{say(part)}</h3>
      {#each stages.filter((stage) => stage.part === part) as stage (stage.order)}
        {@const entries = CATALOG.filter(({ sheet }) => sheet.stage === stage)}
        {@const count = entries.filter(isChosen).length}
        <div class="stage">
          <input
            type="checkbox"
            aria-label={m.assignment_whole_stage({ stage: say(stage.title) })}
            indeterminate={count > 0 && count < entries.length}
            bind:checked={() => count === entries.length, (on) => choose(entries, on)}
          />
          <details>
            <summary>{say(stage.title)} <span>{count}/{entries.length}</span></summary>
            {#each entries as entry (entry)}
              <label>
                <input
                  type="checkbox"
                  bind:checked={() => isChosen(entry), (on) => choose([entry], on)}
                />
                <span>{entry.sheet.number} {say(entry.sheet.title)}</span>
              </label>
            {/each}
          </details>
        </div>
      {/each}
    </div>
  {/each}
</div>

<style>
  .parts {
    columns: 19rem;
    width: 100%;
    font-size: 0.9rem;
  }

  .part {
    padding-bottom: 0.8rem;
    break-inside: avoid;
  }

  h3 {
    margin: 0 0 0.2rem;
    color: var(--ink-soft);
    font-size: 0.8125rem;
  }

  .stage,
  label {
    display: flex;
    align-items: start;
    gap: 0.5rem;
    line-height: 28px;
  }

  input {
    flex: none;
    width: 18px;
    height: 18px;
    margin: 5px 3px;
    accent-color: var(--accent);
  }

  details {
    flex: auto;
  }

  summary {
    cursor: pointer;

    span {
      color: var(--ink-soft);
      font-size: 0.8125rem;
    }
  }
</style>
