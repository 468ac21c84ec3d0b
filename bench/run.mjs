// Builds the package into a temporary folder, and runs each row of the benchmark in a process of its own.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, loadavg, machine, tmpdir, totalmem, type } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { buildPackage, buildRows } from './harness/build.mjs';

const ROWS = [
  'headless-mount',
  'headless-relayout',
  'jest',
  'chromium-boxes',
  'chromium-cards',
  'chromium-list',
  'chromium-reorder',
  'heap',
  'size',
  'scaling',
  'keyed',
  'arkts',
];

const USAGE = `Usage: npm run bench -- [filter...] [--profile <folder>]

  filter     Runs the rows whose name contains it: ${ROWS.join(', ')}.
  --profile  Also saves CPU profiles of our side in the folder, and prints where their time goes.`;

function describeMachine() {
  const memory = Math.round(totalmem() / 2 ** 30);
  return (
    `${cpus()[0]?.model}, ${availableParallelism()} cores, ${memory} GiB, ${type()} ${machine()}, ` +
    `Node ${process.versions.node}, load average ${loadavg()[0].toFixed(1)}`
  );
}

const { values, positionals: filters } = parseArgs({
  allowPositionals: true,
  options: { profile: { type: 'string' }, help: { type: 'boolean' } },
});
const rows = ROWS.filter((row) => filters.length === 0 || filters.some((filter) => row.includes(filter)));
if (values.help || rows.length === 0) {
  console.log(USAGE);
  process.exit(values.help ? 0 : 1);
}

const profiles = values.profile ? resolve(values.profile) : '';
if (profiles) mkdirSync(profiles, { recursive: true });
const folder = realpathSync(mkdtempSync(join(tmpdir(), 'react-arkui-bench-')));
try {
  console.log(describeMachine());
  await buildPackage(folder);
  await buildRows(folder, rows);
  for (const row of rows) {
    console.log(`\n${row}`);
    const { status } = spawnSync(process.execPath, ['--expose-gc', join('bench', `${row}.js`)], {
      cwd: folder,
      env: {
        ...process.env,
        NODE_ENV: 'production',
        BENCH_SOURCE: import.meta.dirname,
        BENCH_PROFILES: profiles,
      },
      stdio: 'inherit',
    });
    // A missed target is a figure like any other. A row fails when its figures cannot be trusted.
    if (status !== 0) process.exitCode = 1;
  }
} finally {
  rmSync(folder, { recursive: true });
}
