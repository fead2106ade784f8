import type { Diskette } from '$lib/floppy/diskette';
import type { DriveAction } from '../actions';
import type { Bench } from '../bench';
import { BenchError } from '../bench-error';
import { readDiskette } from '../files/diskettes';
import { DRIVE_NAMES, type DriveName, toggled } from '../setup';
import type { Handlers } from './handlers';

function setCable({ rack }: Bench, drive: DriveName, on: boolean): void {
  rack.change({ drives: toggled(rack.setup.drives, drive, on) });
}

/** Only the last drive on the cable keeps its terminator. */
function terminate({ rack }: Bench): void {
  const connected = DRIVE_NAMES.filter((drive) => rack.setup.drives.includes(drive));
  for (const drive of connected) rack.drives[drive].setTerminator(drive === connected.at(-1));
}

export function eject(bench: Bench, drive: DriveName): void {
  bench.rack.drives[drive].setLever(false);
  if (bench.rack.drives[drive].eject()) bench.note({ kind: 'eject', drive });
}

function insert(bench: Bench, drive: DriveName, diskette: Diskette, upsideDown = false): void {
  const { drives } = bench.rack;
  for (const other of DRIVE_NAMES) {
    if (other === drive || drives[other].diskette === diskette) eject(bench, other);
  }
  drives[drive].insert(diskette, upsideDown);
  drives[drive].setLever(false);
  bench.note({ kind: 'insert', drive });
}

export function insertAndClose(bench: Bench, drive: DriveName, diskette: Diskette): void {
  insert(bench, drive, diskette);
  bench.rack.drives[drive].setLever(true);
}

function newDiskette({ box, rack }: Bench): Diskette {
  return box.unwrap(DRIVE_NAMES.map((drive) => rack.drives[drive].diskette));
}

export function disketteIn({ rack }: Bench, drive: DriveName): Diskette {
  const { diskette } = rack.drives[drive];
  if (!diskette) throw new BenchError(`There is no diskette in drive ${drive}`);
  return diskette;
}

export const DRIVE_HANDLERS: Handlers<DriveAction> = {
  'drive-connect'(bench, { drive }) {
    bench.rack.drives[drive].setSelectJumper(drive === 'A' ? 0 : 1);
    setCable(bench, drive, true);
    terminate(bench);
  },
  'drive-disconnect'(bench, { drive }) {
    setCable(bench, drive, false);
    terminate(bench);
  },
  'drive-cable': (bench, { drive, on }) => setCable(bench, drive, on),
  'drive-terminator': ({ rack }, { drive, on }) => rack.drives[drive].setTerminator(on),
  'drive-select': ({ rack }, { drive, line }) => {
    if (line >= rack.drives[drive].model.selectLines) {
      throw new BenchError({
        de: `Laufwerk ${drive} hat nur die Brücken DS0 und DS1.`,
        en: `Drive ${drive} has only the jumpers DS0 and DS1.`,
      });
    }
    rack.drives[drive].setSelectJumper(line);
  },
  'drive-lever': ({ rack }, { drive, closed }) => rack.drives[drive].setLever(closed),
  'disk-blank': (bench, { drive }) => insertAndClose(bench, drive, newDiskette(bench)),
  'disk-load'(bench, { drive, name, bytes }) {
    const { diskette, warnings } = readDiskette(name, bytes, bench.box.nextId);
    insertAndClose(bench, drive, bench.box.add(diskette));
    return warnings;
  },
  'disk-insert'(bench, { drive, id, upsideDown }) {
    insert(bench, drive, id === null ? newDiskette(bench) : bench.box.take(id), upsideDown);
  },
  'disk-eject': (bench, { drive }) => eject(bench, drive),
  'disk-protect'(bench, { drive, on }) {
    disketteIn(bench, drive).writeProtected = on;
    bench.rack.drives[drive].senseDiskette();
  },
};
