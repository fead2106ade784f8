// The diskette in a drive, for the surface view: from a side's tracks down to one byte's flux.
import type { Bench } from '$lib/bench/bench';
import type { DriveName } from '$lib/bench/setup';
import { CELLS_PER_BYTE, type Encoding } from '$lib/chips/recording/cells';
import type { Spot } from '$lib/floppy/damage';
import type { Diskette } from '$lib/floppy/diskette';
import {
  blanksOf,
  type Field,
  type Stretch,
  type Survey,
  surveyTrack,
} from '$lib/floppy/format/survey-track';
import { CYLINDERS } from '$lib/floppy/geometry';
import { firstFluxFrom, type Track, TURN } from '$lib/floppy/track';
import type { CodedByte } from '../../figures/recording/coded-byte';

/** The simulation waits while tracks are surveyed, so a side is handed over in portions. */
const TRACKS_A_CALL = 4;
/** The edition of a track with nothing on it. */
const UNRECORDED = 0;

export interface TrackMap {
  /** Another number whenever the track has changed. */
  readonly edition: number;
  readonly encoding: Encoding;
  readonly fields: readonly Field[];
  readonly blanks: readonly Stretch[];
}

export interface SideNews {
  /** By cylinder; null where nothing is recorded any more. */
  readonly changed: ReadonlyMap<number, TrackMap | null>;
  /** Further tracks have changed. */
  readonly more: boolean;
  readonly scratches: readonly Spot[];
}

export interface TrackPlace {
  readonly drive: DriveName;
  readonly side: number;
  readonly cylinder: number;
}

export interface RecordedByte extends CodedByte {
  /** How many flux changes the track has before it; each reverses the magnetisation. */
  readonly fluxBefore: number;
}

export class SurfaceDesk {
  private readonly maps = new WeakMap<Track, TrackMap>();
  private editions = UNRECORDED;
  /** A survey is large, so only the latest is kept. */
  private latest: { track: Track; survey: Survey } | undefined;

  constructor(readonly shown: () => Bench) {}

  /** What differs from the editions that the caller has, by cylinder. */
  news(drive: DriveName, side: number, known: readonly (number | undefined)[]): SideNews {
    const diskette = this.disketteIn(drive);
    const stale = Array.from({ length: CYLINDERS }, (_, cylinder) => ({
      cylinder,
      track: diskette?.track(cylinder, side) ?? null,
    })).filter(
      ({ cylinder, track }) =>
        (track ? this.maps.get(track)?.edition : UNRECORDED) !== (known[cylinder] ?? UNRECORDED),
    );
    const changed = new Map<number, TrackMap | null>();
    let budget = TRACKS_A_CALL;
    for (const { cylinder, track } of stale) {
      if (!track) changed.set(cylinder, null);
      else if (this.maps.has(track) || budget-- > 0) changed.set(cylinder, this.mapOf(track));
    }
    return {
      changed,
      more: changed.size < stale.length,
      scratches: diskette?.scratches.filter((spot) => spot.side === side) ?? [],
    };
  }

  /** The bytes of a track's field, by its place in the map. None if there is no such field. */
  bytes({ drive, side, cylinder }: TrackPlace, index: number): RecordedByte[] {
    const track = this.disketteIn(drive)?.track(cylinder, side);
    if (!track) return [];
    const survey = this.surveyOf(track);
    const field = survey.fields.at(index);
    if (!field) return [];
    return Array.from({ length: field.bytes }, (_, offset) =>
      recordedByte(track, survey, field.firstCell + offset * CELLS_PER_BYTE),
    );
  }

  /** On a concealed bench there is none to look at. */
  private disketteIn(drive: DriveName): Diskette | null {
    const { setup, drives } = this.shown().rack;
    return setup.concealed ? null : drives[drive].diskette;
  }

  private mapOf(track: Track): TrackMap {
    if (!this.maps.has(track)) {
      const { encoding, fields } = this.surveyOf(track);
      this.maps.set(track, { edition: ++this.editions, encoding, fields, blanks: blanksOf(track) });
    }
    return this.maps.get(track)!;
  }

  private surveyOf(track: Track): Survey {
    if (this.latest?.track !== track) this.latest = { track, survey: surveyTrack(track) };
    return this.latest.survey;
  }
}

function recordedByte(track: Track, survey: Survey, cell: number): RecordedByte {
  const duration = survey.positionOf(cell + CELLS_PER_BYTE) - survey.positionOf(cell);
  const start = survey.positionOf(cell) % TURN;
  const fluxBefore = firstFluxFrom(track, start);
  const flux = [
    ...track.subarray(fluxBefore, firstFluxFrom(track, start + duration)),
    ...track.subarray(0, firstFluxFrom(track, start + duration - TURN)),
  ];
  return {
    cells: survey.cellsAt(cell),
    previousBit: cell > 0 ? survey.cellsAt(cell - 1) >> (CELLS_PER_BYTE - 1) : 0,
    duration,
    flux: flux.map((position) => (position - start + TURN) % TURN),
    fluxBefore,
  };
}
