<!-- @component The lesson beside the bench, with a divider to move; one above the other when upright,
  and one at a time on a phone. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Attachment } from 'svelte/attachments';
  import { on } from 'svelte/events';
  import { MediaQuery } from 'svelte/reactivity';
  import { type Half, REVEAL_EVENT } from '../access/jumps';
  import { m } from '../i18n';
  import { useLab } from '../lab';
  import HalfSwitch from './HalfSwitch.svelte';

  const { first, second }: { first: Snippet; second: Snippet } = $props();
  const { bench } = useLab();

  const BOUNDS = { least: 20, most: 70 };
  const KEY_STEPS: Record<string, number> = {
    ArrowLeft: -2,
    ArrowUp: -2,
    ArrowRight: 2,
    ArrowDown: 2,
  };

  const stacked = new MediaQuery('max-width: 960px');
  /** The lesson's part of the room, in per cent. */
  let share = $state(38);
  let frame: HTMLElement;
  const demonstrating = $derived(bench.demonstrating);
  /** The half that a phone shows. A demonstration is there to be watched. */
  let shown: Half = $derived(demonstrating ? 'bench' : 'lesson');

  const reveals =
    (half: Half): Attachment =>
    (element) =>
      on(element, REVEAL_EVENT, () => (shown = half));

  function resize(percent: number): void {
    share = Math.round(Math.min(Math.max(percent, BOUNDS.least), BOUNDS.most) * 10) / 10;
  }

  function drag(event: PointerEvent & { currentTarget: HTMLElement }): void {
    if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
    const { left, top, width, height } = frame.getBoundingClientRect();
    resize(
      100 * (stacked.current ? (event.clientY - top) / height : (event.clientX - left) / width),
    );
  }
</script>

{#snippet half(name: Half, content: Snippet)}
  <div class={['half', { away: name !== shown }]} data-half={name} {@attach reveals(name)}>
    {@render content()}
  </div>
{/snippet}

<main bind:this={frame} style:--share="{share}%">
  {@render half('lesson', first)}
  <!-- A separator that can be moved is a widget in ARIA, which the checks do not know. -->
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
  <div
    class="divider"
    role="separator"
    tabindex="0"
    aria-label={m.divider()}
    aria-orientation={stacked.current ? 'horizontal' : 'vertical'}
    aria-valuenow={share}
    aria-valuemin={BOUNDS.least}
    aria-valuemax={BOUNDS.most}
    onpointerdown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
    onpointermove={drag}
    onkeydown={({ key }) => resize(share + (KEY_STEPS[key] ?? 0))}
  ></div>
  {@render half('bench', second)}
  <HalfSwitch bind:shown />
</main>

<style>
  main {
    display: grid;
    grid-template: minmax(0, 1fr) / var(--share) 9px minmax(0, 1fr);
    height: calc(100dvh - var(--header-height) - var(--keyboard-height, 0px));
  }

  .half {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }

  .divider {
    display: grid;
    place-content: center;
    background: var(--wash);
    cursor: col-resize;
    touch-action: none;
    user-select: none;

    &::before {
      content: '';
      width: 3px;
      height: 36px;
      border-radius: 2px;
      background: #a9a596;
    }
  }

  @media (max-width: 960px) {
    main {
      grid-template: var(--share) 24px minmax(0, 1fr) / minmax(0, 1fr);
    }

    .divider {
      cursor: row-resize;

      &::before {
        width: 44px;
        height: 4px;
      }
    }
  }

  @media (max-width: 600px) {
    main {
      grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
    }

    .half {
      grid-area: 1 / 1;
    }

    /* Still laid out, so that it keeps its scroll position and the board its size. */
    .away {
      visibility: hidden;
      opacity: 0;
    }

    .divider {
      display: none;
    }
  }
</style>
