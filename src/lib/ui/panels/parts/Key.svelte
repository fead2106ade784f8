<!-- @component A round white key with its name engraved on the left. -->
<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements';

  interface Props extends HTMLButtonAttributes {
    name: string;
    down?: boolean;
  }
  const { name, down = false, ...rest }: Props = $props();
</script>

<button class:down {...rest}>{name}<span></span></button>

<style>
  button {
    display: flex;
    align-items: center;
    justify-content: end;
    gap: 2px;
    padding: 0;
    border: 0;
    border-radius: 13px;
    background: none;
    /* A finger that rests on the key neither scrolls the page nor calls up a menu. */
    touch-action: none;
    -webkit-touch-callout: none;
  }

  span {
    flex: none;
    width: 24px;
    height: 24px;
    border: 2px solid #2b2f32;
    border-radius: 50%;
    background: radial-gradient(circle at 40% 30%, #fff 40%, #dedcd4);
    box-shadow: 0 1.5px 1.5px #0008;
  }

  .down span,
  button:active span {
    border-width: 4px;
    background: #ffd966;
    box-shadow: inset 0 2px 3px #0008;
  }
</style>
