// Runs every scripts/generate-*.mjs, unless src/generated/ already holds their current output.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';

const OUTPUT = 'src/generated';
const STAMP = join(OUTPUT, '.fingerprint');
const GENERATORS = filesIn('scripts').filter((path) => /^generate-.+\.mjs$/.test(basename(path)));

function filesIn(folder) {
  return readdirSync(folder, { recursive: true })
    .map((name) => join(folder, name))
    .filter((path) => path !== STAMP && statSync(path).isFile())
    .sort();
}

/** Covers the output too, so that a deleted or edited file is made again. */
function fingerprint() {
  const hash = createHash('sha256');
  for (const path of ['package-lock.json', ...GENERATORS, ...filesIn(OUTPUT)]) {
    hash.update(path).update(readFileSync(path));
  }
  return hash.digest('hex');
}

if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== fingerprint()) {
  mkdirSync(OUTPUT, { recursive: true });
  for (const path of GENERATORS) execFileSync(process.execPath, [path], { stdio: 'inherit' });
  writeFileSync(STAMP, fingerprint());
}
