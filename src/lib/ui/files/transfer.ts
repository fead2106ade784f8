// Files between the user's computer and the page.
import { m } from '../i18n';

const MEGABYTE = 1024 * 1024;
const NAME_LIMIT = 80;

export type Upload = { name: string; bytes: Uint8Array } | { refusal: string };

/** Looks at the size first, so that a huge file is refused without being read. */
export async function upload(file: File, limit: number): Promise<Upload> {
  const { name, size } = file;
  if (size > limit) {
    const most = limit >= MEGABYTE ? `${limit / MEGABYTE} MB` : `${limit / 1024} KB`;
    return { refusal: m.files_too_large({ name, limit: most }) };
  }
  try {
    return { name, bytes: new Uint8Array(await file.arrayBuffer()) };
  } catch {
    return { refusal: m.files_unreadable({ name }) };
  }
}

/** A label or a name from a diskette, as a file name that every system takes. */
export function safeName(text: string): string {
  const name = text.replace(/[^\p{L}\p{N} ._()+-]/gu, '_').replace(/^[. +-]+|[. ]+$/g, '');
  return name.slice(0, NAME_LIMIT) || 'file';
}

export function download(stem: string, ending: string, contents: Uint8Array | string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(
    new Blob([contents as BlobPart], { type: 'application/octet-stream' }),
  );
  link.download = `${safeName(stem)}.${ending}`;
  link.click();
  // The browser needs the address until the download has begun.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
