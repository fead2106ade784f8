<script lang="ts">
  import { m } from '../../i18n';

  const { name, lit }: { name: string; lit: boolean } = $props();
</script>

<span role="img" aria-label={(lit ? m.panel_led_lit : m.panel_led_dark)({ name })} class:lit></span>

<style>
  span {
    display: block;
    flex: none;
    width: var(--led-size, 13px);
    height: var(--led-size, 13px);
    border: 1px solid #1c1212;
    border-radius: 50%;
    background: radial-gradient(circle at 38% 32%, #774040, #3b1010 55%);
  }

  .lit {
    border-color: #9c1408;
    background: radial-gradient(circle, #fff1dc 12%, #ff3b24 50%);
    box-shadow: 0 0 6px 2px #ff3b24aa;
  }
</style>
