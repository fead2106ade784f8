import { erase, type Patch, type Spot, underMagnet, underScratch } from './damage';
import { type Lay, TRUE_LAY } from './geometry';
import type { Track } from './track';

export type { Track };

/** Cylinders are counted at 48 tpi. The odd tracks of a 96 tpi drive lie on 0.5, 1.5 and so on. */
export interface TrackPlace {
  readonly cylinder: number;
  readonly side: number;
}

export interface RecordedTrack extends TrackPlace {
  readonly track: Track;
}

const SIDES = 2;

const slotOf = (cylinder: number, side: number): number => 2 * cylinder * SIDES + side;

/** A magnetic surface in its jacket. It knows nothing of sectors, and is blank when new. */
export class Diskette {
  /** Whether the notch is covered. */
  writeProtected = false;
  /** On an alignment diskette: the analogue tracks that nothing has spoilt yet. */
  patterns: readonly TrackPlace[] | null = null;
  private surface: (Track | null)[] = [];
  private lays: Lay[] = [];
  private scratched: readonly Spot[] = [];
  /** Where the coating is gone. */
  private bare: Patch[] = [];

  constructor(
    public id: string,
    public label = '',
  ) {}

  /** Null where nothing is recorded. */
  track(cylinder: number, side: number): Track | null {
    return this.surface[slotOf(cylinder, side)] ?? null;
  }

  lay(cylinder: number, side: number): Lay {
    return this.lays[slotOf(cylinder, side)] ?? TRUE_LAY;
  }

  /** What falls on a scratch is lost. */
  setTrack(cylinder: number, side: number, track: Track | null, lay = TRUE_LAY): void {
    this.patterns &&= this.patterns.filter((at) => at.cylinder !== cylinder || at.side !== side);
    this.lays[slotOf(cylinder, side)] = lay;
    this.surface[slotOf(cylinder, side)] = this.bare
      .filter((patch) => patch.cylinder === Math.floor(cylinder) && patch.side === side)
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
      if (track) yield { cylinder: Math.floor(index / SIDES) / 2, side: index % SIDES, track };
    }
  }

  /** The recording on a sound coating. Cheap: the two share their tracks until one is written. */
  copy(id: string): Diskette {
    const copy = new Diskette(id, this.label);
    copy.writeProtected = this.writeProtected;
    copy.patterns = this.patterns;
    copy.surface = [...this.surface];
    copy.lays = [...this.lays];
    return copy;
  }

  private wipe(patches: readonly Patch[]): void {
    for (const patch of patches) {
      const { side } = patch;
      for (const cylinder of [patch.cylinder, patch.cylinder + 0.5]) {
        const rest = erase(this.track(cylinder, side), patch);
        this.setTrack(cylinder, side, rest, this.lay(cylinder, side));
      }
    }
  }
}
