import type { Track } from './track';

export type { Track };

export interface RecordedTrack {
  readonly cylinder: number;
  readonly side: number;
  readonly track: Track;
}

const SIDES = 2;

/** A magnetic surface in its jacket. It knows nothing of sectors, and is blank when new. */
export class Diskette {
  /** Whether the notch is covered. */
  writeProtected = false;
  private surface: (Track | null)[] = [];

  constructor(
    public id: string,
    public label = '',
  ) {}

  /** Null where nothing is recorded. */
  track(cylinder: number, side: number): Track | null {
    return this.surface[cylinder * SIDES + side] ?? null;
  }

  setTrack(cylinder: number, side: number, track: Track | null): void {
    this.surface[cylinder * SIDES + side] = track;
  }

  /** The recorded tracks, from the outermost cylinder inwards. */
  *tracks(): Iterable<RecordedTrack> {
    for (const [index, track] of this.surface.entries()) {
      if (track) yield { cylinder: Math.floor(index / SIDES), side: index % SIDES, track };
    }
  }

  /** Cheap, because the two share their tracks until one is written. */
  copy(id: string): Diskette {
    const copy = new Diskette(id, this.label);
    copy.writeProtected = this.writeProtected;
    copy.surface = [...this.surface];
    return copy;
  }
}
