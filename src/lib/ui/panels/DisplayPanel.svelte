<!-- @component The front of the bus signal display 5.2. -->
<script lang="ts">
  import type { DisplayFace } from '$lib/cards/display';
  import { GENERATOR_KEYS } from '$lib/cards/generator/keys';
  import { m } from '../i18n';
  import { useLab } from '../lab';
  import { digitsText } from './display/digits-text';
  import DigitWindow from './display/DigitWindow.svelte';
  import FrontPanel from './parts/FrontPanel.svelte';
  import Key from './parts/Key.svelte';
  import Led from './parts/Led.svelte';
  import Toggle from './parts/Toggle.svelte';

  const LAMPS = [...GENERATOR_KEYS, 'INSTR'];
  const ADDRESS_DIGITS = 4;
  const DARK: DisplayFace = { digits: [0, 0, 0, 0, 0, 0], lamps: 0 };

  const { announcer, bench } = useLab();
  const display = $derived(bench.situation.display);
  const face = $derived(display.face ?? DARK);
  const address = $derived(face.digits.slice(0, ADDRESS_DIGITS));
  const data = $derived(face.digits.slice(ADDRESS_DIGITS));

  // Its flicker is worth every frame only while it is on show.
  $effect(() => {
    void face;
    bench.wake();
  });

  announcer.follow(() => {
    if (!display.face) return '';
    const lit = LAMPS.filter((_, bit) => face.lamps & (1 << bit));
    const parts = [digitsText('ADDRESS', address), digitsText('DATA', data), ...lit];
    return [m.equipment_display(), ...parts].join(', ');
  });
</script>

<FrontPanel
  card="display"
  name={m.equipment_display()}
  engraving="BUS-SIGNALANZEIGE"
  number="5.2"
  width={150}
>
  <div class="face">
    <div class="address">
      <DigitWindow name="ADDRESS" masks={address} />
    </div>
    <div class="column">
      <DigitWindow name="DATA" masks={data} />
      <div>
        <div aria-hidden="true">ADDR.-STOP</div>
        <Toggle
          aria-label="ADDR.-STOP"
          title={m.panel_address_stop_tip()}
          on={display.addressStop}
          onflip={(on) => bench.act({ kind: 'address-stop', on })}
        />
      </div>
      <Toggle
        aria-label="HLT"
        title={m.panel_halt_tip()}
        up="HLT"
        down="RUN"
        on={display.halt}
        onflip={(on) => bench.act({ kind: 'halt', on })}
      />
    </div>
    <div class="column lamps">
      {#each LAMPS as name, bit (name)}
        <div class="lamp">
          <span aria-hidden="true">{name}</span>
          <Led {name} lit={Boolean(face.lamps & (1 << bit))} />
        </div>
      {/each}
      <Key name="STEP" title={m.panel_step_tip()} onclick={() => bench.act({ kind: 'step' })} />
    </div>
  </div>
</FrontPanel>

<style>
  .face {
    display: grid;
    grid-template: auto 1fr / 64px 1fr;
    gap: 3px;
    padding: 0 3px 3px;
  }

  .address {
    grid-column: span 2;
  }

  .column {
    display: grid;
    align-content: space-between;
  }

  .lamps {
    padding-block: 12px 6px;
  }

  .lamp {
    display: flex;
    align-items: center;
    justify-content: end;
    gap: 6px;
    padding-right: 5px;
  }
</style>
