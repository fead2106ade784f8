import type { SurfaceAction } from '$lib/bench/surface/actions';
import type { Narration } from '../bench/narration';

export function narrateSurface(action: SurfaceAction): Narration {
  return { text: action.kind, where: [] };
}
