import type { Rack } from '../rack';

export type ProcessorSituation = Record<string, never>;

export function describeProcessor(rack: Rack): ProcessorSituation | null {
  void rack;
  return null;
}
