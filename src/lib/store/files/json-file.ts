// What backups, results and saved benches have in common: JSON text that says what it is.
import * as v from 'valibot';
import { about, BenchError } from '$lib/bench/bench-error';
import { decodeText } from '$lib/bench/files/text';

export const FILE_LIMIT = 64 * 1024 * 1024;

const KINDS = {
  'mfa-lab-backup': { de: 'eine Sicherung', en: 'a backup' },
  'mfa-lab-result': { de: 'eine Ergebnisdatei', en: 'a result file' },
  'mfa-lab-bench': { de: 'ein gespeicherter Aufbau', en: 'a saved bench' },
} as const;
type Kind = keyof typeof KINDS;

export interface FileFormat<T> {
  readonly kind: Kind;
  /** The newest that this release knows. */
  readonly version: number;
  readonly schema: v.GenericSchema<unknown, T>;
}

const ENVELOPE = v.object({
  format: v.picklist(Object.keys(KINDS) as Kind[]),
  version: v.pipe(v.number(), v.integer(), v.minValue(1)),
});

/** Plain ASCII, so that no editor's code page can harm it. */
export function writeJsonFile({ kind, version }: FileFormat<unknown>, contents: object): string {
  return JSON.stringify({ format: kind, version, ...contents }).replace(
    /[\u007f-\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Throws a `BenchError` that names the file and the cause. */
export function readJsonFile<T>(format: FileFormat<T>, name: string, bytes: Uint8Array): T {
  const refuse = (de: string, en: string): never => {
    throw new BenchError(about(name, { de, en }));
  };
  const wanted = KINDS[format.kind];
  const foreign = (): never =>
    refuse(`Das ist k${wanted.de} von MFA Lab.`, `This is not ${wanted.en} of MFA Lab.`);
  if (bytes.length > FILE_LIMIT)
    refuse('Die Datei ist größer als 64 MB.', 'The file is larger than 64 MB.');
  const text = decodeText(bytes).trim();
  if (text === '') refuse('Die Datei ist leer.', 'The file is empty.');

  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    if (!text.includes('"mfa-lab-')) foreign();
    refuse('Die Datei ist abgeschnitten oder beschädigt.', 'The file is cut short or damaged.');
  }
  if (!v.is(ENVELOPE, json)) return foreign();
  if (json.format !== format.kind) {
    const found = KINDS[json.format];
    refuse(`Das ist ${found.de}, k${wanted.de}.`, `This is ${found.en}, not ${wanted.en}.`);
  }
  if (json.version > format.version) {
    refuse(
      'Die Datei stammt von einer neueren Version von MFA Lab.',
      'The file comes from a newer version of MFA Lab.',
    );
  }
  const result = v.safeParse(format.schema, json, { abortEarly: true });
  if (result.success) return result.output;
  const place = v.getDotPath(result.issues[0])?.slice(0, 80) ?? '?';
  return refuse(`Die Datei ist beschädigt, bei ${place}.`, `The file is damaged, at ${place}.`);
}
