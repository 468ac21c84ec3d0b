// What the Jest preset and the Vite plugin agree on.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import { compile, type Compiled, type CompileOptions } from '../compiler/index';

export const RUNTIME = 'react-arkui/arkts/runtime';

/** A module of the operating system, or a native library. No package manager installs those. */
export function isSystemModule(specifier: string): boolean {
  return /^@(ohos|kit|system|hms|arkts)\.[\w.]+$|^lib[\w.-]+\.so$/.test(specifier);
}

const arkFolders = new Map<string, boolean>();

export function isArkFolder(folder: string, root: string): boolean {
  let answer = arkFolders.get(folder);
  if (answer === undefined) {
    const isTop = folder === root || folder === dirname(folder);
    answer =
      basename(folder) === 'ets' ||
      (existsSync(folder) && readdirSync(folder).some((name) => name.endsWith('.ets'))) ||
      (!isTop && isArkFolder(dirname(folder), root));
    arkFolders.set(folder, answer);
  }
  return answer;
}

function entryOf(folder: string, names: readonly string[]): string | undefined {
  const entries = statSync(folder, { throwIfNoEntry: false })?.isDirectory() ? readdirSync(folder) : [];
  const found = names.flatMap((name) =>
    entries.filter((entry) => entry.toLowerCase() === name.toLowerCase()),
  );
  return found[0] && join(folder, found[0]);
}

/** Finds an import whatever its capitals. Most ArkTS is written where the file system does not mind them. */
export function resolveInAnyCase(specifier: string, from: string): string | undefined {
  if (!specifier.startsWith('.')) return undefined;
  const steps = specifier.split('/');
  const name = steps.pop() ?? '';
  let folder: string | undefined = from;
  for (const step of steps)
    folder = folder && (/^\.*$/.test(step) ? join(folder, step) : entryOf(folder, [step]));
  const found = folder && entryOf(folder, [`${name}.ets`, `${name}.ts`, name]);
  return found && statSync(found).isDirectory() ? entryOf(found, ['index.ets', 'index.ts']) : found;
}

/** Tests, stories and their set-up need what their own tools do to them. */
export function isForTools(path: string, text: string): boolean {
  return (
    /\.(test|spec|stories|config|d)\.ts$|[\\/]node_modules[\\/]/.test(path) ||
    /\b(jest|vi)\.\w+\(|\bimport\.meta\b/.test(text)
  );
}

/** Whether a file is ArkTS: an `.ets` file, or a `.ts` file in or below a folder of those. */
export function isArkTS(path: string, text: string, root: string): boolean {
  return (
    path.endsWith('.ets') ||
    (path.endsWith('.ts') && !isForTools(path, text) && isArkFolder(dirname(path), root))
  );
}

/** `text` is the file as the tool has read it, as UTF-8 whatever it was. */
export function compileFile(
  path: string,
  text: string,
  root: string,
  options: Omit<CompileOptions, 'file'>,
): Compiled {
  const content = text.includes('\uFFFD') || text.includes('\0') ? readFileSync(path) : text;
  const { code, map } = compile(content, { ...options, file: relative(root, path).replaceAll(sep, '/') });
  return { code, map: { ...map, sources: [path] } };
}
