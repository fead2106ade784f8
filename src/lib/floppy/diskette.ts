import { erase, type Patch, type Spot, underMagnet, underScratch } from './damage';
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
  private scratched: readonly Spot[] = [];
  /** Where the coating is gone. */
  private bare: Patch[] = [];

  constructor(
    public id: string,
    public label = '',
  ) {}

  /** Null where nothing is recorded. */
  track(cylinder: number, side: number): Track | null {
    return this.surface[cylinder * SIDES + side] ?? null;
  }

  /** What falls on a scratch is lost. */
  setTrack(cylinder: number, side: number, track: Track | null): void {
    this.surface[cylinder * SIDES + side] = this.bare
      .filter((patch) => patch.cylinder === cylinder && patch.side === side)
      .reduce(erase, track);
  }

  get scratches(): readonly Spot[] {
    return this.scratched;
  }

  /** Destroys the coating for good. */
  scratch(spot: Spot): void {
    const patches = underScratch(spot);
    this.scratched = [...this.scratched, spot];
    this.bare.push(...patches);
    this.wipe(patches);
  }

  /** Wipes the flux under a magnet, whatever the notch says. The coating can be written again. */
  touchWithMagnet(spot: Spot): void {
    this.wipe(underMagnet(spot));
  }

  /** The recorded tracks, from the outermost cylinder inwards. */
  *tracks(): Iterable<RecordedTrack> {
    for (const [index, track] of this.surface.entries()) {
      if (track) yield { cylinder: Math.floor(index / SIDES), side: index % SIDES, track };
    }
  }

  /** The recording on a sound coating. Cheap: the two share their tracks until one is written. */
  copy(id: string): Diskette {
    const copy = new Diskette(id, this.label);
    copy.writeProtected = this.writeProtected;
    copy.surface = [...this.surface];
    return copy;
  }

  private wipe(patches: readonly Patch[]): void {
    for (const patch of patches) {
      const { cylinder, side } = patch;
      this.setTrack(cylinder, side, erase(this.track(cylinder, side), patch));
    }
  }
}
