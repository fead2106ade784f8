import { Diskette } from '$lib/floppy/diskette';
import { BenchError } from './bench-error';

export const LABEL_LIMIT = 40;

/** All of a learner's diskettes, in a drive or not. It outlives any one set-up of the bench. */
export class DisketteBox {
  private readonly diskettes = new Map<string, Diskette>();

  /** Deleted ones, which can be had back for as long as this box lasts. */
  private readonly bin = new Map<string, Diskette>();

  constructor(diskettes: Iterable<Diskette> = []) {
    for (const diskette of diskettes) this.add(diskette);
  }

  get all(): Diskette[] {
    return [...this.diskettes.values()].sort((a, b) => Number(a.id) - Number(b.id));
  }

  /** Diskettes are numbered as they come. */
  get nextId(): string {
    const ids = [...this.diskettes.keys(), ...this.bin.keys()];
    return String(Math.max(0, ...ids.map((id) => Number(id) || 0)) + 1);
  }

  get(id: string): Diskette | undefined {
    return this.diskettes.get(id);
  }

  /** Like `get`, but there must be such a diskette. */
  take(id: string): Diskette {
    const diskette = this.get(id);
    if (diskette) return diskette;
    throw new BenchError({
      de: `In der Box ist keine Diskette ${id}.`,
      en: `There is no diskette ${id} in the box.`,
    });
  }

  delete(id: string): void {
    this.bin.set(id, this.take(id));
    this.diskettes.delete(id);
  }

  undelete(id: string): void {
    this.add(this.bin.get(id) ?? this.take(id));
    this.bin.delete(id);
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
  const { writeProtected, label, scratches, patterns } = diskette;
  if (writeProtected || label || patterns) return false;
  return scratches.length + [...diskette.tracks()].length === 0;
}
