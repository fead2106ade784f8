import type { OutlineEntry } from './outline';

const SOLUTIONS = import.meta.glob<string>('/content/**/solution.bench', {
  query: '?raw',
  import: 'default',
});

/** A sheet without tasks has none. */
export async function loadSolution({ folder }: OutlineEntry): Promise<string> {
  return (await SOLUTIONS[`${folder}/solution.bench`]?.()) ?? '';
}
