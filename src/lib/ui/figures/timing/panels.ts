// Where a figure's windows and markers go.
import type { Recipe } from '$lib/bench/analyser/figures/recipe';
import type { Time } from '$lib/sim/time';
import { type Scale, xOf } from '../../analyser/shapes';

export interface PlacedMarker {
  readonly number: number;
  readonly row: number;
  /** Of its edge, and of its badge, which gives way to the one before. */
  readonly x: number;
  readonly badge: number;
}

export interface Panel {
  readonly left: number;
  readonly scale: Scale;
  readonly markers: readonly PlacedMarker[];
}

/** In pixels. */
const PANEL_GAP = 16;
const BADGE_DISTANCE = 18;

export function panelsOf(recipe: Recipe, times: readonly Time[], room: number): Panel[] {
  const { windows, markers, channels } = recipe;
  const width = (room + PANEL_GAP) / windows.length - PANEL_GAP;
  return windows.map(([first, last, margin], index) => {
    const scale = { from: times[first - 1] - margin, to: times[last - 1] + margin, width };
    const edges = times.slice(first - 1, last).map((time) => xOf(scale, time));
    const badges = [...edges];
    for (let place = 1; place < badges.length; place++) {
      badges[place] = Math.max(badges[place], badges[place - 1] + BADGE_DISTANCE);
    }
    return {
      left: index * (width + PANEL_GAP),
      scale,
      markers: edges.map((x, place) => ({
        number: first + place,
        row: channels.indexOf(markers[first - 1 + place].channel),
        x,
        // A crowd near the right end moves back in.
        badge: Math.min(badges[place], width - (edges.length - place - 0.5) * BADGE_DISTANCE),
      })),
    };
  });
}
