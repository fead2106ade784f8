// From the files that a teacher is handed to grades. A bad file is a refusal, and stops no other.
import { unzipSync, type UnzipFileInfo } from 'fflate';
import { about, BenchError } from '$lib/bench/bench-error';
import { grade } from '$lib/course/class/grade';
import type { Graded } from '$lib/course/class/grades';
import type { Text } from '$lib/course/text';
import { FILE_LIMIT } from './json-file';
import { readResult } from './result';
import { isClutter, isZip } from './result-names';

const ENTRY_LIMIT = 10_000;

export interface NamedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface Refused {
  readonly refusal: Text;
}

function unzip({ name, bytes }: NamedFile): NamedFile[] {
  const refuse = (de: string, en: string): never => {
    throw new BenchError(about(name, { de, en }));
  };
  const wanted = (entry: UnzipFileInfo): boolean =>
    !entry.name.endsWith('/') && !entry.name.split('/').some(isClutter);
  let [entries, unpacked] = [0, 0];
  // A first pass reads only the sizes. Nothing is unpacked beyond the size that it states.
  const measure = (entry: UnzipFileInfo): boolean => {
    unpacked += Math.max(entry.size, entry.originalSize);
    if (unpacked > FILE_LIMIT)
      refuse('Entpackt ist das Archiv größer als 64 MB.', 'Unpacked, it is larger than 64 MB.');
    if (++entries > ENTRY_LIMIT)
      refuse('Das Archiv hat mehr als 10 000 Einträge.', 'It has more than 10,000 entries.');
    return false;
  };
  unzipSync(bytes, { filter: measure });
  const files = Object.entries(unzipSync(bytes, { filter: wanted }));
  if (files.length === 0) refuse('Das Archiv ist leer.', 'The archive is empty.');
  return files.map(([path, contents]) => ({ name: `${name}/${path}`, bytes: contents }));
}

/** The files in a zip, or else the file itself. */
export function unpack(file: NamedFile): (NamedFile | Refused)[] {
  if (!isZip(file.name)) return [file];
  try {
    return unzip(file);
  } catch (error) {
    const damaged = about(file.name, {
      de: 'Das Archiv ist beschädigt, verschlüsselt oder kein ZIP-Archiv.',
      en: 'The archive is damaged, encrypted or not a zip file.',
    });
    return [{ refusal: error instanceof BenchError ? error.remark : damaged }];
  }
}

export function gradeFile({ name, bytes }: NamedFile): Graded | Refused {
  try {
    return grade(readResult(name, bytes), name);
  } catch (error) {
    const damaged = about(name, { de: 'Die Datei ist beschädigt.', en: 'The file is damaged.' });
    return { refusal: error instanceof BenchError ? error.remark : damaged };
  }
}
