/** Assembling for a learner: nothing is thrown, and each fault is told in German as well. */
import { assemble, type Assembly } from './assembler';
import { AssemblyError, type Diagnostic, type DiagnosticCode } from './diagnostics';
import { formsOf } from './instruction-set';
import { MAX_SOURCE_LENGTH } from './source';

export interface Complaint {
  readonly line: number;
  readonly column: number;
  /** Of the word or sign that is at fault. */
  readonly length: number;
  readonly message: { readonly de: string; readonly en: string };
}

export type Checked =
  | { readonly assembly: Assembly; readonly complaints: readonly [] }
  | { readonly assembly: null; readonly complaints: readonly Complaint[] };

const WORD = /^(?:[\w.?@]+|'[^']*'|"[^"]*"|\S)/u;
const LOOKS_HEXADECIMAL = /^[0-9A-F]+H?$/i;

/** "Beispiel: MVI B,12H." for the line's instruction. */
function example(line: string): string {
  const words = line
    .replace(/;.*/, '')
    .toUpperCase()
    .split(/[\s:]+/);
  const form = words.flatMap((word) => formsOf(word).slice(-1)).at(0);
  if (!form) return '';
  const operands = [...form.operands, ...[[], ['12H'], ['1234H']][form.dataBytes]];
  return ` Beispiel: ${`${form.mnemonic} ${operands.join()}`.trimEnd()}`;
}

function hexadecimalHint(word: string): string {
  if (!LOOKS_HEXADECIMAL.test(word)) return '';
  const digits = word.toUpperCase().replace(/H$/, '');
  return ` Als Hexadezimalzahl schreibst du ${/^\d/.test(digits) ? '' : '0'}${digits}H.`;
}

const GERMAN: Readonly<Record<DiagnosticCode, (word: string, line: string) => string>> = {
  'address-overflow': () => 'Das reicht über die letzte Adresse 0FFFFH hinaus.',
  'assertion-failed': () => 'Diese Bedingung ist nicht erfüllt.',
  'bad-character': (word) => `„${word}“ ist oder enthält ein Zeichen, das hier nicht erlaubt ist.`,
  'bad-number': (word) => `${word} ist keine Zahl.${hexadecimalHint(word)}`,
  'bad-operand': (word, line) => `„${word}“ passt hier nicht als Operand.${example(line)}`,
  'circular-definition': (word) => `${word} ist durch sich selbst definiert.`,
  'division-by-zero': () => 'Hier wird durch null geteilt.',
  'duplicate-symbol': (word) => `Der Name ${word} ist schon vergeben.`,
  'include-not-found': (word) => `Die Datei ${word} gibt es nicht.`,
  'operand-count': (word, line) => `${word} hat zu viele oder zu wenige Operanden.${example(line)}`,
  'out-of-range': () => 'Der Wert passt hier nicht: Ein Byte reicht bis 0FFH, ein Wort bis 0FFFFH.',
  overlap: () => 'Diese Adresse ist schon belegt. Prüfe die ORG-Anweisungen.',
  'recursive-include': (word) => `${word} bindet sich selbst ein oder liegt zu tief.`,
  'reserved-name': (word) => `${word} ist ein Register oder ein Operator und taugt nicht als Name.`,
  syntax: (word) => `Bei „${word}“ fehlt etwas: ein Name, ein Wert, ein Komma oder eine Klammer.`,
  'too-complex': () => 'Das ist zu tief verschachtelt.',
  'too-large': () =>
    `Die Zeile ist zu lang, oder der Text hat mehr als ${MAX_SOURCE_LENGTH} Zeichen.`,
  'too-many-errors': () => 'Zu viele Fehler. Der Assembler hört hier auf.',
  'unclosed-string': (word) => `Das schließende ${word} fehlt.`,
  'undefined-symbol': (word) => `${word} ist hier nicht definiert.${hexadecimalHint(word)}`,
  'unknown-instruction': (word) =>
    `„${word}“ ist kein 8085-Befehl. Eine Marke braucht einen Doppelpunkt.`,
};

function complain({ line, column, code, message }: Diagnostic, text = ''): Complaint {
  const word = WORD.exec(text.slice(column - 1))?.[0] ?? '';
  const de = GERMAN[code](word, text);
  return { line, column, length: word.length, message: { de, en: message } };
}

export function check(source: string): Checked {
  try {
    return { assembly: assemble(source), complaints: [] };
  } catch (error) {
    if (!(error instanceof AssemblyError)) throw error;
    const lines = source.split(/\r\n?|\n/);
    const complaints = error.diagnostics.map((fault) => complain(fault, lines[fault.line - 1]));
    return { assembly: null, complaints };
  }
}
