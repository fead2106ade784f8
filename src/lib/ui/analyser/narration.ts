import type { AnalyserAction } from '$lib/bench/analyser/actions';
import type { Narration } from '../bench/narration';

export function narrateAnalyser(action: AnalyserAction): Narration {
  return { text: action.kind, where: [] };
}
