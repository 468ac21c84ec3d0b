// Installs the locked dependencies when any is missing or stale, so that a fresh clone needs no setup.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync, realpathSync } from 'node:fs';

const packagesIn = (lockfile) =>
  existsSync(lockfile) ? JSON.parse(readFileSync(lockfile, 'utf8')).packages : {};

const installed = packagesIn('node_modules/.package-lock.json');
const isComplete = Object.entries(packagesIn('package-lock.json')).every(
  ([path, { version, optional }]) => path === '' || optional || installed[path]?.version === version,
);

if (!isComplete) {
  // Without --ignore-scripts npm would run `prepare`, which builds and so comes back here.
  execSync('npm install --include=dev --ignore-scripts --no-save --no-audit --no-fund', { stdio: 'inherit' });
}

// ohos-typescript has a `tsc` of its own, from TypeScript 4.9, and npm links whichever it meets first.
const TSC = 'node_modules/.bin/tsc';
const shim = existsSync(`${TSC}.cmd`) ? readFileSync(`${TSC}.cmd`, 'utf8') : realpathSync(TSC);
if (shim.includes('ohos-typescript')) execSync('npm rebuild typescript --ignore-scripts --silent');
