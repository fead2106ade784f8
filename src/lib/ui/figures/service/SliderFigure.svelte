<!-- @component A drawing 440 units wide, the slider that changes it, and a sentence on what it shows. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    height: number;
    picture: string;
    label: string;
    min: number;
    max: number;
    step: number;
    unit: string;
    value: number;
    caption: string;
    children: Snippet;
  }
  let {
    height,
    picture,
    label,
    min,
    max,
    step,
    unit,
    value = $bindable(),
    caption,
    children,
  }: Props = $props();
</script>

<figure>
  <svg viewBox="0 0 440 {height}" role="img" aria-label={picture}>{@render children()}</svg>
  <label>
    {label}
    <input type="range" {min} {max} {step} bind:value />
    <span>{value}{unit}</span>
  </label>
  <figcaption>{caption}</figcaption>
</figure>

<style>
  figure {
    max-width: 460px;
    margin: 1.25rem 0;
    font-size: 0.9375rem;
  }
  svg {
    display: block;
    width: 100%;
    fill: currentColor;
    font-size: 14px;
  }
  label {
    display: flex;
    align-items: center;
    gap: 0.75rem;
  }
  input {
    flex: 1;
    min-width: 0;
    height: 28px;
    accent-color: var(--accent);
  }
  span {
    min-width: 4.5em;
    text-align: right;
  }
</style>
