import { narrate } from '../bench/narration';
import { m } from '../i18n';
import type { Deed } from '../worker/undo/gestures';
import { startAgainName } from './start-again';

/** A demonstration has no words for some of what a learner does. */
export function deedText(deed: Deed): string {
  switch (deed.kind) {
    case 'start-again':
      return `${startAgainName()}.`;
    case 'box-new':
    case 'box-import':
    case 'box-copy':
    case 'box-undelete':
      return m.undo_box_add();
    case 'box-delete':
      return m.undo_box_delete(deed);
    case 'box-label':
      return m.undo_box_label(deed);
    case 'box-protect':
      return deed.on ? m.tell_protect() : m.tell_unprotect();
    case 'box-add-file':
    case 'load':
    case 'rom':
    case 'tape-load':
      return m.undo_load(deed);
    case 'rom-restore':
      return m.undo_rom_restore();
    case 'tape':
      return m.undo_tape();
    case 'step':
      return m.tell_press({ key: 'STEP' });
    case 'halt':
    case 'address-stop':
      return m.tell_set({ what: deed.kind.toUpperCase(), value: deed.on ? 'ON' : 'OFF' });
    default:
      return narrate(deed).text;
  }
}
