import { existsSync, mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isArkFolder, isSystemModule, resolveInAnyCase, RUNTIME } from './files';

interface Options {
  readonly basedir: string;
  readonly rootDir?: string;
  defaultResolver(specifier: string, options: Options): string;
}

/** Jest tells modules, and so their mocks, apart by their files. Each system module therefore gets one. */
function fileFor(specifier: string, root: string): string {
  const path = join(root, 'node_modules/.cache/react-arkui', `${encodeURIComponent(specifier)}.cjs`);
  if (existsSync(path)) return path;
  mkdirSync(dirname(path), { recursive: true });
  // Another worker may be reading it.
  const draft = `${path}.${process.pid}`;
  writeFileSync(
    draft,
    `module.exports = require('${RUNTIME}').systemModule(${JSON.stringify(specifier)});\n`,
  );
  renameSync(draft, path);
  return path;
}

export function sync(specifier: string, options: Options): string {
  const root = options.rootDir ?? process.cwd();
  try {
    return options.defaultResolver(specifier, options);
  } catch (error) {
    if (isSystemModule(specifier) || specifier.startsWith('@ohos/')) return fileFor(specifier, root);
    // An .ets file may lie outside the project that has the package.
    if (specifier === RUNTIME) return options.defaultResolver(specifier, { ...options, basedir: root });
    const found = isArkFolder(options.basedir, root) && resolveInAnyCase(specifier, options.basedir);
    if (found) return found;
    throw error;
  }
}
