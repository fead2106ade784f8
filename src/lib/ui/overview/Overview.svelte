<script lang="ts">
  import { STAGES } from '$content/fdc/stages';
  import { CATALOG } from '$lib/course/catalog';
  import { m, say } from '../i18n';
  import { useLab } from '../lab';
  import { repairLink, sheetLink } from '../navigation';
  import Icon from '../shell/Icon.svelte';
  import ContinueButton from './ContinueButton.svelte';
  import { standingOf } from './standing';

  const { assignments, progress } = useLab();
  const stages = [...new Set(CATALOG.map(({ sheet }) => sheet.stage))];
  const parts = [...new Set(stages.map(({ part }) => part))];
  const standings = $derived(CATALOG.map((entry) => standingOf(entry, progress)));
  const complete = $derived(standings.filter((standing) => standing.complete).length);

  // Their list needs the catalogue of faults. Once there, it stays to offer one back.
  let assigned = $state(false);
  $effect(() => {
    if (assignments.all.length > 0) assigned = true;
  });
</script>

<main>
  <header>
    <div>
      <h1>{m.overview_title()}</h1>
      <label>
        <progress value={complete} max={standings.length}></progress>
        {m.overview_progress({ complete, all: standings.length })}
      </label>
    </div>
    <ContinueButton />
  </header>

  {#if assigned}
    {#await import('../assignment/MyAssignments.svelte') then { default: MyAssignments }}
      <MyAssignments />
    {/await}
  {/if}

  {#each parts as part, index (index)}
    <h2>{say(part)}</h2>
    <div class="stages">
      {#each stages.filter((stage) => stage.part === part) as stage (stage.order)}
        <section>
          <h3>{say(stage.title)}</h3>
          <ol>
            {#each standings.filter(({ entry }) => entry.sheet.stage === stage) as standing (standing.entry)}
              {@const { entry, earned, possible, shown } = standing}
              <li>
                <a href={sheetLink(entry)} class:complete={standing.complete}>
                  <span
                    class="ring"
                    style:--part={possible ? earned / possible : 0}
                    role="img"
                    aria-label={standing.complete ? m.step_done() : m.step_open()}
                  >
                    {#if standing.complete}<Icon name="check" />{/if}
                  </span>
                  {#if entry.sheet.number}<span class="number">{entry.sheet.number}</span>{/if}
                  <span class="title">{say(entry.sheet.title)}</span>
                  {#if shown > 0}
                    <span class="marks" title={m.sheet_shown({ count: shown })}>
                      <Icon name="eye" />
                      {shown}
                    </span>
                  {/if}
                  {#if possible > 0}<span class="marks">{earned}/{possible}</span>{/if}
                </a>
              </li>
            {/each}
          </ol>
          {#if stage === STAGES.faults}
            <a class="workshop" href={repairLink()}><Icon name="iron" />{m.repair_invitation()}</a>
          {/if}
        </section>
      {/each}
    </div>
  {/each}
</main>

<style>
  main {
    max-width: 66rem;
    margin: auto;
    padding: 2rem 1.25rem 3rem;
  }

  header {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: 1rem;
    margin-bottom: 1.8rem;
  }

  h1 {
    margin: 0 0 0.4rem;
    font-size: 1.8rem;
    line-height: 1.2;
    letter-spacing: -0.02em;
  }

  label {
    display: flex;
    align-items: center;
    gap: 0.8rem;
    color: var(--ink-soft);
    font-size: 0.9rem;
  }

  progress {
    overflow: hidden;
    width: 12rem;
    height: 8px;
    border: 0;
    border-radius: 4px;
    background: var(--rule);
    appearance: none;

    &::-webkit-progress-bar {
      background: var(--rule);
    }

    &::-webkit-progress-value {
      background: var(--right);
    }

    &::-moz-progress-bar {
      background: var(--right);
    }
  }

  .stages {
    columns: 24rem;
    gap: 1.25rem;
  }

  section {
    margin-bottom: 1.25rem;
    padding: 0.8rem 0.5rem 0.5rem;
    border: 1px solid var(--rule);
    border-radius: 12px;
    background: var(--card);
    break-inside: avoid;
  }

  h2 {
    margin: 1.2rem 0 0.7rem;
    font-size: 1.25rem;
    letter-spacing: -0.01em;
  }

  h3 {
    margin: 0 0.6rem 0.3rem;
    font-size: 1rem;
  }

  ol {
    margin: 0;
    padding: 0;
    list-style: none;
  }

  a {
    display: flex;
    align-items: center;
    gap: 0.65rem;
    padding: 0.4rem 0.6rem;
    border-radius: var(--radius);
    color: inherit;
    font-size: 0.9rem;
    line-height: 1.3;
    text-decoration: none;

    &:hover {
      background: var(--accent-wash);
    }
  }

  .workshop {
    color: var(--accent);
    font-weight: 600;
  }

  .ring {
    display: grid;
    flex: none;
    place-content: center;
    width: 20px;
    height: 20px;
    border-radius: 50%;
    background:
      radial-gradient(var(--card) 6px, transparent 7px),
      conic-gradient(var(--right) calc(var(--part) * 1turn), var(--rule) 0);
    color: var(--on-solid);
    font-size: 11px;

    .complete & {
      background: var(--right);
    }
  }

  .number,
  .marks {
    flex: none;
    color: var(--ink-soft);
    font: 0.8125rem var(--font-mono);
  }

  .number {
    min-width: 5ch;
  }

  .title {
    flex: auto;
  }
</style>
