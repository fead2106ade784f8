<!-- @component A resistor whose three bands can be set, with the value that they stand for. -->
<script lang="ts">
  import { COLOUR_NAMES, withPrefix } from '$content/fdc/workshop/parts-list';
  import { DIGIT_COLOURS } from '../board/colour-code';
  import { language, m, say } from '../i18n';

  const BANDS = [m.workshop_band_first, m.workshop_band_second, m.workshop_band_zeros];
  /** Orange, yellow, green, grey and white need a dark figure. */
  const LIGHT_DIGITS = [3, 4, 5, 8, 9];

  const id = $props.id();
  const digits = $state([1, 2, 2]);
  const ohms = $derived((digits[0] * 10 + digits[1]) * 10 ** digits[2]);
  const names = $derived(COLOUR_NAMES[language()]);
</script>

<figure>
  <div class="resistor">
    <svg viewBox="0 0 120 36" aria-hidden="true">
      <path d="M0 18h120" stroke="#aab2b5" stroke-width="3" />
      <rect x="20" y="3" width="80" height="30" rx="11" fill="#e0c9a0" />
      {#each digits as digit, band (band)}
        <path d="M{36 + band * 14} 3v30" stroke={DIGIT_COLOURS[digit]} stroke-width="8" />
      {/each}
      <path d="M86 3v30" stroke="#b98f2c" stroke-width="6" />
    </svg>
    <output>{say(withPrefix(ohms, 'Ω'))} ± 5 %</output>
  </div>
  <div class="bands">
    {#each BANDS as title, band (band)}
      <fieldset>
        <legend>{title()}: <strong>{names[digits[band]]}</strong></legend>
        {#each DIGIT_COLOURS as colour, digit (digit)}
          <label style:background={colour} class={{ light: LIGHT_DIGITS.includes(digit) }}>
            <input
              type="radio"
              name="{id}-{band}"
              value={digit}
              aria-label="{digit}, {names[digit]}"
              title={names[digit]}
              bind:group={digits[band]}
            />{digit}
          </label>
        {/each}
      </fieldset>
    {/each}
  </div>
</figure>

<style>
  figure {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: center;
    gap: 0.6rem 2rem;
    margin: 1rem 0;
    padding: 0.8rem;
    border-radius: var(--radius);
    background: var(--wash);
  }

  .resistor {
    width: 13rem;
    font-size: 1.2rem;
    font-weight: 650;
    text-align: center;
  }

  .bands {
    flex: 1 1 18rem;
  }

  fieldset {
    display: flex;
    gap: 3px;
    min-width: 0;
    margin: 0 0 0.4rem;
    padding: 0;
    border: 0;
    font-size: 0.84rem;
  }

  label {
    position: relative;
    flex: 1;
    border-radius: 5px;
    box-shadow: inset 0 0 0 1px #0003;
    color: #fff;
    font-weight: 650;
    line-height: 30px;
    text-align: center;
  }

  .light {
    color: #000;
  }

  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    border-radius: inherit;
    appearance: none;
    cursor: pointer;

    &:checked {
      box-shadow:
        inset 0 0 0 2px #fff,
        0 0 0 2px var(--ink);
    }
  }
</style>
