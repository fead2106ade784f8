import type { Plugin } from 'vite';

/**
 * Vitest turns each use of an imported name into a getter call, which more than halves the speed
 * of the simulation's inner loops. For the unit tests, this copies each import into a constant once.
 */
export function boundImports(): Plugin {
  return {
    name: 'mfa-lab:bound-imports',
    enforce: 'post',
    transform(code, id) {
      if (!/src\/lib\/(sim|chips|floppy|cards)\/.*\.ts$/.test(id)) return undefined;
      return {
        code: code.replace(
          /^import \{([^}]+)\} from (".+");$/gm,
          (_, names: string, path: string) => {
            const module = `module${path.replace(/\W/g, '_')}`;
            return `import * as ${module} from ${path}; const {${names.replaceAll(' as ', ': ')}} = ${module};`;
          },
        ),
        map: null,
      };
    },
  };
}
