import { relative } from 'node:path';
import { gzipSync } from 'node:zlib';
import { bundle } from '../harness/bundle';
import { kB, print, printFigure, verdict } from '../harness/report';

const APP = 'scenes/small-app.tsx';
const TARGET = 130_000;

/** What a react-dom app has already. The reconciler is not among it, so it counts as ours. */
const REACT = /^(react|react-dom|scheduler)(\/|$)/;
const REACT_AND_RECONCILER = /^(react|react-dom|scheduler|react-reconciler)(\/|$)/;

const USED_COMPONENTS = ['Column', 'Scroll', 'Surface', 'Text'];

/** A Column has to know a Blank when it meets one. */
const USED_KINDS = ['blank', 'flex', 'scroll', 'text'];

const gzipped = (chunks: readonly { code: string }[]) =>
  chunks.reduce((sum, { code }) => sum + gzipSync(code, { level: 9 }).length, 0);

/** `code` is what the app needs to start. The other chunks are fetched on demand. */
async function chunksOf(external: RegExp) {
  const chunks = await bundle(APP, { external, minify: true });
  const needed = new Set(chunks.filter(({ isEntry }) => isEntry));
  for (const { imports } of needed) {
    for (const chunk of chunks) if (imports.includes(chunk.fileName)) needed.add(chunk);
  }
  const later = chunks.filter((chunk) => !needed.has(chunk));
  return {
    code: [...needed],
    font: later.filter(({ name }) => name === 'font-files'),
    optional: later.filter(({ name }) => name !== 'font-files'),
  };
}

const { code, font, optional } = await chunksOf(REACT);
const total = gzipped(code);
const modules = code
  .flatMap((chunk) => Object.entries(chunk.modules))
  .filter(([, { renderedLength }]) => renderedLength > 0)
  .map(([path, module]) => ({ path: relative('dist', path).replaceAll('\\', '/'), code: module.code ?? '' }));
const namesIn = (pattern: RegExp) =>
  [...new Set(modules.flatMap(({ path }) => pattern.exec(path)?.[1] ?? []))].sort();
const part = (name: string) => kB(gzipped(modules.filter(({ path }) => path.includes(`generated/${name}`))));

print('An app of Surface, Scroll, Column and Text, minified and gzipped');
printFigure('without react, react-dom and the font', kB(total), verdict(total, TARGET, kB));
printFigure('  of which react-reconciler', kB(total - gzipped((await chunksOf(REACT_AND_RECONCILER)).code)));
printFigure('  of which Yoga, about', part('yoga'));
printFigure('  of which the line breaker, about', part('line-breaker'));
printFigure("  of which the font's metrics, about", part('font-metrics'));
printFigure('the font, which loads after the first paint', kB(gzipped(font)));
printFigure('the inspector and overlays, loaded on demand', kB(gzipped(optional)));

const components = namesIn(/^components\/([A-Z]\w+)/);
const kinds = namesIn(/^src\/kinds\/([\w-]+)/);
print(`Components in it: ${components.join(', ')}. Kinds: ${kinds.join(', ')}.`);
print(`Parts of the engine in it: ${namesIn(/^src\/([\w-]+)\//).join(', ')}.`);

const unused = [
  ...components.filter((name) => !USED_COMPONENTS.includes(name)),
  ...kinds.filter((name) => !USED_KINDS.includes(name)),
  ...namesIn(/^(testing|src\/items)\//),
];
if (unused.length > 0) throw new Error(`These were not shaken out: ${unused.join(', ')}.`);
