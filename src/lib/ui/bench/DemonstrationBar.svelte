<!-- @component Takes the toolbar's place during "show me", and says what is being done. -->
<script lang="ts">
  import { m } from '../i18n';
  import { useLab } from '../lab';
  import Icon from '../shell/Icon.svelte';
  import type { DemonstrationStatus } from '../worker/projector';
  import { narrate } from './narration';

  const { status }: { status: DemonstrationStatus } = $props();
  const { bench, hands } = useLab();

  const action = $derived(status.action);
  const step = $derived(action && narrate(action));
  const caption = $derived(
    {
      preparing: m.demonstration_preparing(),
      playing: step?.text ?? m.demonstration_copy(),
      finished: m.demonstration_finished(),
    }[status.phase],
  );

  $effect(() => {
    hands.guide(step?.where ?? []);
    return () => hands.guide([]);
  });
</script>

<div>
  <strong><Icon name="eye" /> {m.demonstration()}</strong>
  <p role="status">
    {caption}
  </p>
  <button class="button small" onclick={() => bench.endDemonstration()}>
    {m.demonstration_end()}
  </button>
</div>

<style>
  div {
    display: flex;
    align-items: center;
    gap: 0.9rem;
    min-height: 44px;
    padding: 4px 8px 4px 12px;
    background: var(--spotlight);
    color: var(--mat-deep);
    font-size: 0.9rem;
    line-height: 1.2;
  }

  strong,
  button {
    flex: none;
  }

  p {
    flex: auto;
    margin: 0;
  }
</style>
