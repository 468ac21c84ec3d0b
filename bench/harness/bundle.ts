import { join, resolve } from 'node:path';
import { Rolldown } from 'tsdown';

/** The path of a file of the benchmark's source. A row itself runs from the folder of the built package. */
export function source(path: string): string {
  return join(process.env.BENCH_SOURCE ?? '', path);
}

/** Bundles a file for production in a browser, against the built package. The entry's chunk comes first. */
export async function bundle(
  path: string,
  { external, minify = false }: { readonly external?: RegExp; readonly minify?: boolean } = {},
): Promise<Rolldown.OutputChunk[]> {
  const { output } = await Rolldown.build({
    input: source(path),
    platform: 'browser',
    external,
    plugins: [
      {
        name: 'built-package',
        resolveId(id) {
          return id === 'react-arkui' ? this.resolve(resolve('dist/index.js')) : null;
        },
      },
    ],
    transform: { define: { 'process.env.NODE_ENV': '"production"' } },
    checks: { pluginTimings: false },
    onLog: (level, log, print) => log.code === 'MODULE_LEVEL_DIRECTIVE' || print(level, log),
    output: { minify },
    write: false,
  });
  return output.filter((file) => file.type === 'chunk');
}
