<!-- @component The black front of a drive: LED, lever and slot, with the end of the diskette showing. -->
<script lang="ts">
  import type { DriveName } from '$lib/bench/setup';
  import type { DriveSituation } from '$lib/bench/situation';
  import { m } from '../../i18n';
  import { useLab } from '../../lab';
  import Led from '../parts/Led.svelte';
  import { disketteContent, disketteName } from './diskette-names';

  const { drive, situation }: { drive: DriveName; situation: DriveSituation } = $props();
  const { bench } = useLab();
  const { diskette, upsideDown, leverClosed, selected } = $derived(situation);
</script>

<div class="front">
  <div class="name"><Led name="LED" lit={selected} />{m.equipment_drive({ drive })}</div>
  <div class="slot"></div>
  {#if diskette}
    <div class="diskette" class:upside-down={upsideDown}>
      <span class="notch" class:covered={diskette.writeProtected}></span>
      <span class="label" class:alignment={diskette.alignment} title={disketteName(diskette)}>
        <b>{disketteName(diskette)}</b>
        {#if upsideDown}{m.panel_upside_down()}{:else if !bench.situation.setup.concealed}{disketteContent(
            diskette,
          )}{/if}
      </span>
    </div>
  {:else}
    <p>{m.panel_no_diskette()}</p>
  {/if}
  <button
    role="switch"
    aria-checked={leverClosed}
    aria-label={m.panel_lever()}
    title={leverClosed ? m.panel_lever_open_tip() : m.panel_lever_close_tip()}
    onclick={() => bench.act({ kind: 'drive-lever', drive, closed: !leverClosed })}
  >
    <span class="lever"></span>
    <span class="position" class:waiting={diskette && !leverClosed}>
      {leverClosed ? m.panel_lever_closed() : m.panel_lever_open()}
    </span>
  </button>
</div>

<style>
  .front {
    position: relative;
    height: 96px;
    border: 1px solid #000;
    border-radius: 3px;
    background: linear-gradient(#232426, #131415);
    box-shadow: inset 0 0 0 1px #ffffff24;
  }

  .name {
    position: absolute;
    top: 10px;
    left: 9px;
    display: flex;
    align-items: center;
    gap: 7px;
    font-size: 14px;
    font-weight: 600;
  }

  .slot {
    position: absolute;
    inset: 38px 8px auto;
    height: 9px;
    border-bottom: 1px solid #4a4d50;
    border-radius: 2px;
    background: #000;
  }

  .diskette {
    position: absolute;
    inset: 42px 14px auto;
    height: 34px;
    border-radius: 0 0 3px 3px;
    background: linear-gradient(#16181b, #454a52 25%);
    box-shadow: 0 2px 3px #000;
  }

  .label {
    position: absolute;
    inset: 5px auto 3px 18px;
    width: 96px;
    padding: 1px 4px;
    overflow: hidden;
    border-left: 4px solid #d2482f;
    border-radius: 2px;
    background: #f6f2e4;
    color: #111;
    font-size: 11px;
    line-height: 12px;
    white-space: nowrap;

    b {
      display: block;
      overflow: hidden;
      font-size: 12px;
      font-weight: 600;
      text-overflow: ellipsis;
    }
  }

  .alignment {
    border-color: #111;
    background: #ffd95e;
  }

  .notch {
    position: absolute;
    top: 13px;
    left: 0;
    width: 7px;
    height: 10px;
    background: #151617;

    &.covered {
      top: 9px;
      left: -1px;
      width: 14px;
      height: 18px;
      border-radius: 0 2px 2px 0;
      background: linear-gradient(120deg, #f4f5f6, #a9aeb2);
    }
  }

  /* The label is underneath now, and the notch on the other side. */
  .upside-down {
    .label {
      border-color: transparent;
      background: none;
      color: var(--spotlight);
    }

    .notch {
      right: 0;
      left: auto;
      scale: -1 1;
    }
  }

  p {
    position: absolute;
    top: 55px;
    left: 14px;
    margin: 0;
    color: var(--mat-ink-soft);
  }

  button {
    position: absolute;
    inset: 3px 3px 2px auto;
    width: 92px;
    padding: 0;
    border: 0;
    border-radius: 4px;
    background: none;
  }

  .lever {
    position: absolute;
    top: 8px;
    right: 18px;
    width: 62px;
    height: 16px;
    border: 1px solid #000;
    border-radius: 4px 8px 8px 4px;
    background:
      radial-gradient(circle at 53px 50%, #1b1c1e 2.5px, #0000 3px),
      linear-gradient(#8a8f94, #4b4f53);
    box-shadow: 0 0 4px #000;
    transform-origin: 54px 50%;
    transition: rotate 0.15s;
  }

  button:hover .lever {
    border-color: var(--mat-ink-soft);
  }

  [aria-checked='true'] .lever {
    rotate: -90deg;
  }

  .position {
    position: absolute;
    right: 4px;
    bottom: 1px;
    color: var(--mat-ink-soft);
    white-space: nowrap;
  }

  .waiting {
    color: var(--spotlight);
  }
</style>
