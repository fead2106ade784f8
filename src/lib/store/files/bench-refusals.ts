// Why a shared bench is not opened. Apart from the reader, since the page needs them too.
import type { Remark } from '$lib/floppy/remark';

export const DAMAGED: Remark = {
  de: 'Der Aufbau ist abgeschnitten oder beschädigt. Lass ihn dir noch einmal schicken, am besten als Datei.',
  en: 'The bench is cut short or damaged. Ask for it to be sent again, best as a file.',
};
export const NEWER: Remark = {
  de: 'Der Aufbau stammt von einer neueren Version von MFA Lab.',
  en: 'The bench comes from a newer version of MFA Lab.',
};
export const TOO_LARGE: Remark = {
  de: 'Der Aufbau ist zu groß: Entpackt darf er 32 MB haben, als Link 100 000 Zeichen.',
  en: 'The bench is too large: the limit is 32 MB unpacked, and 100,000 characters for a link.',
};
