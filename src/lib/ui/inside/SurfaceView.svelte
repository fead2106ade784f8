<!-- @component The diskette in a drive, from the whole disc down to single flux changes. -->
<script lang="ts">
  import type { DriveName } from '$lib/bench/setup';
  import { type DamageAction, DEGREES, type Harm } from '$lib/bench/surface/damage';
  import { CYLINDERS } from '$lib/floppy/geometry';
  import { TURN } from '$lib/floppy/track';
  import { m } from '../i18n';
  import { useLab } from '../lab';
  import { disketteCylinder } from './head-place';
  import DamageDialog from './surface/DamageDialog.svelte';
  import Disc from './surface/Disc.svelte';
  import FieldBytes from './surface/FieldBytes.svelte';
  import Legend from './surface/Legend.svelte';
  import { SideWatch } from './surface/side-watch.svelte';
  import TrackFields from './surface/TrackFields.svelte';
  import { Zoom } from './surface/zoom.svelte';
  import ZoomBar from './surface/ZoomBar.svelte';
  import ViewFrame from './ViewFrame.svelte';
  import { shownAngle } from './shown-angle';

  let { drive: name = 'A' }: { drive?: DriveName } = $props();
  const { bench } = useLab();

  const HARMS = { magnet: m.inside_magnet, scratch: m.inside_scratch };
  const watch = new SideWatch(bench);
  const zoom = new Zoom();
  let side = $state(0);
  /** In the hand for one tap. */
  let harm = $state<Harm | null>(null);
  let pending = $state.raw<DamageAction | null>(null);

  const drive = $derived(bench.situation.drives[name]);
  const concealed = $derived(bench.situation.setup.concealed);
  const angle = $derived(shownAngle(drive.mechanism, bench));
  const headCylinder = $derived(disketteCylinder(drive));
  const onThisSide = $derived(drive.mechanism.side === side);
  const [cylinder, index, offset] = $derived([0, 1, 2].map((depth) => zoom.path.at(depth) ?? null));
  const track = $derived(cylinder === null ? undefined : watch.tracks[cylinder]);
  const field = $derived(index === null ? undefined : track?.fields[index]);
  const counts = $derived([CYLINDERS, track?.fields.length ?? 0, field?.bytes ?? 0]);

  $effect(() => watch.follow(name, side));
  $effect(() => zoom.keepWithin(counts));

  function take(tool: Harm): void {
    harm = harm === tool ? null : tool;
    zoom.outTo(1);
  }

  function tap(target: number, cylinder: number, position: number): void {
    if (!harm) return zoom.into(target);
    const degrees = Math.round((position / TURN) * DEGREES) % DEGREES;
    pending = { kind: 'surface-damage', harm, drive: name, side, cylinder, degrees, onCopy: false };
    harm = null;
  }

  function tapField(index: number): void {
    const { start, end } = track!.fields[index];
    tap(index, cylinder!, (start + end) / 2);
  }

  function confirm(onCopy: boolean): void {
    void bench.act({ ...pending!, onCopy });
    pending = null;
  }
</script>

<ViewFrame name={m.equipment_surface()} spot="surface" bind:drive={name}>
  {#snippet bar()}
    {#each [0, 1] as option (option)}
      <button class="mat-button" aria-pressed={side === option} onclick={() => (side = option)}>
        {m.inside_side({ side: option })}
      </button>
    {/each}
    <span class="space"></span>
    {#each ['magnet', 'scratch'] as const as tool (tool)}
      <button
        class="mat-button"
        aria-pressed={harm === tool}
        disabled={!drive.diskette || concealed}
        onclick={() => take(tool)}
      >
        {HARMS[tool]()}
      </button>
    {/each}
  {/snippet}

  {#if concealed}
    <p class="empty">{m.inside_surface_concealed()}</p>
  {:else if !drive.diskette}
    <p class="empty">{m.inside_no_diskette({ drive: name })}</p>
  {:else}
    <div class="layout" class:whole={cylinder === null}>
      <ZoomBar {zoom} {counts} headCylinder={Math.floor(headCylinder)} />
      {#if cylinder === null}
        <div class="disc">
          <Disc
            tracks={watch.tracks}
            scratches={watch.scratches}
            head={{
              cylinder: headCylinder,
              angle,
              doing: onThisSide ? drive.mechanism.head : 'idle',
            }}
            ontap={(cylinder, position) => tap(cylinder, cylinder, position)}
          />
        </div>
        <div class="notes">
          <Legend paints={['id', 'data', 'gap', 'bad', 'blank']} />
          <p>{harm ? m.inside_tap_to_harm() : m.inside_tap_track()}</p>
        </div>
      {:else if !track}
        <p class="empty">{m.inside_unrecorded()}</p>
      {:else if index !== null && field}
        <FieldBytes
          place={{ drive: name, side, cylinder }}
          {track}
          {index}
          {offset}
          ontap={(offset) => zoom.into(offset)}
        />
      {:else}
        <TrackFields
          {track}
          headAngle={onThisSide && headCylinder === cylinder ? angle : null}
          ontap={tapField}
        />
      {/if}
    </div>
  {/if}
</ViewFrame>

{#if pending}
  <DamageDialog harm={pending.harm} onconfirm={confirm} onclose={() => (pending = null)} />
{/if}

<style>
  .space {
    flex: auto;
  }

  .layout {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    gap: 5px;
    height: 100%;
  }

  .disc {
    width: min(100cqw, 100cqh - 76px);
    margin: auto;
  }

  p {
    margin: 0;
    color: var(--mat-ink-soft);
  }

  .empty {
    display: grid;
    height: 100%;
    place-items: center;
  }

  @container (min-aspect-ratio: 3/2) {
    .whole {
      grid-template-columns: minmax(0, 1fr) 100cqh;

      .disc {
        grid-area: 1 / 2 / 3;
        width: 100cqh;
      }

      .notes {
        display: grid;
        gap: 8px;
        align-self: end;
      }
    }
  }
</style>
