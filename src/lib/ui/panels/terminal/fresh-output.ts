const linesOf = (screen: string): string[] =>
  screen
    .trimEnd()
    .split('\n')
    .map((line) => line.trimEnd());

/** The words that have been printed between two looks at a screen, which may have scrolled. */
export function freshOutput(screen: string, before: string): string {
  const [now, old] = [linesOf(screen), linesOf(before)];
  const open = old.pop()!;
  const scrolled = old.findIndex((_, top) =>
    old.slice(top).every((line, row) => line === now[row]),
  );
  const [first = '', ...rest] = now.slice(scrolled < 0 ? 0 : old.length - scrolled);
  return (
    [first.startsWith(open) ? first.slice(open.length) : first, ...rest]
      // Rules and progress bars have nothing to say.
      .filter((line) => /[a-z\d]/i.test(line))
      .map((line) => line.trim().replace(/\s+/g, ' '))
      .join('\n')
  );
}
