// The tool in the learner's hand, and what is being pointed at for them.
import type { Attachment } from 'svelte/attachments';
import type { Action } from '$lib/bench/actions';
import type { Situation } from '$lib/bench/situation';
import type { BenchClient } from './bench-client.svelte';

export const TOOLS = ['probe', 'meter-red', 'meter-black', 'scope-1', 'scope-2', 'ground'] as const;
export type Tool = (typeof TOOLS)[number];

/** The points that a tool's tip or clips are on. */
export function pointsOf(tool: Tool, { probe, meter, scope, setup }: Situation): string[] {
  const tips = {
    probe: probe.point,
    'meter-red': meter.red,
    'meter-black': meter.black,
    'scope-1': scope.points[0],
    'scope-2': scope.points[1],
  };
  return tool === 'ground' ? setup.grounded : [tips[tool] ?? []].flat();
}

function actionOf(tool: Tool, point: string, on: boolean): Action {
  const tip = on ? point : null;
  switch (tool) {
    case 'probe':
      return { kind: 'probe', point: tip };
    case 'meter-red':
    case 'meter-black':
      return { kind: 'meter-lead', lead: tool === 'meter-red' ? 'red' : 'black', point: tip };
    case 'scope-1':
    case 'scope-2':
      return { kind: 'scope-probe', channel: tool === 'scope-1' ? 1 : 2, point: tip };
    case 'ground':
      return { kind: on ? 'ground' : 'unground', point };
  }
}

/** In milliseconds. */
const POINTING_TIME = 5000;

export class Hands {
  tool = $state<Tool>('probe');
  /** Points, parts and controls that are lit up, by the names that `where` uses. */
  spotlit = $state.raw<readonly string[]>([]);

  /** The point that the learner's pointer or focus is on; its net lights up in every view. */
  hovered = $state<string | null>(null);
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
  touch(point: string): Promise<void> {
    const off = this.tool === 'ground' && this.bench.situation.setup.grounded.includes(point);
    return this.bench.act(actionOf(this.tool, point, !off));
  }

  lift(tool: Tool, point: string): Promise<void> {
    return this.bench.act(actionOf(tool, point, false));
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
