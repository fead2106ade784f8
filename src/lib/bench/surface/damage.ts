import type { Diskette } from '$lib/floppy/diskette';
import { TURN } from '$lib/floppy/track';
import type { Bench } from '../bench';
import { BenchError } from '../bench-error';
import type { DriveName } from '../setup';

export const DEGREES = 360;
export const SCRATCH_LIMIT = 50;

export type Harm = 'magnet' | 'scratch';

export interface DamageAction {
  kind: 'surface-damage';
  harm: Harm;
  drive: DriveName;
  side: number;
  cylinder: number;
  /** From the index, in the direction of reading. */
  degrees: number;
  /** The diskette goes back in the box unharmed, and a copy takes its place. */
  onCopy: boolean;
}

export function damage(bench: Bench, action: DamageAction): void {
  const { harm, drive: name, side, cylinder, degrees, onCopy } = action;
  const drive = bench.rack.drives[name];
  if (!drive.diskette) {
    throw new BenchError({
      de: `In Laufwerk ${name} steckt keine Diskette.`,
      en: `There is no diskette in drive ${name}.`,
    });
  }
  const diskette = onCopy ? swapForCopy(bench, name, drive.diskette) : drive.diskette;
  const spot = { side, cylinder, position: Math.round((degrees / DEGREES) * TURN) % TURN };
  if (harm === 'magnet') diskette.touchWithMagnet(spot);
  else if (diskette.scratches.length < SCRATCH_LIMIT) diskette.scratch(spot);
  else {
    throw new BenchError({
      de: `Mehr als ${SCRATCH_LIMIT} Kratzer passen nicht auf eine Diskette.`,
      en: `A diskette takes no more than ${SCRATCH_LIMIT} scratches.`,
    });
  }
  drive.senseDiskette();
}

function swapForCopy(bench: Bench, name: DriveName, original: Diskette): Diskette {
  const drive = bench.rack.drives[name];
  // The original might be left half written.
  if (drive.selected && drive.motorOn) {
    throw new BenchError({
      de: `Laufwerk ${name} läuft. Warte mit dem Kopieren, bis es steht.`,
      en: `Drive ${name} is running. Let it stop before you copy.`,
    });
  }
  const copy = bench.box.add(original.copy(bench.box.nextId));
  copy.writeProtected = false;
  drive.insert(copy, drive.upsideDown);
  bench.note({ kind: 'insert', drive: name });
  return copy;
}
