import { spawnSync } from 'node:child_process';
import { Rolldown } from 'tsdown';
import { source } from '../harness/bundle';

await Rolldown.build({
  input: source('scenes/jest-screen.tsx'),
  platform: 'node',
  external: /^(react|@testing-library)/,
  output: { file: 'bench/screen.test.cjs', format: 'cjs' },
});

const config = { testEnvironment: 'jsdom', testMatch: ['**/*.test.cjs'], transform: {} };
const { status, stderr } = spawnSync(
  process.execPath,
  ['node_modules/jest/bin/jest.js', '--runInBand', '--config', JSON.stringify(config)],
  // Testing Library needs `act`, which only React's development build has.
  { env: { ...process.env, NODE_ENV: 'test' }, stdio: ['ignore', 'inherit', 'pipe'], encoding: 'utf8' },
);
if (status !== 0) throw new Error(stderr);
