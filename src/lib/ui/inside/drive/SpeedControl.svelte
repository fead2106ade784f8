<script lang="ts">
  import type { DriveName } from '$lib/bench/setup';
  import type { MechanismSituation } from '$lib/bench/surface';
  import { FASTEST_SPINDLE, SLOWEST_SPINDLE } from '$lib/bench/surface/actions';
  import { formatNumber, m } from '../../i18n';
  import { useLab } from '../../lab';

  const { drive, mechanism }: { drive: DriveName; mechanism: MechanismSituation } = $props();
  const { bench } = useLab();

  const NOMINAL = 100;
  const setting = $derived(mechanism.speedSetting);
  const set = (percent: number): Promise<void> =>
    bench.act({ kind: 'surface-spindle', drive, percent });
</script>

<div>
  <span class="reading">
    {m.inside_speed()}
    <b>{formatNumber(setting)} %</b>
    <span>{m.inside_rpm({ rpm: Math.round(mechanism.rpm) })}</span>
  </span>
  <input
    type="range"
    aria-label={m.inside_speed()}
    aria-valuetext="{formatNumber(setting)} %"
    min={SLOWEST_SPINDLE}
    max={FASTEST_SPINDLE}
    value={setting}
    oninput={({ currentTarget }) => set(currentTarget.valueAsNumber)}
  />
  <button
    class="mat-button"
    aria-label={m.inside_slower()}
    disabled={setting <= SLOWEST_SPINDLE}
    onclick={() => set(Math.ceil(setting) - 1)}
  >
    −
  </button>
  <button
    class="mat-button"
    aria-label={m.inside_faster()}
    disabled={setting >= FASTEST_SPINDLE}
    onclick={() => set(Math.floor(setting) + 1)}
  >
    +
  </button>
  <button class="mat-button" onclick={() => set(NOMINAL)}>{NOMINAL} %</button>
</div>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 3px;
  }

  .reading {
    display: flex;
    flex: 0 0 162px;
    gap: 6px;
    color: var(--mat-ink-soft);
    font: 500 0.8125rem var(--font-panel);
    white-space: nowrap;
  }

  b {
    color: var(--mat-ink);
  }

  input {
    flex: 1 1 40px;
    width: 40px;
    min-height: 24px;
    margin: 0;
    accent-color: var(--level-low);
  }
</style>
