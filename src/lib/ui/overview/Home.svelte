<script lang="ts">
  import { asset } from '$app/paths';
  import { language, m } from '../i18n';
  import { freeBenchLink, overviewLink } from '../navigation';
  import Icon from '../shell/Icon.svelte';
  import ContinueButton from './ContinueButton.svelte';

  const FEATURES = [
    { icon: 'probe', title: m.home_measure, text: m.home_measure_text },
    { icon: 'wave', title: m.home_true, text: m.home_true_text },
    { icon: 'check', title: m.home_yours, text: m.home_yours_text },
  ] as const;
</script>

<svelte:head>
  <title>MFA Lab · {m.home_title()}</title>
  <meta name="description" content={m.home_lead()} />
</svelte:head>

<main>
  <div class="hero">
    <div>
      <h1>{m.home_title()}</h1>
      <p class="lead">{m.home_lead()}</p>
      <ContinueButton />
      <p class="others">
        <a href={overviewLink()}>{m.home_overview()}</a>
        <a href={freeBenchLink()}>{m.home_free_bench()}</a>
      </p>
    </div>
    <img src={asset(`/bench-${language()}.webp`)} alt={m.home_picture()} width="838" height="722" />
  </div>

  <ul>
    {#each FEATURES as { icon, title, text } (icon)}
      <li>
        <h2><Icon name={icon} /> {title()}</h2>
        <p>{text()}</p>
      </li>
    {/each}
  </ul>

  <footer>{m.home_small_print()}</footer>
</main>

<style>
  main {
    max-width: 72rem;
    margin: auto;
    padding: 2.2rem 1.5rem 1.5rem;
  }

  .hero {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(24rem, 100%), 1fr));
    align-items: center;
    gap: 2rem 3.5rem;
  }

  h1 {
    margin: 0;
    font-size: clamp(1.9rem, 4.2vw, 2.7rem);
    line-height: 1.1;
    letter-spacing: -0.03em;
    text-wrap: balance;
  }

  .lead {
    margin: 1.1rem 0 1.6rem;
    color: var(--ink-soft);
    font-size: 1.1rem;
  }

  .others {
    display: flex;
    flex-wrap: wrap;
    gap: 0.3rem 1.4rem;
    font-size: 0.9rem;
  }

  img {
    width: 100%;
    height: auto;
    border-radius: 14px;
    box-shadow: 0 14px 40px #1e242240;
  }

  ul {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(14rem, 1fr));
    gap: 1rem 2.2rem;
    margin: 2.4rem 0 1.6rem;
    padding: 0;
    list-style: none;

    p {
      margin: 0.3rem 0 0;
      color: var(--ink-soft);
      font-size: 0.9rem;
    }
  }

  h2 {
    margin: 0;
    font-size: 1rem;

    :global(svg) {
      color: var(--accent);
    }
  }

  footer {
    padding-top: 1rem;
    border-top: 1px solid var(--rule);
    color: var(--ink-soft);
    font-size: 0.8rem;
  }
</style>
