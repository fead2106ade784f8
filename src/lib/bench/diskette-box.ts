import { Diskette } from '$lib/floppy/diskette';

/** All of a learner's diskettes, in a drive or not. It outlives any one set-up of the bench. */
export class DisketteBox {
  private readonly diskettes = new Map<string, Diskette>();

  constructor(diskettes: Iterable<Diskette> = []) {
    for (const diskette of diskettes) this.add(diskette);
  }

  get all(): Diskette[] {
    return [...this.diskettes.values()];
  }

  /** Diskettes are numbered as they come. */
  get nextId(): string {
    return String(Math.max(0, ...this.all.map(({ id }) => Number(id) || 0)) + 1);
  }

  get(id: string): Diskette | undefined {
    return this.diskettes.get(id);
  }

  add(diskette: Diskette): Diskette {
    this.diskettes.set(diskette.id, diskette);
    return diskette;
  }

  /** A diskette as it comes from the factory. One that is still so is used again, unless in use. */
  unwrap(inUse: readonly (Diskette | null)[]): Diskette {
    const spare = this.all.find((diskette) => isNew(diskette) && !inUse.includes(diskette));
    return spare ?? this.add(new Diskette(this.nextId));
  }
}

function isNew(diskette: Diskette): boolean {
  return !diskette.writeProtected && !diskette.label && [...diskette.tracks()].length === 0;
}
