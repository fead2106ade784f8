<!-- @component The mute button. While it is on show, the drives can be heard. -->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import { m } from '../i18n';
  import { useLab } from '../lab';
  import { isMuted, rememberMuted } from './sound/muted';
  import { Synthesiser } from './sound/synthesiser';

  const { bench } = useLab();

  let muted = $state(isMuted());
  let hidden = $state(false);
  let synthesiser = $state.raw<Synthesiser>();
  const drives = $derived(Object.values(bench.situation.drives));
  const motor = $derived(Math.max(...drives.map(({ motorOn, speed }) => speed || Number(motorOn))));
  const first = $derived(drives[0].cylinder);
  const second = $derived(drives[1].cylinder);
  const audible = $derived(!muted && !hidden && (!bench.paused || bench.demonstrating));

  /** A browser allows sound only after a gesture. */
  function wake(): void {
    if (!muted && navigator.userActivation?.isActive !== false) synthesiser ??= Synthesiser.open();
  }

  function toggle(): void {
    muted = !muted;
    rememberMuted(muted);
    wake();
  }

  $effect(() => synthesiser?.hum(audible ? motor : 0));
  $effect(() => synthesiser?.follow([first, second], audible));
  onDestroy(() => synthesiser?.close());
</script>

<svelte:window onclick={wake} onkeydown={wake} />
<svelte:document onvisibilitychange={() => (hidden = document.hidden)} />

<button
  class="mat-button"
  aria-label={m.inside_mute()}
  title={m.inside_mute()}
  aria-pressed={muted}
  onclick={toggle}
>
  <svg viewBox="0 0 24 24" aria-hidden="true">
    <path d="M3 9v6h4l5 4V5L7 9z" />
    <path d={muted ? 'M16 9l6 6M22 9l-6 6' : 'M16 9a4 4 0 0 1 0 6M18.5 6a8 8 0 0 1 0 12'} />
  </svg>
</button>

<style>
  button {
    padding: 0;
  }

  svg {
    width: 16px;
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
</style>
