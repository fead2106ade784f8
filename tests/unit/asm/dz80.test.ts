import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { assemble, INSTRUCTIONS } from '$lib/asm';

const DATA = [[], ['34H'], ['1234H']];

/** The instructions that dz80 finds, in our spelling. It writes the address 1234H as X1234. */
function dz80(code: Uint8Array) {
  const cwd = mkdtempSync(join(tmpdir(), 'mfa-lab-'));
  try {
    writeFileSync(join(cwd, 'code.bin'), code);
    execFileSync('dz80', ['-85', '-b', '-d', 'code.bin'], { cwd });
    const listing = readFileSync(join(cwd, 'code.d85'), 'latin1').toUpperCase();
    return [...listing.matchAll(/^\w*:?\t(.*?)\t+; [0-9A-F]{4} /gm)].map(([, text]) =>
      text.replace('\t', ' ').replace('X1234', '1234H'),
    );
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

it('agrees with dz80 on every documented opcode', ({ skip }) => {
  skip(spawnSync('dz80').error !== undefined, 'dz80 (Debian package d52) is not installed');
  const lines = INSTRUCTIONS.filter(({ documented }) => documented).map(
    ({ mnemonic, operands, dataBytes }) =>
      `${mnemonic} ${[...operands, ...DATA[dataBytes]].join()}`.trim(),
  );
  // dz80 takes 00 and FF at either end of a file for unused memory.
  const program = ['HLT', ...lines, 'HLT'];

  expect(lines).toHaveLength(246);
  expect(dz80(assemble(program.join('\n')).bytes)).toEqual(program);
});
