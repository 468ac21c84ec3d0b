// The files of a Jest project that are not ArkTS.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { loadTypeScript } from '../compiler/typescript';

export interface TransformOptions {
  readonly config: { readonly rootDir: string; readonly cwd: string };
  readonly configString: string;
  readonly instrument: boolean;
}

export interface Transformer {
  getCacheKey(text: string, path: string, options: TransformOptions): string;
  process(text: string, path: string, options: TransformOptions): { code: string; map?: unknown };
}

interface Babel {
  readonly transformer: Transformer;
  /** Whether the project has told Babel what to do with a file. */
  isConfigured(path: string): boolean;
}

let babel: Babel | undefined;

/** Jest's own copy, which a strict package manager shows only to Jest. */
export function loadBabel({ config: { rootDir, cwd } }: TransformOptions): Babel {
  if (babel) return babel;
  const paths = [rootDir, join(process.argv[1] ?? rootDir, '..')];
  const load = createRequire(createRequire(import.meta.url).resolve('babel-jest', { paths }));
  const core = load('@babel/core') as {
    loadPartialConfig(options: object): { hasFilesystemConfig(): boolean } | null;
  };
  return (babel = {
    transformer: (load('babel-jest') as { createTransformer(): Transformer }).createTransformer(),
    isConfigured: (filename) =>
      core.loadPartialConfig({ cwd: rootDir ?? cwd, filename })?.hasFilesystemConfig() ?? true,
  });
}

/** What Babel needs a configuration for: JSX, types and ES modules. The map is inline, where Babel picks it up. */
export function toPlainScript(text: string, path: string): string {
  if (path.endsWith('.js') && !/^\s*(import|export)\b|<\/|\/>/m.test(text)) return text;
  const ts = loadTypeScript();
  const compilerOptions = {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.CommonJS,
    jsx: ts.JsxEmit.ReactJSX,
    esModuleInterop: true,
    inlineSourceMap: true,
  };
  return ts.transpileModule(text, { fileName: path, compilerOptions }).outputText;
}
