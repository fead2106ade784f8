// A backup: all the work of one learner or of several. docs/backup.md describes the format.
import * as v from 'valibot';
import { about, BenchError } from '$lib/bench/bench-error';
import type { Remark } from '$lib/floppy/remark';
import { type LearnerWork, type Work, WORK_TABLES, workFrom, type WorkTable } from '../merge/work';
import { tidyName } from '../roster';
import { Packer } from './backup-packing';
import { ROW_READERS } from './backup-parts';
import { TooLarge } from './bench-bytes';
import { FILE_LIMIT, type FileFormat, readJsonFile, writeJsonFile } from './json-file';

const SCHEMA = v.object({
  savedAt: v.pipe(v.string(), v.isoTimestamp()),
  learners: v.pipe(
    v.array(
      v.object({
        uid: v.string(),
        name: v.string(),
        work: v.object(v.entriesFromList(WORK_TABLES, v.array(v.string()))),
      }),
    ),
    v.minLength(1),
    v.maxLength(1000),
  ),
});

const BACKUP: FileFormat<v.InferOutput<typeof SCHEMA>> = {
  kind: 'mfa-lab-backup',
  version: 1,
  schema: SCHEMA,
};

/** Rows that are alike pack well together; and damage to one packet spares the others. */
const PACKET_OF: { readonly [Name in WorkTable]?: (row: Work[Name][number]) => string } = {
  answers: ({ sheet }) => sheet,
  benches: ({ place }) => place,
  tracks: ({ diskette, cylinder }) => `${diskette} ${Math.floor(cylinder / 10)}`,
  programs: ({ id }) => id,
  exercises: ({ id }) => id,
};

/** In milliseconds. Trying out a class's benches takes a while, and the page must not freeze. */
const BURST = 100;

const TOO_MUCH: Remark = {
  de: 'Das ist mehr, als eine Sicherung fassen kann (64 MB, entpackt 384 MB).',
  en: 'This is more than a backup can hold (64 MB, or 384 MB unpacked).',
};

export interface BackedUpLearner extends LearnerWork {
  /** The tables in which something is damaged, and has been left out. */
  readonly damaged: readonly WorkTable[];
}

export interface Backup {
  readonly savedAt: Date;
  readonly learners: readonly BackedUpLearner[];
}

function packetsOf<Name extends WorkTable>(work: Work, table: Name): unknown[][] {
  const packets = new Map<string | undefined, unknown[]>();
  for (const row of work[table]) {
    const key = PACKET_OF[table]?.(row);
    packets.set(key, [...(packets.get(key) ?? []), row]);
  }
  return [...packets.values()];
}

/** Throws a `BenchError` rather than write what `readBackup` would refuse. */
export function writeBackup(all: readonly LearnerWork[], savedAt = new Date()): string {
  const packer = new Packer();
  const learners = all.map(({ uid, name, work }) => ({
    uid,
    name,
    work: workFrom((table) => packetsOf(work, table).map((rows) => packer.pack(rows))),
  }));
  const text = writeJsonFile(BACKUP, { savedAt, learners });
  if (text.length > FILE_LIMIT || packer.overfull) throw new BenchError(TOO_MUCH);
  return text;
}

/** The rows that are sound, and null for each packet or row that is not. */
function readPacket(packer: Packer, table: WorkTable, packet: string): unknown[] {
  const ifSound = (row: unknown): unknown => {
    try {
      return ROW_READERS[table](row);
    } catch {
      return null;
    }
  };
  try {
    return v.parse(v.array(v.unknown()), packer.unpack(packet)).map(ifSound);
  } catch (error) {
    if (error instanceof TooLarge) throw error;
    return [null];
  }
}

async function readWork(
  packer: Packer,
  packets: Record<WorkTable, string[]>,
): Promise<Pick<BackedUpLearner, 'work' | 'damaged'>> {
  const rows = new Map<WorkTable, unknown[]>();
  let rested = performance.now();
  for (const table of WORK_TABLES) {
    const read: unknown[][] = [];
    for (const packet of packets[table]) {
      read.push(readPacket(packer, table, packet));
      if (performance.now() - rested < BURST) continue;
      await new Promise((resolve) => setTimeout(resolve));
      rested = performance.now();
    }
    rows.set(table, read.flat());
  }
  return {
    work: workFrom((table) => rows.get(table)!.filter(Boolean)),
    damaged: WORK_TABLES.filter((table) => rows.get(table)!.includes(null)),
  };
}

/** Throws a `BenchError` that names the file and the cause. */
export async function readBackup(fileName: string, bytes: Uint8Array): Promise<Backup> {
  const file = readJsonFile(BACKUP, fileName, bytes);
  const packer = new Packer();
  const learners: BackedUpLearner[] = [];
  try {
    for (const { uid, name, work } of file.learners)
      learners.push({ uid, name: tidyName(name), ...(await readWork(packer, work)) });
  } catch (error) {
    throw error instanceof TooLarge ? new BenchError(about(fileName, TOO_MUCH)) : error;
  }
  return { savedAt: new Date(file.savedAt), learners };
}
