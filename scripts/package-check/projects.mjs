import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CHECKOUT, run } from './commands.mjs';

const locked = JSON.parse(readFileSync(join(CHECKOUT, 'package-lock.json'), 'utf8')).packages;

/** Commits the working tree to a new repository, so that uncommitted changes are checked too. */
export async function commitCheckout(repository) {
  const files = await run(CHECKOUT, 'git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  for (const file of files.split('\0')) {
    if (file !== '' && existsSync(join(CHECKOUT, file))) cpSync(join(CHECKOUT, file), join(repository, file));
  }
  const settings = ['user.name=check-package', 'user.email=', 'commit.gpgSign=false'].flatMap((pair) => [
    '-c',
    pair,
  ]);
  await run(repository, 'git', ['init']);
  await run(repository, 'git', ['add', '--all']);
  await run(repository, 'git', [...settings, 'commit', '--quiet', '--message', 'Copy the working tree']);
  return { repository, url: `git+${pathToFileURL(repository)}` };
}

/** Builds and packs a repository with this checkout's dependencies, and gives the tarball's path. */
export async function pack(repository, destination) {
  symlinkSync(join(CHECKOUT, 'node_modules'), join(repository, 'node_modules'));
  await run(repository, 'npm', ['pack', '--pack-destination', destination]);
  return join(
    destination,
    readdirSync(destination).find((name) => name.endsWith('.tgz')),
  );
}

/**
 * Installs the package from `source` in a new project, with `others` at the versions of our lock file, which
 * npm has in its cache. The project gets the files of the folder beside this one that has its name.
 */
export async function createProject(project, type, source, others) {
  const template = join(import.meta.dirname, basename(project));
  mkdirSync(project);
  if (existsSync(template)) cpSync(template, project, { recursive: true });
  writeFileSync(join(project, 'package.json'), JSON.stringify({ private: true, type }));
  const versions = others.map((name) => `${name}@${locked[`node_modules/${name}`].version}`);
  await run(project, 'npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', source, ...versions]);
}

/** Declarations are left out: their bundler adds empty files and lines that vary from build to build. */
function installedCode(project) {
  const root = join(project, 'node_modules/react-arkui');
  const hashOf = (name) =>
    createHash('sha256')
      .update(readFileSync(join(root, name)))
      .digest('hex');
  const names = readdirSync(root, { recursive: true }).filter(
    (name) => !/\.d\.c?ts$/.test(name) && statSync(join(root, name)).isFile(),
  );
  return Object.fromEntries(names.map((name) => [name, hashOf(name)]));
}

export function assertSameCode(project, other) {
  assert.deepEqual(installedCode(other), installedCode(project));
}
