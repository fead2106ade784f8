<!-- @component The jumper block and the terminator on the control board. -->
<script lang="ts">
  import type { Action } from '$lib/bench/actions';
  import type { DriveName } from '$lib/bench/setup';
  import { DRIVE_JUMPERS, DRIVE_MODELS, selectLinesOf } from '$lib/floppy/drive-model';
  import { activates } from '../../board/activation';
  import { m } from '../../i18n';
  import { useLab } from '../../lab';
  import { BOARD_MIDDLE, LAYOUTS } from './layouts';

  interface Jumper {
    readonly name: string;
    readonly closed: boolean;
    readonly action: Action;
  }

  const { drive }: { drive: DriveName } = $props();
  const { bench, hands } = useLab();

  const PITCH = 28;
  const situation = $derived(bench.situation.drives[drive]);
  const { selectJumper, tpi, terminator } = $derived(situation);
  const model = $derived(DRIVE_MODELS[situation.model]);
  const { rows } = $derived(LAYOUTS[situation.model]);

  const jumpers = $derived.by(() => {
    const all = selectLinesOf(model).map((line): Jumper => ({
      name: `DS${line}`,
      closed: selectJumper === line,
      action: { kind: 'drive-select', drive, line },
    }));
    for (const name of DRIVE_JUMPERS.filter((name) => model.jumpers.includes(name))) {
      const closed = situation.jumpers.includes(name);
      all.push({ name, closed, action: { kind: 'service-jumper', drive, name, closed: !closed } });
    }
    if (model.tpi.length > 1) {
      const closed = tpi === 48;
      all.push({
        name: '48 tpi',
        closed,
        action: { kind: 'service-tpi', drive, tpi: closed ? 96 : 48 },
      });
    }
    return all;
  });
</script>

<g role="group" aria-label={m.service_jumpers()} {@attach hands.spot('drive-jumpers')}>
  {#each jumpers as { name, closed, action }, index (name)}
    <g
      transform="translate({BOARD_MIDDLE +
        PITCH * (index - (jumpers.length - 1) / 2)} {rows.jumpers})"
    >
      <rect x={-PITCH / 2} y="-13" width={PITCH} height="26" fill="#17191a" />
      <path d="M-2-8h4v4h-4zM-2 4h4v4h-4z" fill="var(--gold)" />
      {#if closed}
        <rect x="-7" y="-12" width="14" height="24" rx="2" fill="#f6f2e4" />
        <path d="M0-7v14" stroke="#7a5a12" stroke-width="3" />
      {/if}
      <text y="22">{name}</text>
      <rect
        class="target"
        x={-PITCH / 2}
        y="-16"
        width={PITCH}
        height="46"
        role="switch"
        aria-checked={closed}
        aria-label={m.service_jumper({ name })}
        {...activates(() => bench.act(action))}
      />
    </g>
  {/each}
</g>

<g transform="translate(579 {rows.parts})">
  <rect x="-26" y="-12" width="52" height="24" rx="1.5" fill="#17191a" />
  <path d="M-22-8h45M-22 8h45" stroke="#aab0b4" stroke-width="3" stroke-dasharray="3 3.8" />
  {#if terminator}<path d="M-25-7h50v14h-50v-4a3 3 0 0 0 0-6z" fill="#4f9be8" />{/if}
  <text y="23">{m.panel_terminator()}</text>
  <rect
    class="target"
    x="-30"
    y="-18"
    width="60"
    height="48"
    rx="4"
    role="switch"
    aria-checked={terminator}
    aria-label={m.panel_terminator_name()}
    {...activates(() => bench.act({ kind: 'drive-terminator', drive, on: !terminator }))}
  />
</g>

<style>
  text {
    fill: var(--silk);
    font-size: 11px;
  }
</style>
