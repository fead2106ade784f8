// A shared bench as one word, `VERSION.CHECKSUM.DATA`, for a link's fragment or for a file.
// docs/assignments.md describes it.
import { deflateSync, strFromU8, strToU8 } from 'fflate';
import * as v from 'valibot';
import { Bench } from '$lib/bench/bench';
import { about, BenchError } from '$lib/bench/bench-error';
import { mix } from '$lib/bench/checksum';
import { DisketteBox } from '$lib/bench/diskette-box';
import { DRIVE_NAMES, type Setup } from '$lib/bench/setup';
import { situationOf } from '$lib/bench/situation';
import { type BenchSnapshot, restoreBench, saveBench } from '$lib/bench/snapshot';
import { drivePart } from '$lib/bench/wiring';
import { EQUIPMENT, type Equipment } from '$lib/course/worksheet';
import type { Drive } from '$lib/floppy/drive';
import { MS } from '$lib/sim/time';
import { fromBase64, inflateUpTo, toBase64, TooLarge } from './bench-bytes';
import { type Parcel, unwrapParcel } from './bench-parcel';
import { patched, patchOf } from './bench-patch';
import { DAMAGED, NEWER, TOO_LARGE } from './bench-refusals';
import { INSTRUMENTS, JOURNAL, SETUP } from './bench-schema';
import { CODED_DISKETTE, codeDiskette, readDiskette } from './bench-tracks';
import { type FileFormat, readJsonFile, writeJsonFile } from './json-file';

const VERSION = 1;
/** In bytes, once it is unpacked. */
export const UNPACKED_LIMIT = 32 * 1024 * 1024;
const ROM_LIMIT = 0x10000;
/** A whole turn of the diskette. */
const TRIAL_TIME = 200 * MS;

type DriveState = Drive['state'];

export interface SharedBench extends Parcel {
  /** The same wherever and however often it is opened. */
  readonly id: string;
  readonly equipment: readonly Equipment[];
}

const CONTENTS = v.object({
  equipment: v.array(v.string()),
  setup: SETUP,
  firmware: v.number(),
  rom: v.optional(v.pipe(v.string(), v.maxLength(2 * ROM_LIMIT))),
  journal: v.pipe(JOURNAL, v.maxLength(100)),
  instruments: v.optional(v.unknown()),
  circuit: v.optional(v.unknown()),
  diskettes: v.object({ A: v.optional(CODED_DISKETTE), B: v.optional(CODED_DISKETTE) }),
});

/** The file holds the same word as the link, so that an editor does not give a fault away. */
const FILE: FileFormat<{ bench: string }> = {
  kind: 'mfa-lab-bench',
  version: VERSION,
  schema: v.object({ bench: v.string() }),
};

const checksumOf = (bytes: Uint8Array): string => (bytes.reduce(mix, 1) >>> 0).toString(36);

/** Just switched on. Whatever equals this is left out. */
function freshWith(setup: Setup): BenchSnapshot {
  const bench = new Bench();
  bench.rack.change({ ...setup, power: false });
  bench.perform({ kind: 'power', on: true });
  return saveBench(bench);
}

export function writeBenchCode(
  { snapshot, diskettes }: Parcel,
  equipment: readonly Equipment[],
  withRom: boolean,
): string {
  const { setup, ownRom, journal } = snapshot;
  const fresh = freshWith(setup);
  const coded = DRIVE_NAMES.map((name) => {
    const state = diskettes[name];
    // A head in the middle of a track must go on with the very flux change that is due.
    const { motorOn, readCylinder } = snapshot.circuit.parts[drivePart(name)].state as DriveState;
    const underHead = ({ cylinder }: { cylinder: number }): boolean =>
      motorOn && Math.abs(cylinder - readCylinder) < 1;
    return [name, state && codeDiskette(state, underHead)];
  });
  const contents = {
    equipment,
    setup,
    // Without the ROM that it was running, the processor is reset as for another firmware.
    firmware: ownRom && !withRom ? 0 : snapshot.firmware,
    rom: ownRom && withRom ? toBase64(ownRom) : undefined,
    journal,
    instruments: patchOf(snapshot.instruments, fresh.instruments),
    circuit: patchOf(snapshot.circuit, fresh.circuit),
    diskettes: Object.fromEntries(coded),
  };
  const json = strToU8(JSON.stringify(contents));
  if (json.length > UNPACKED_LIMIT) throw new BenchError(TOO_LARGE);
  const packed = deflateSync(json, { level: 9 });
  return [VERSION, checksumOf(packed), toBase64(packed)].join('.');
}

function unpack(id: string, packed: Uint8Array): SharedBench {
  const contents = v.parse(CONTENTS, JSON.parse(strFromU8(inflateUpTo(packed, UNPACKED_LIMIT))));
  const { setup, firmware, rom, journal, diskettes } = contents;
  const fresh = freshWith(setup);
  const snapshot = {
    ...fresh,
    setup,
    firmware,
    journal,
    ownRom: rom ? fromBase64(rom) : null,
    instruments: patched(fresh.instruments, contents.instruments),
    circuit: patched(fresh.circuit, contents.circuit),
  } as unknown as BenchSnapshot;
  v.assert(INSTRUMENTS, snapshot.instruments);
  v.assert(v.pipe(v.number(), v.minValue(0)), snapshot.circuit.now);
  return {
    id,
    equipment: [...new Set(contents.equipment)].flatMap(
      (name) => EQUIPMENT.find((item) => item === name) ?? [],
    ),
    snapshot,
    diskettes: {
      A: diskettes.A && readDiskette(diskettes.A),
      B: diskettes.B && readDiskette(diskettes.B),
    },
  };
}

function tryOut(parcel: Parcel): void {
  const box = new DisketteBox();
  const bench = restoreBench(unwrapParcel(parcel, box), { box });
  situationOf(bench);
  bench.run(TRIAL_TIME);
  situationOf(bench);
  bench.instruments.scope.screen();
  saveBench(bench);
}

/**
 * Throws a `BenchError` that names the cause. It runs the bench for a moment, and no schema can
 * promise that this ends, so call it where it can be stopped.
 */
export function readBenchCode(code: string): SharedBench {
  const [version, checksum, data = ''] = code.replace(/\s|%20|%0A|%0D/gi, '').split('.');
  if (Number(version) > VERSION) throw new BenchError(NEWER);
  try {
    // Mail programs take the bracket or the comma after a link for a part of it.
    const packed = fromBase64(/^[\w-]*/.exec(data)![0]);
    if (version !== String(VERSION) || checksumOf(packed) !== checksum) throw new RangeError();
    const shared = unpack(`${checksum}-${packed.length.toString(36)}`, packed);
    tryOut(shared);
    return shared;
  } catch (error) {
    throw new BenchError(error instanceof TooLarge ? TOO_LARGE : DAMAGED);
  }
}

export function writeBenchFile(code: string): string {
  return writeJsonFile(FILE, { bench: code });
}

export function readBenchFile(name: string, bytes: Uint8Array): SharedBench {
  const { bench } = readJsonFile(FILE, name, bytes);
  try {
    return readBenchCode(bench);
  } catch (error) {
    throw new BenchError(about(name, (error as BenchError).remark));
  }
}
