// The three files of the manual's exercises, and what the diskette in drive A says about them.
import { PAGE_SIZE, type StoredFile } from '$lib/bench/contents';
import { hex } from '$lib/bench/hex';
import type { Situation } from '$lib/bench/situation';
import type { Condition, Text } from '$lib/course';
import { condition } from '../conditions';
import { LOADED } from '../drive-conditions';

export interface Range {
  readonly start: number;
  readonly stop: number;
}

export interface ExerciseFile extends Range {
  readonly id: string;
  readonly name: string;
  readonly blocks: number;
}

export const FILES: readonly ExerciseFile[] = [
  { id: 'uebung1', name: 'UEBUNG1.FDC', start: 0x1000, stop: 0x2fff, blocks: 2 },
  { id: 'uebung2', name: 'UEBUNG2.FDC', start: 0x1000, stop: 0x1fff, blocks: 1 },
  { id: 'uebung3', name: 'UEBUNG3.FDC', start: 0x1000, stop: 0x1000, blocks: 1 },
];

export const stopOf = ({ start, length }: StoredFile): number => start + length - 1;

export function stored({ drives }: Situation, { name }: ExerciseFile): StoredFile | undefined {
  return drives.A.directory?.files.find((file) => file.name === name);
}

export const hasDirectory = condition(({ drives }) => drives.A.directory !== null, {
  de: 'In Laufwerk A steckt keine formatierte Diskette.',
  en: 'There is no formatted diskette in drive A.',
});

export const READABLE: readonly Condition[] = [...LOADED, hasDirectory];

export function onDiskette(file: ExerciseFile): Condition {
  const [start, stop] = [hex(file.start, 4), hex(file.stop, 4)];
  return condition((situation) => stored(situation, file) !== undefined, {
    de: `\`${file.name}\` steht nicht auf der Diskette in A. Speichere es mit SAVE, von \`${start}\` bis \`${stop}\`.`,
    en: `\`${file.name}\` is not on the diskette in A. Store it with SAVE, from \`${start}\` to \`${stop}\`.`,
  });
}

/** The memory from this page boundary on holds the file's data, as far as it fills whole pages. */
export const inMemoryAt = (file: ExerciseFile, address: number, miss: Text): Condition =>
  condition((situation) => {
    const pages = stored(situation, file)?.pages;
    const first = address / PAGE_SIZE;
    return pages?.every((sum, page) => sum === situation.memory[first + page]) ?? false;
  }, miss);
