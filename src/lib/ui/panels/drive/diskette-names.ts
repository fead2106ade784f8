import { DRIVE_NAMES } from '$lib/bench/setup';
import type { DisketteSituation, Situation } from '$lib/bench/situation';
import { m } from '../../i18n';

export function disketteName({ id, label, alignment }: DisketteSituation): string {
  if (alignment) return m.service_alignment_diskette();
  return label || m.panel_diskette({ id });
}

/** What is on it, and where it is. */
export function disketteRemarks(diskette: DisketteSituation, { drives, setup }: Situation): string {
  const holder = DRIVE_NAMES.find((name) => drives[name].diskette?.id === diskette.id);
  return [
    !setup.concealed && disketteContent(diskette),
    diskette.writeProtected && m.panel_diskette_protected(),
    holder && m.panel_diskette_in({ drive: holder }),
  ]
    .filter(Boolean)
    .join(', ');
}

export function disketteContent({ recordedTracks, alignment }: DisketteSituation): string {
  if (alignment) return alignment === 'sound' ? m.service_never_write() : m.service_spoilt();
  return recordedTracks > 0 ? m.panel_diskette_recorded() : m.panel_diskette_blank();
}
