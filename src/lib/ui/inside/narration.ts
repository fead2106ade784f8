import type { SurfaceAction } from '$lib/bench/surface/actions';
import type { Narration } from '../bench/narration';
import { m } from '../i18n';

export function narrateSurface(action: SurfaceAction): Narration {
  if (action.kind === 'surface-spindle') {
    return { text: m.inside_tell_spindle(action), where: ['inside'] };
  }
  const tell = action.harm === 'magnet' ? m.inside_tell_magnet : m.inside_tell_scratch;
  return { text: tell(action), where: ['surface'] };
}
