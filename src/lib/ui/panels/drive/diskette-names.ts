import type { DisketteSituation } from '$lib/bench/situation';
import { m } from '../../i18n';

export function disketteName({ id, label }: DisketteSituation): string {
  return label || m.panel_diskette({ id });
}

export function disketteContent({ recordedTracks }: DisketteSituation): string {
  return recordedTracks > 0 ? m.panel_diskette_recorded() : m.panel_diskette_blank();
}
