import { fail, type Diagnostics, type Position } from './diagnostics';
import { parse, type Statement } from './statement';

/** Gives the text of an included file by its name as written, or nothing if there is none. */
export type IncludeReader = (name: string) => string | undefined;

/** In characters. An included file counts each time it is included. */
export const MAX_SOURCE_LENGTH = 1_000_000;

const MAX_INCLUDE_DEPTH = 16;

/** Ctrl-Z, with which CP/M and DOS editors end a file. */
const END_OF_FILE = '\x1a';

function linesOf(text: string): string[] {
  const [content] = text.replace(/^\uFEFF/, '').split(END_OF_FILE, 1);
  return content.split(/\r\n?|\n/);
}

/** Parses a source and the files that it includes into one list. END ends the file it is in. */
export function readStatements(
  source: string,
  fileName: string,
  include: IncludeReader | undefined,
  diagnostics: Diagnostics,
): Statement[] {
  const statements: Statement[] = [];
  const openFiles: string[] = [];
  let length = 0;

  function readFile(file: string, content: string, from: Position): void {
    length += content.length;
    if (length > MAX_SOURCE_LENGTH) {
      const limit = MAX_SOURCE_LENGTH.toLocaleString('en');
      diagnostics.abort(from, 'too-large', `The source has more than ${limit} characters.`);
    }
    openFiles.push(file);
    for (const [index, text] of linesOf(content).entries()) {
      const statement: Statement = { file, line: index + 1, text, operands: [] };
      statements.push(statement);
      diagnostics.attempt(() => {
        parse(statement);
        if (statement.operation?.text === 'INCLUDE') readIncluded(statement);
      });
      if (statement.operation?.text === 'END') break;
    }
    openFiles.pop();
  }

  function readIncluded({ operands: [[name, surplus]] }: Statement): void {
    if (name.kind !== 'string' || surplus) {
      fail(name, 'bad-operand', 'INCLUDE needs a file name in quotes.');
    }
    if (openFiles.includes(name.text)) {
      fail(name, 'recursive-include', `"${name.text}" includes itself.`);
    }
    if (openFiles.length > MAX_INCLUDE_DEPTH) {
      fail(name, 'recursive-include', `Includes can be nested ${MAX_INCLUDE_DEPTH} deep at most.`);
    }
    const content =
      include?.(name.text) ?? fail(name, 'include-not-found', `There is no file "${name.text}".`);
    readFile(name.text, content, name);
  }

  readFile(fileName, source, { file: fileName, line: 1, column: 1 });
  return statements;
}
