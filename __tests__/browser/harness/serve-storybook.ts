import { execSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';

function buildStorybook(): string {
  execSync('npm run -s build:storybook', { stdio: 'inherit' });
  return 'storybook-static';
}

/**
 * Jest's global setup: leaves the address of a Storybook in STORYBOOK_URL. One that is already there is
 * kept; otherwise the build in STORYBOOK_DIR, or else a new one, is served on loopback until Jest exits.
 */
export default async function serveStorybook(): Promise<void> {
  if (process.env.STORYBOOK_URL) return;

  const server = createServer(sirv(process.env.STORYBOOK_DIR || buildStorybook()));
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  process.env.STORYBOOK_URL = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}
