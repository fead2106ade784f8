// How a track's fields are named, coloured and put in rows.
import { hex } from '$lib/bench/hex';
import type { Field, FieldKind, Stretch } from '$lib/floppy/format/survey-track';
import { m } from '../../i18n';
import type { TrackMap } from '../../worker/desks/surface-desk';

export type Paint = FieldKind | 'bad' | 'blank';

export const COLOURS: Readonly<Record<Paint, string>> = {
  gap: '#9aa4a9',
  preamble: '#c9d0d4',
  sync: '#c9a6f2',
  mark: '#f2a6d8',
  id: '#ffd35c',
  data: '#6fb7e8',
  crc: '#7fd9a3',
  bad: '#ff6b5e',
  blank: '#4b3626',
};

export const NAMES: Readonly<Record<Paint, () => string>> = {
  gap: m.inside_gap,
  preamble: m.inside_preamble,
  sync: m.inside_sync,
  mark: m.inside_mark,
  id: m.inside_id,
  data: m.inside_data,
  crc: m.inside_crc_good,
  bad: m.inside_crc_bad,
  blank: m.inside_blank,
};

export const PURPOSES: Readonly<Record<FieldKind, () => string>> = {
  gap: m.inside_gap_purpose,
  preamble: m.inside_preamble_purpose,
  sync: m.inside_sync_purpose,
  mark: m.inside_mark_purpose,
  id: m.inside_id_purpose,
  data: m.inside_data_purpose,
  crc: m.inside_crc_purpose,
};

export const paintOf = ({ kind, good }: Field): Paint => (good ? kind : 'bad');

export function nameOf({ kind, part, sector, good }: Field): string {
  const name = NAMES[kind === 'crc' && !good ? 'bad' : kind]();
  const whole = part && part !== kind ? `${name} (${NAMES[part]()})` : name;
  return sector === null ? whole : m.inside_of_sector({ sector, field: whole });
}

/** What fits on its button. */
export function shortNameOf({ kind, sector, good, firstByte }: Field): string {
  if (kind === 'id') return `ID ${sector ?? '?'}`;
  if (kind === 'data') return m.inside_row_data();
  if (kind === 'crc') return good ? '✓' : '✗';
  return hex(firstByte, 2);
}

/** The places of the fields in the map, with a new row for each sector. */
export function rowsOf(fields: readonly Field[]): number[][] {
  const rows: number[][] = [];
  fields.forEach(({ part }, index) => {
    if (index === 0 || (part === 'id' && fields[index - 1].part !== 'id')) rows.push([]);
    rows.at(-1)!.push(index);
  });
  return rows;
}

/** What can be made out from afar, in the order of painting. */
export function outlineOf({ fields, blanks }: TrackMap): [Paint, Stretch[]][] {
  const where = (wanted: (field: Field) => boolean): Stretch[] =>
    fields.filter(wanted).map(({ start, end }) => [start, end]);
  // An ID field alone would be too short to see, so all that belongs to it goes with it.
  const ids = rowsOf(fields).flatMap((row): Stretch[] => {
    const parts = row.map((index) => fields[index]).filter(({ part }) => part === 'id');
    return parts.length > 0 ? [[parts[0].start, parts.at(-1)!.end]] : [];
  });
  return [
    ['data', where(({ kind, good }) => kind === 'data' && good)],
    ['id', ids],
    ['bad', where(({ good }) => !good)],
    ['blank', [...blanks]],
  ];
}
