// What IMD, DSK and TD0 have in common: lists of sectors, track by track.
import { sectorSize } from '$lib/chips/recording/marks';
import type { Diskette, Track } from '../diskette';
import type { Finding, Findings, Place } from './findings';
import { damaged } from './image-error';
import { fits, layOut, type Run, trimToFit } from './lay-out';
import { checkUnpackedSize } from './limit';
import { assemble, tooDense } from './reach';

/** What a freshly formatted sector holds. It stands in for data that a file does not have. */
export const FILLER = 0xe5;
/** 256 cylinders, two sides, two encodings. */
const MOST_RECORDS = 1024;

/** What a reader makes of a file. */
export interface Contents {
  readonly diskette: Diskette;
  readonly comment?: string;
}

export interface TrackRecord extends Place, Run {
  /** Recorded at 500 kbit/s or more. */
  readonly highRate: boolean;
}

export const WEAK_BITS: Finding = {
  de: 'Daten, die sich bei jedem Lesen ändern, bekommen einen festen Wert',
  en: 'Data that changes with every reading gets a fixed value',
  drops: true,
};
const HIGH_RATE: Finding = {
  de: 'Spuren mit 500 kbit/s oder mehr kann das Laufwerk nicht lesen; sie bleiben leer',
  en: 'The drive cannot read tracks of 500 kbit/s or more; they stay blank',
  drops: true,
};
const REPEATED: Finding = {
  de: 'Eine Spur steht mehrmals im Abbild; es gilt die erste Fassung',
  en: 'A track is in the image more than once; the first version is used',
  drops: true,
};
const OVERFULL: Finding = {
  de: 'Sektoren, die nicht mehr auf ihre Spur passen, entfallen',
  en: 'Sectors that do not fit on their track are left out',
  drops: true,
};
const OVERSIZED: Finding = {
  de: 'Sektoren mit mehr als 1024 Bytes kann der Controller nicht lesen',
  en: 'The controller cannot read sectors of more than 1024 bytes',
};
const NO_SECTORS: Finding = {
  de: 'Das Abbild enthält keinen Sektor; die Diskette ist unformatiert',
  en: 'The image holds no sector; the diskette is unformatted',
};

/** The size that a code stands for in a file. The controller looks only at its two low bits. */
export function storedSize(sizeCode: number): number {
  return sectorSize(0) << sizeCode;
}

/** Collects a file's tracks within the limits, and then records them on a diskette. */
export class SectorImage {
  private readonly records: TrackRecord[] = [];
  private unpacked = 0;

  constructor(
    private readonly format: string,
    readonly warnings: Findings,
  ) {}

  /** Room for data that the file holds in a packed form. */
  allocate(size: number, fill = FILLER): Uint8Array {
    checkUnpackedSize((this.unpacked += size));
    return new Uint8Array(size).fill(fill);
  }

  add(record: TrackRecord): void {
    if (this.records.push(record) <= MOST_RECORDS) return;
    throw damaged(this.format, {
      de: 'Es hat mehr Spuren als jede Diskette',
      en: 'it has more tracks than any diskette',
    });
  }

  toDiskette(id: string): Diskette {
    const formatted = this.records.filter(({ sectors }) => sectors.length > 0);
    if (formatted.length === 0) this.warnings.note(NO_SECTORS);
    // Not every file states its rate, but tracks that are overfull as a rule give it away.
    const dense = formatted.filter((record) => record.highRate || !fits([record]));
    if (dense.length > formatted.length / 2) throw tooDense();

    const tracks = this.byPlace(formatted).map((runs) => ({
      cylinder: runs[0].cylinder,
      side: runs[0].side,
      sectors: () => runs.flatMap(({ sectors }) => sectors),
      flux: () => this.record(runs),
    }));
    return assemble(tracks, id, this.warnings);
  }

  /** A track that mixes FM and MFM has a record for each. */
  private byPlace(records: readonly TrackRecord[]): TrackRecord[][] {
    const places = new Map<string, TrackRecord[]>();
    for (const record of records) {
      const key = `${record.cylinder}/${record.side}`;
      const runs = places.get(key) ?? [];
      const isRepeated = runs.some(({ encoding }) => encoding === record.encoding);
      if (record.highRate) this.warnings.note(HIGH_RATE, record);
      else if (isRepeated) this.warnings.note(REPEATED, record);
      else places.set(key, [...runs, record]);
    }
    return [...places.values()];
  }

  private record(runs: readonly TrackRecord[]): Track | null {
    const sectors = runs.flatMap((run) => run.sectors);
    if (sectors.some(({ data, sizeCode }) => data && data.length > sectorSize(sizeCode))) {
      this.warnings.note(OVERSIZED, runs[0]);
    }
    if (fits(runs)) return layOut(runs);
    this.warnings.note(OVERFULL, runs[0]);
    return layOut(trimToFit(runs));
  }
}
