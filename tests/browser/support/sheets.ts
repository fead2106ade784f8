import { existsSync, readdirSync, readFileSync } from 'node:fs';

/** The sheets of a chapter of the FDC course in their order, each with its id and its solution. */
export function sheetsOf(chapter) {
  return readdirSync(`content/fdc/${chapter}`)
    .sort()
    .map((name) => {
      const read = (file) => {
        const path = `content/fdc/${chapter}/${name}/${file}`;
        return existsSync(path) ? readFileSync(path, 'utf8') : '';
      };
      const [, id] = /^export default \{\s+id: '(.+)'/m.exec(read('worksheet.ts'));
      return { id, solution: read('solution.bench') };
    });
}
