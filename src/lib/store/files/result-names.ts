// What a file's name says about it.

export function isZip(name: string): boolean {
  return /\.zip$/i.test(name);
}

/** What operating systems leave in folders and archives. */
export function isClutter(name: string): boolean {
  return /^(\.[^.].*|__MACOSX|Thumbs\.db|desktop\.ini)$/i.test(name);
}
