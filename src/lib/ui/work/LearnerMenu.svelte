<script lang="ts">
  import { m } from '../i18n';
  import { useLab } from '../lab';
  import { myWorkLink, teacherLink } from '../navigation';
  import { nameOf } from './wording';

  const PERSON = 'M12 3a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9zM4 21c0-4 3.5-6 8-6s8 2 8 6';

  const { learners } = useLab();
  const id = $props.id();
  const known = $derived(
    !learners.undecided && (learners.all.length > 1 || learners.current.name !== ''),
  );
  const name = $derived(known ? nameOf(learners.current) : m.work_who());
  const others = $derived(
    learners.all.filter(({ id }) => learners.undecided || id !== learners.current.id),
  );
  let menu: HTMLElement;

  const close = (): void => menu.hidePopover();
</script>

<button
  class="name"
  class:known
  popovertarget={id}
  aria-label={known ? m.work_menu({ name }) : name}
>
  <svg viewBox="0 0 24 24" aria-hidden="true"><path d={PERSON} /></svg><span>{name}</span>
</button>
<div
  {id}
  popover
  bind:this={menu}
  ontoggle={({ newState }) => newState === 'open' && learners.refresh()}
>
  {#each others as learner (learner.id)}
    <button onclick={() => learners.switchTo(learner.id)}>
      {m.work_switch_to({ name: nameOf(learner) })}
    </button>
  {/each}
  <a href="{myWorkLink()}#learners" onclick={close}>
    {known ? m.work_manage() : m.work_give_name()}
  </a>
  <hr />
  <a href={myWorkLink()} onclick={close}>{m.work_title()}</a>
  <a href={teacherLink()} onclick={close}>{m.work_teacher()}</a>
</div>

<style>
  button,
  a {
    padding: 0.3rem 0.5rem;
    border: 0;
    border-radius: 6px;
    background: none;
    font-weight: 550;
    text-align: left;
    text-decoration: none;

    &:hover {
      background: var(--wash);
    }
  }

  .name {
    display: flex;
    align-items: center;
    gap: 0.35em;
    min-width: 30px;
    max-width: 12rem;
    min-height: 28px;
    color: var(--ink-soft);
  }

  .known {
    background: var(--accent-wash);
    color: var(--ink);
  }

  span {
    overflow: hidden;
    text-overflow: ellipsis;
  }

  svg {
    flex: none;
    width: 17px;
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
    stroke-linecap: round;
  }

  [popover] {
    inset: calc(var(--header-height) - 2px) 0.5rem auto auto;
    width: min(20rem, 100vw - 1rem);
    max-height: 80dvh;
    padding: 0.4rem;
    border: 1px solid var(--rule);
    border-radius: 10px;
    background: var(--card);
    color: var(--ink);
    white-space: normal;
    overflow-wrap: anywhere;
    box-shadow: 0 8px 30px #0004;

    :is(a, button) {
      display: block;
      width: 100%;
      padding: 0.5rem 0.6rem;
      color: inherit;
    }
  }

  hr {
    margin: 0.3rem 0;
    border: 0;
    border-top: 1px solid var(--rule);
  }

  @media (max-width: 900px) {
    .name {
      max-width: 18vw;
    }

    .name:not(.known) span {
      display: none;
    }
  }

  @media (max-width: 640px) {
    span {
      display: none;
    }
  }
</style>
