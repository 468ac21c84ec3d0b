import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compileFile, isArkTS, isForTools } from './files';
import { loadBabel, toPlainScript, type Transformer, type TransformOptions } from './jest-fallback';

let compilerHash: string | undefined;

/** The compiler's own code, so that a cache never outlives it. */
function hashCompiler(): string {
  const folder = fileURLToPath(new URL('../compiler', import.meta.url));
  const hash = createHash('sha1');
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort())
    if (/\.(ts|cjs)$/.test(name)) hash.update(readFileSync(join(folder, name)));
  return hash.digest('hex');
}

/** Jest does not say who imports a file. Where nothing else would read a `.ts` file, it may be an `.ets` file's. */
function isOurs(text: string, path: string, options: TransformOptions): boolean {
  if (isArkTS(path, text, options.config.rootDir)) return true;
  return path.endsWith('.ts') && !isForTools(path, text) && !loadBabel(options).isConfigured(path);
}

const getCacheKey: Transformer['getCacheKey'] = (text, path, options) => {
  const content = isOurs(text, path, options)
    ? text
    : loadBabel(options).transformer.getCacheKey(text, path, options);
  const parts = [(compilerHash ??= hashCompiler()), path, options.configString, options.instrument, content];
  return createHash('sha1').update(parts.join('\0')).digest('hex');
};

const transform: Transformer['process'] = (text, path, options) => {
  if (isOurs(text, path, options)) return compileFile(path, text, options.config.rootDir, { format: 'cjs' });
  const { transformer, isConfigured } = loadBabel(options);
  // Jest adds the counters for coverage itself, after this.
  return transformer.process(isConfigured(path) ? text : toPlainScript(text, path), path, {
    ...options,
    instrument: false,
  });
};

export default { getCacheKey, process: transform } satisfies Transformer;
