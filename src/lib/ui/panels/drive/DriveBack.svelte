<!-- @component The back of a drive: the ribbon cable, the select jumper and the terminator. -->
<script lang="ts">
  import type { DriveName } from '$lib/bench/setup';
  import type { DriveSituation } from '$lib/bench/situation';
  import { DRIVE_MODELS, selectLinesOf } from '$lib/floppy/drive-model';
  import { m } from '../../i18n';
  import { useLab } from '../../lab';

  interface Props {
    drive: DriveName;
    situation: DriveSituation;
    connected: boolean;
  }
  const { drive, situation, connected }: Props = $props();
  const { bench } = useLab();
  const jumperName = $props.id();

  const lines = $derived(selectLinesOf(DRIVE_MODELS[situation.model]));
  const { selectJumper, terminator } = $derived(situation);
</script>

<div class="back" role="group" aria-label={m.panel_back()}>
  <div class="caption" aria-hidden="true">{m.panel_back()}</div>
  <button
    role="switch"
    aria-checked={connected}
    aria-label={m.panel_cable()}
    title={m.panel_cable_tip()}
    onclick={() => bench.act({ kind: 'drive-cable', drive, on: !connected })}
  >
    <svg viewBox="0 0 44 26" aria-hidden="true">
      <path class="contacts" d="M5 5h34" />
      <g class="cable" class:off={!connected}>
        <path d="M5 8h34v18H5z" fill="#b6bbbf" />
        <path d="M5 17h34" stroke="#858b90" stroke-width="18" stroke-dasharray="0.6 1.6" />
        <path d="M6 8v18" stroke="#d2382a" stroke-width="2" />
        <rect x="2" width="40" height="10" rx="1" fill="#17191a" stroke="#6d7478" />
      </g>
    </svg>
    {m.panel_cable()}<b>{connected ? m.panel_cable_on() : m.panel_cable_off()}</b>
  </button>
  <div
    class="jumper"
    class:four={lines.length > 2}
    role="radiogroup"
    aria-label={m.panel_jumper()}
    title={m.panel_jumper_tip()}
  >
    {#each lines as line (line)}
      <label>
        <input
          type="radio"
          name={jumperName}
          checked={selectJumper === line}
          onchange={() => bench.act({ kind: 'drive-select', drive, line })}
        />
        DS{line}
      </label>
    {/each}
  </div>
  <button
    role="switch"
    aria-checked={terminator}
    aria-label={m.panel_terminator_name()}
    title={m.panel_terminator_tip()}
    onclick={() => bench.act({ kind: 'drive-terminator', drive, on: !terminator })}
  >
    <svg viewBox="0 0 44 26" aria-hidden="true">
      <rect x="3" y="4" width="38" height="18" rx="1" fill="#17191a" />
      <path class="holes" d="M6 7h33M6 19h33" />
      {#if terminator}
        <path d="M4 8h36v10H4v-3a2 2 0 0 0 0-4z" fill="#4f9be8" />
      {/if}
    </svg>
    {m.panel_terminator()}<b>{terminator ? m.panel_terminator_in() : m.panel_terminator_out()}</b>
  </button>
  {#if situation.model === 'newer'}<p>{m.panel_newer_model()}</p>{/if}
</div>

<style>
  .back {
    display: grid;
    grid-template: minmax(0, 1fr) auto / 15px 1fr auto 1.15fr;
    gap: 0 2px;
    height: 64px;
    padding-right: 2px;
    overflow: clip;
    border-radius: 3px;
    background: #17503a;
    font-size: 11px;
    line-height: 12px;
  }

  /* A paper label, stuck on. */
  p {
    grid-area: 2 / 2 / auto / -1;
    margin: 0 -2px;
    background: #f6f2e4;
    color: #17191a;
    font-weight: 600;
    line-height: 11px;
    text-align: center;
  }

  .caption {
    grid-row: span 2;
    background: var(--mat-rule);
    line-height: 15px;
    text-align: center;
    writing-mode: vertical-rl;
    rotate: 180deg;
  }

  button {
    display: grid;
    place-content: center;
    justify-items: center;
    padding: 0;
    border: 0;
    background: none;
    outline-offset: -2px;
    white-space: nowrap;
  }

  button:hover,
  label:hover {
    background: #fff2;
  }

  b {
    font-weight: 600;
  }

  svg {
    width: 44px;
    height: 26px;
    margin-bottom: 3px;
  }

  .contacts {
    stroke: #d9b556;
    stroke-width: 8;
    stroke-dasharray: 2 1.2;
  }

  .holes {
    stroke: #aab0b4;
    stroke-width: 2;
    stroke-dasharray: 2 3;
  }

  .cable {
    transition: translate 0.15s;

    &.off {
      translate: 0 14px;
    }
  }

  .jumper {
    display: grid;
    align-content: center;
  }

  label {
    display: flex;
    align-items: center;
    gap: 3px;
    height: 28px;
    padding-inline: 2px;
    font-size: 12px;
    cursor: pointer;

    &:has(:checked) {
      font-weight: 600;
    }
  }

  .four {
    grid-template-columns: auto auto;

    label {
      flex-direction: column;
      justify-content: center;
      gap: 1px;
      font-size: 11px;
    }

    input {
      height: 11px;
    }
  }

  /* Two bare pins, or the jumper on them. */
  input {
    width: 22px;
    height: 13px;
    margin: 0;
    border-radius: 2px;
    background: radial-gradient(circle, #d9b556 2px, #0000 2.5px) 0 0 / 50% 100% #17191a;
    cursor: inherit;
    appearance: none;

    &:checked {
      background: linear-gradient(#7a5a12 0 0) center / 12px 3px no-repeat #f6f2e4;
    }
  }
</style>
