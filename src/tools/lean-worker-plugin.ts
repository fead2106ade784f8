import { resolve } from 'node:path';
import { normalizePath, type Plugin, type Rolldown } from 'vite';

const ENTRY = /bench\.worker\.ts/;
const LATE = normalizePath(resolve('src/lib/bench/files/converters.late.ts'));

/** The entry stays alone: Safari would run it a second time if a later chunk imported from it. */
const codeSplitting: Rolldown.CodeSplittingOptions = {
  groups: [{ name: 'bench', tags: ['$initial'], test: (id) => !ENTRY.test(id) }],
};

/** Lets the bench's worker start without the assembler and the diskette image formats. */
export function leanWorker(): Plugin {
  let isBench = false;
  return {
    name: 'mfa-lab:lean-worker',
    enforce: 'pre',
    options({ input }) {
      isBench = ENTRY.test(JSON.stringify(input));
    },
    resolveId: {
      filter: { id: /\/converters(\.ts)?$/ },
      handler: (_, importer) => (isBench && importer !== LATE ? LATE : null),
    },
    outputOptions: (options) => (isBench ? { ...options, codeSplitting } : null),
  };
}
