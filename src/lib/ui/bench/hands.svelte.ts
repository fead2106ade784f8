// The tool in the learner's hand, and what is being pointed at for them.
import type { Attachment } from 'svelte/attachments';
import type { Action } from '$lib/bench/actions';
import type { Situation } from '$lib/bench/situation';
import type { BenchClient } from './bench-client.svelte';

// prettier-ignore
export const TOOLS = [
  'probe', 'meter-red', 'meter-black', 'scope-1', 'scope-2', 'scope-ext', 'ground',
  'magnifier', 'iron',
] as const;
export type Tool = (typeof TOOLS)[number];

/** The points that a tool's tip or clips are on. */
export function pointsOf(tool: Tool, situation: Situation): string[] {
  const { probe, meter, scope, magnifier, setup } = situation;
  const tips = {
    probe: probe.point,
    'meter-red': meter.red,
    'meter-black': meter.black,
    'scope-1': scope.points[0],
    'scope-2': scope.points[1],
    'scope-ext': scope.external,
    magnifier: magnifier.point,
    iron: null,
  };
  return tool === 'ground' ? setup.grounded : [tips[tool] ?? []].flat();
}

function actionOf(tool: Exclude<Tool, 'iron'>, point: string, on: boolean): Action {
  const tip = on ? point : null;
  switch (tool) {
    case 'probe':
    case 'magnifier':
      return { kind: tool, point: tip };
    case 'meter-red':
    case 'meter-black':
      return { kind: 'meter-lead', lead: tool === 'meter-red' ? 'red' : 'black', point: tip };
    case 'scope-1':
    case 'scope-2':
      return { kind: 'scope-probe', channel: tool === 'scope-1' ? 1 : 2, point: tip };
    case 'scope-ext':
      return { kind: 'scope-probe', channel: 'ext', point: tip };
    case 'ground':
      return { kind: on ? 'ground' : 'unground', point };
  }
}

/** In milliseconds. */
const POINTING_TIME = 5000;

export class Hands {
  tool = $state<Tool>('probe');
  /** A bench with tools is on the page. */
  equipped = $state(false);
  /** Points, parts and controls that are lit up, by the names that `where` uses. */
  spotlit = $state.raw<readonly string[]>([]);

  /** The point that the learner's pointer or focus is on; its net lights up in every view. */
  hovered = $state<string | null>(null);
  /** The point or the part that the iron is held to, until the learner has chosen the job. */
  ironAt = $state<string | null>(null);
  private guiding: readonly string[] = [];
  private fading: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly bench: BenchClient) {}

  /** Lights things up for a few seconds. */
  pointAt(names: readonly string[]): void {
    clearTimeout(this.fading);
    this.spotlit = names;
    this.fading = setTimeout(() => {
      if (this.spotlit === names) this.spotlit = this.guiding;
    }, POINTING_TIME);
  }

  /** Lights things up until further notice. */
  guide(names: readonly string[]): void {
    this.spotlit = this.guiding = names;
  }

  /** Puts the tool on the point. A ground lead that is there already comes off. */
  async touch(point: string): Promise<void> {
    if (this.tool === 'iron') return void (this.ironAt = point);
    const off = this.tool === 'ground' && this.bench.situation.setup.grounded.includes(point);
    return this.bench.act(actionOf(this.tool, point, !off));
  }

  /** The tool in the hand is one for whole parts as well as for pins. */
  get takesParts(): boolean {
    return this.tool === 'magnifier' || this.tool === 'iron';
  }

  touchPart(part: string): Promise<void> {
    return this.touch(this.tool === 'iron' ? part : `${part}.1`);
  }

  async lift(tool: Tool, point: string): Promise<void> {
    if (tool !== 'iron') await this.bench.act(actionOf(tool, point, false));
  }

  /** `{@attach hands.spot('power')}` marks an element `data-spotlit` while it is pointed at. */
  spot(name: string): Attachment {
    return (element) => {
      const lit = this.spotlit.includes(name);
      element.toggleAttribute('data-spotlit', lit);
      if (lit && element instanceof HTMLElement)
        element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    };
  }
}
