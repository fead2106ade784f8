<!-- @component A row of hexadecimal code switches, set with their keys or by typing. -->
<script lang="ts">
  import { hex } from '$lib/bench/hex';
  import { m } from '../../i18n';
  import { useLab } from '../../lab';
  import { Anticipated } from '../parts/anticipated.svelte';
  import { entered, turned } from './code-digits';

  const { kind, length }: { kind: 'address' | 'data'; length: number } = $props();
  const { bench, hands } = useLab();

  const setting = new Anticipated(() => bench.situation.generator[kind]);
  const digits = $derived(hex(setting.value, length));
  const name = $derived(kind.toUpperCase());
  const fields: HTMLInputElement[] = $state([]);

  function set(fresh: string): void {
    const value = parseInt(fresh, 16);
    void setting.expect(value, bench.act({ kind, value }));
  }

  function oninput(event: Event, position: number): void {
    const field = fields[position];
    const { data, isComposing } = event as InputEvent;
    // A tablet's keyboard repeats the whole word so far with each letter.
    const text = (isComposing ? data?.slice(-1) : data) ?? '';
    const entry = entered(digits, position, text);
    if (entry) set(entry.digits);
    field.value = digits[position];
    field.setCustomValidity(text && !entry ? m.panel_digit_refused({ length }) : '');
    if (field.reportValidity() && entry) fields[entry.next].focus();
  }

  function onkeydown(event: KeyboardEvent, position: number): void {
    fields[position].setCustomValidity('');
    switch (event.key) {
      case 'ArrowUp':
      case 'ArrowDown':
        set(turned(digits, position, event.key === 'ArrowUp' ? 1 : -1));
        break;
      case 'ArrowLeft':
      case 'Backspace':
        fields[position - 1]?.focus();
        break;
      case 'ArrowRight':
        fields[position + 1]?.focus();
        break;
      default:
        return;
    }
    event.preventDefault();
  }
</script>

<div role="group" aria-label={name}>
  <div class="name" aria-hidden="true">{name}</div>
  <div class="row" {@attach hands.spot(kind)}>
    {#each digits as digit, position (position)}
      {@const label = m.panel_digit({ name, position: position + 1 })}
      <div class="switch">
        <button
          tabindex="-1"
          aria-label={m.panel_digit_up({ label })}
          onclick={() => set(turned(digits, position, 1))}
        >
          +
        </button>
        <input
          bind:this={fields[position]}
          role="spinbutton"
          aria-label={label}
          aria-valuemin={0}
          aria-valuemax={15}
          aria-valuenow={parseInt(digit, 16)}
          aria-valuetext={digit}
          title={m.panel_digit_tip()}
          value={digit}
          autocomplete="off"
          autocapitalize="characters"
          spellcheck="false"
          oninput={(event) => oninput(event, position)}
          onkeydown={(event) => onkeydown(event, position)}
          onblur={(event) => event.currentTarget.setCustomValidity('')}
        />
        <button
          tabindex="-1"
          aria-label={m.panel_digit_down({ label })}
          onclick={() => set(turned(digits, position, -1))}
        >
          −
        </button>
      </div>
    {/each}
  </div>
</div>

<style>
  .name {
    letter-spacing: 0.05em;
    text-align: center;
  }

  .row {
    display: flex;
    gap: 1px;
    padding: 0 1px;
    border-radius: 3px;
    background: #000;
    box-shadow: 0 1px 0 #fff9;
  }

  .switch {
    display: grid;
    flex: 1;
    grid-template: repeat(3, 24px) / minmax(0, 1fr);
  }

  button {
    padding: 0;
    border: solid #17191a;
    border-width: 4px 3px;
    border-radius: 2px;
    background: linear-gradient(#45494c, #2a2d2f);
    color: #e4e7e8;
    font: 600 14px/1 var(--font-mono);

    &:hover {
      background: #565b5f;
    }

    &:active {
      background: #000;
    }
  }

  input {
    width: 100%;
    padding: 0;
    border: 0;
    border-radius: 0;
    background: linear-gradient(#000, #26292b 50%, #000);
    color: #fff;
    font: 600 20px/24px var(--font-mono);
    text-align: center;
    caret-color: transparent;

    &:focus {
      outline: 2px solid #6db1ff;
      outline-offset: -2px;
    }

    &::selection {
      background: none;
    }
  }
</style>
