<script lang="ts">
  import type { Mistake } from '$lib/course/class/mistakes';
  import { WORDS } from '$lib/course/class/words';
  import { m, say } from '../i18n';
  import Card from '../shell/Card.svelte';

  const { mistakes, classSize }: { mistakes: readonly Mistake[]; classSize: number } = $props();
</script>

<Card title={say(WORDS.mistakes)}>
  <p class="soft">{mistakes.length > 0 ? m.teacher_mistakes_lead() : m.teacher_no_mistakes()}</p>
  <ol>
    {#each mistakes as { sheet, cell, solution, learners, misses }, index (index)}
      <li>
        <strong>{m.teacher_of_class({ count: learners, all: classSize })}</strong>
        <div>
          <p class="soft">{say(sheet)}</p>
          <p>{say(cell)}</p>
          <p>{say(WORDS.rightValue)}: <b class="right">{say(solution)}</b></p>
        </div>
        <div>
          {#each misses as miss, index (index)}
            <p>
              {miss.learners} × <b class="wrong">{say(miss.value)}</b>
              <span class="soft">{say(miss.hint)}</span>
            </p>
          {/each}
        </div>
      </li>
    {/each}
  </ol>
</Card>

<style>
  ol {
    width: 100%;
    margin: 0;
    padding: 0;
    font-size: 0.875rem;
  }

  li {
    display: flex;
    flex-wrap: wrap;
    gap: 0.2rem 1.2rem;
    padding: 0.6rem 0;
    border-top: 1px solid var(--rule);
  }

  strong {
    width: 6rem;
  }

  div {
    flex: 1 1 16rem;
  }

  .soft {
    color: var(--ink-soft);
    font-size: 0.875rem;
  }

  .right {
    color: var(--right);
  }

  .wrong {
    color: var(--wrong);
  }
</style>
