import 'fake-indexeddb/auto';
import { expect, test } from 'vitest';
import { assemble } from '$lib/asm';
import { Database } from '$lib/store/database';
import { LearnerStore } from '$lib/store/learner-store';
import { addressesOf, lineAt } from '$lib/ui/editor/source-map';

test('programs are stored for their learner, and one can be deleted', async () => {
  const database = new Database('programs');
  const [own, other] = [1, 2].map((learner) => new LearnerStore(database, learner));
  const program = { name: 'Seek', source: 'HLT', breakpoints: [1], openedAt: 5 };
  await own.saveProgram({ ...program, id: 'kept' });
  await own.saveProgram({ ...program, id: 'gone' });
  await own.deleteProgram('gone');
  expect(await own.loadPrograms()).toMatchObject([{ ...program, id: 'kept' }]);
  expect(await other.loadPrograms()).toEqual([]);
});

const ASSEMBLY = assemble('ORG 0E000H\nMVI A,1\n; a comment\nHLT\n');

test('a breakpoint on a line without code goes to the next instruction, if there is one', () => {
  expect(addressesOf(ASSEMBLY, [2, 3, 5])).toEqual([0xe000, 0xe002]);
});

test("a line is not marked while the memory holds another program's bytes", () => {
  expect(lineAt(ASSEMBLY, 0xe000, Uint8Array.of(0x3e, 1))).toBe(2);
  expect(lineAt(ASSEMBLY, 0xe000, Uint8Array.of(0x3e, 2))).toBeUndefined();
});
