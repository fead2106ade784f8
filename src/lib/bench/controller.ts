import type { Rack } from './rack';

export type ControllerSituation = Record<string, never>;

export function describeController(rack: Rack): ControllerSituation | null {
  void rack;
  return null;
}
