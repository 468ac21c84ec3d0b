import { execSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';
import type { IndexEntry } from './story-index';

function buildStorybook(): string {
  execSync('npm run -s build:storybook', { stdio: 'inherit' });
  return 'storybook-static';
}

async function serve(folder: string): Promise<string> {
  const server = createServer(sirv(folder));
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/**
 * Jest's global setup: leaves the address of a Storybook in STORYBOOK_URL. One that is already there is
 * kept; otherwise the build in STORYBOOK_DIR, or else a new one, is served on loopback until Jest exits.
 * Its index is left in STORYBOOK_INDEX, because test files have to declare their tests synchronously.
 */
export default async function serveStorybook(): Promise<void> {
  process.env.STORYBOOK_URL ||= await serve(process.env.STORYBOOK_DIR || buildStorybook());
  const response = await fetch(new URL('index.json', process.env.STORYBOOK_URL));
  const { entries } = (await response.json()) as { entries: Record<string, IndexEntry> };
  process.env.STORYBOOK_INDEX = JSON.stringify(
    Object.values(entries).map(({ id, type, importPath, exportName, tags }) => ({
      id,
      type,
      importPath,
      exportName,
      tags,
    })),
  );
}
