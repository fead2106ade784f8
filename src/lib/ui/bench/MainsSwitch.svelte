<!-- @component The mains switch, and the regulator's lamp for each voltage. -->
<script lang="ts">
  import { m } from '../i18n';
  import { useLab } from '../lab';

  const { bench, hands } = useLab();
  const on = $derived(bench.situation.setup.power);
  const supplies = $derived(Object.entries(bench.situation.supplies));
  const shorted = $derived(on ? supplies.filter(([, up]) => !up).map(([name]) => name) : []);
  /** During fault finding it tells what the lamps show, and leaves the reason to the learner. */
  const warning = $derived(bench.situation.setup.concealed ? m.power_lamp_out : m.power_short);
</script>

<div class="mains">
  <button
    class="mat-button"
    role="switch"
    aria-checked={on}
    aria-label={m.power()}
    onclick={() => bench.act({ kind: 'power', on: !on })}
    {@attach hands.spot('power')}
  >
    {m.power()}
    <span class="rocker"><span>0</span><span>I</span></span>
  </button>
  <ul aria-hidden="true">
    {#each supplies as [name, up] (name)}
      <li class:up>{name.replace('-', '−').replace('V', ' V')}</li>
    {/each}
  </ul>
  {#if shorted.length > 0}
    <strong role="alert">{warning({ supply: shorted.join(', ') })}</strong>
  {/if}
</div>

<style>
  .mains {
    display: flex;
    align-items: center;
    gap: 7px;
  }

  button {
    min-height: 32px;
    padding-right: 3px;
    font-weight: 600;
  }

  .rocker {
    display: flex;
    padding: 2px;
    border-radius: 4px;
    background: #101314;
    color: var(--mat-ink-soft);
    font: 600 12px/20px var(--font-text);

    span {
      width: 19px;
      border-radius: 3px;
    }

    [aria-checked='false'] & :first-child {
      background: #d5dadc;
      color: var(--mat-deep);
    }

    [aria-checked='true'] & :last-child {
      background: #d93a22;
      color: #fff;
      box-shadow: 0 0 8px #ff4a2e;
    }
  }

  ul {
    margin: 0;
    padding: 0;
    color: var(--mat-ink-soft);
    font: 500 10.5px/10.5px var(--font-panel);
    list-style: none;
    white-space: nowrap;
  }

  li::before {
    content: '';
    display: inline-block;
    width: 6px;
    height: 6px;
    margin-right: 4px;
    border-radius: 50%;
    background: #3d4a44;
  }

  .up::before {
    background: var(--level-low);
    box-shadow: 0 0 4px var(--level-low);
  }

  strong {
    color: var(--level-high);
    font-size: 0.8125rem;
  }
</style>
