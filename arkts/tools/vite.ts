import { dirname, isAbsolute, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plugin, UserConfig } from 'vite';
import { CompileError, type Compiled } from '../compiler/index';
import { compileFile, isArkTS, isSystemModule, resolveInAnyCase, RUNTIME } from './files';

/** The start of the id of a module that stands for a system module. */
const STAND_IN = '\0arkts:';

/** Vite's own list. Giving one replaces it. */
const EXTENSIONS = ['.mjs', '.js', '.mts', '.ts', '.jsx', '.tsx', '.json'];

const pathOf = (id: string): string => id.replace(/\?.*/, '');

function standIn(specifier: string): string {
  const make = isSystemModule(specifier) ? 'systemModule' : 'missingPackage';
  return `import { ${make} } from '${RUNTIME}';
export const exports$ = ${make}(${JSON.stringify(specifier)});
export default exports$.default;`;
}

/** Lets Vite, Vitest and Storybook import `.ets` files, and the `.ts` files that those import. */
export function arkts(): Plugin {
  let root = process.cwd();
  let hot = false;
  /** The files that are known to be ArkTS. */
  const ours = new Set<string>();
  /** The packages that they import, and that are not installed. */
  const absent = new Set<string>();
  const isStandIn = (id: string): boolean => id.startsWith(STAND_IN) || absent.has(id);
  const cache = new Map<string, { readonly text: string; readonly compiled: Compiled }>();

  return {
    name: 'react-arkui:arkts',
    enforce: 'pre',

    config({ resolve }): UserConfig {
      const isInstalled = import.meta.url.includes('/node_modules/');
      const config = {
        resolve: { extensions: resolve?.extensions ? ['.ets'] : ['.ets', ...EXTENSIONS] },
        // Vite's scan cannot see into an .ets file, and would find these late and reload the page.
        optimizeDeps: { include: isInstalled ? ['react-arkui', 'react-arkui/arkts', RUNTIME] : [] },
        test: { setupFiles: [fileURLToPath(new URL('./vitest-setup.js', import.meta.url))] },
      };
      return config;
    },

    configResolved(config) {
      root = config.root;
      hot = config.command === 'serve' && config.server.hmr !== false;
    },

    async resolveId(specifier, importer, options) {
      if (isSystemModule(specifier)) return STAND_IN + specifier;
      const isFromOurs = importer !== undefined && (ours.has(pathOf(importer)) || isStandIn(importer));
      if (!isFromOurs && !specifier.startsWith('@ohos/')) return null;
      // An .ets file may lie outside the project that has the package.
      if (specifier === RUNTIME) return this.resolve(specifier, join(root, 'index.html'), options);
      const resolved =
        (await this.resolve(specifier, importer, options)) ??
        resolveInAnyCase(specifier, dirname(pathOf(importer ?? root)));
      const path = pathOf((typeof resolved === 'string' ? resolved : resolved?.id) ?? '');
      const isPath = /^[./]/.test(specifier);
      if (isPath && path.endsWith('.ts')) ours.add(path);
      if (resolved || isPath) return resolved;
      // Vitest files the mock of what it cannot resolve under the bare name, so that has to be the id.
      absent.add(specifier);
      return specifier;
    },

    load: (id) => (isStandIn(id) ? standIn(id.replace(STAND_IN, '')) : null),

    transform(text, id) {
      const path = pathOf(id);
      if (!isAbsolute(path) || /[?&](raw|url)\b/.test(id) || !(ours.has(path) || isArkTS(path, text, root)))
        return null;
      ours.add(path);
      const known = cache.get(path);
      if (known?.text === text) return known.compiled;
      try {
        const compiled = compileFile(path, text, root, { format: 'esm', hot });
        cache.set(path, { text, compiled });
        return compiled;
      } catch (error) {
        if (!(error instanceof CompileError)) throw error;
        // Vite adds the lines around it.
        return this.error({
          message: error.message.replace(/\n[^]*/, ''),
          id: path,
          loc: { file: path, line: error.line, column: error.column - 1 },
        });
      }
    },
  };
}
