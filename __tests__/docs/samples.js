// Plain JavaScript, because Node runs it for scripts/check-docs.mjs and Jest for the tests beside it.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const BLOCK = /^( *)```(tsx?|ets)\n(.*?)^\1```$/gms;
const FILE_NAME = /^ *\/\/ (\S+\.(?:tsx?|ets))$/m;

function samplesIn(root, page) {
  const markdown = readFileSync(join(root, page), 'utf8').replaceAll('\r\n', '\n');
  return [...markdown.matchAll(BLOCK)].map(({ 2: language, 3: code, index }) => {
    const line = markdown.slice(0, index).split('\n').length + 1;
    const name = FILE_NAME.exec(code)?.[1] ?? `${page}.${line}.${language}`;
    return { page, line, path: join(root, name), code };
  });
}

export function readSamples(root) {
  const docs = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'));
  return ['README.md', ...docs.map((name) => `docs/${name}`)].flatMap((page) => samplesIn(root, page));
}
