// Proves that the package works, with no configuration, in projects outside this checkout.
import assert from 'node:assert/strict';
import { existsSync, mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { checkArkTSApp, checkViteApp } from './package-check/browser.mjs';
import { ownTool, run, step, StepFailed, together, tool } from './package-check/commands.mjs';
import { assertSameCode, commitCheckout, createProject, pack } from './package-check/projects.mjs';

const REACT = ['react', 'react-dom', '@types/react'];
const JEST = [
  'jest',
  'jest-environment-jsdom',
  '@types/jest',
  '@testing-library/react',
  '@testing-library/dom',
];
const VITE = ['vite', 'vitest'];
/** Its matchers share some names with ours. */
const JEST_DOM = ['@testing-library/jest-dom', '@types/aria-query', 'jsdom'];
/** The optional peer that ArkTS needs. */
const PARSER = 'ohos-typescript';

const folder = realpathSync(mkdtempSync(join(tmpdir(), 'react-arkui-package-')));
const [jestProject, viteProject, gitProject] = ['jest', 'vite', 'git'].map((name) =>
  join(folder, `${name}-project`),
);

async function checkJest(tarball) {
  await step('installs in a CommonJS project', () =>
    createProject(jestProject, 'commonjs', tarball, [...REACT, ...JEST, PARSER]),
  );
  await together(
    step('works in Jest, in node and in jsdom', () =>
      ownTool(jestProject, 'jest', ['--runInBand', '--testPathIgnorePatterns', 'arkts/']),
    ),
    step('runs ArkTS in Jest, with only its preset', () =>
      ownTool(jestProject, 'jest', ['--runInBand', '--preset', 'react-arkui']),
    ),
    step('has types where there is only Jest', () => tool(jestProject, 'tsc')),
  );
}

/** A directive counts only at the top of a file, where the build also writes lines of its own. */
function assertClientEntries(project) {
  for (const name of ['index.js', 'index.cjs', 'dom.js', 'dom.cjs']) {
    const code = readFileSync(join(project, 'node_modules/react-arkui/dist', name), 'utf8');
    assert.ok(/^["']use client["']/.test(code), `${name} does not start with 'use client'.`);
  }
}

async function checkApp() {
  await step("starts its entries with 'use client'", () => assertClientEntries(viteProject));
  await step('imports and renders on a server', () => run(viteProject, process.execPath, ['server.js']));
  await step("hydrates and loads its font in Vite's server and build", () => checkViteApp(viteProject));
}

async function checkArkTS() {
  await step('runs ArkTS in Vitest', () => ownTool(viteProject, 'vitest', ['run', '--root', 'arkts']));
  await step("runs ArkTS in Vite's build, and reloads it hot in its server", () =>
    checkArkTSApp(viteProject),
  );
}

async function checkVite(tarball) {
  await step('installs in an ES module project', () =>
    createProject(viteProject, 'module', tarball, [...REACT, ...VITE, ...JEST_DOM, PARSER]),
  );
  await together(
    step('works in Vitest', () => ownTool(viteProject, 'vitest', ['run', 'layout', 'jest-dom'])),
    step('has types where there is only Vitest', () => tool(viteProject, 'tsc')),
    checkApp(),
    checkArkTS(),
  );
}

async function checkTarball(repository) {
  const tarball = await step('packs', () => pack(repository, folder));
  await together(
    checkJest(tarball),
    checkVite(tarball),
    step('passes publint', () => tool(folder, 'publint', ['run', tarball, '--strict'])),
    step('passes attw', () =>
      tool(folder, 'attw', [tarball, '--exclude-entrypoints', 'jest-preset', 'jest-transform']),
    ),
  );
}

async function checkGit(url) {
  await step('installs from a git URL', () =>
    createProject(gitProject, 'module', url, ['react', '@types/react']),
  );
  await step('brings no tool for ArkTS to an app that has only JSX', () =>
    assert.deepEqual(
      [PARSER, ...VITE].filter((name) => existsSync(join(gitProject, 'node_modules', name))),
      [],
    ),
  );
  await step('has types from a git URL', () => tool(gitProject, 'tsc'));
}

try {
  const { repository, url } = await commitCheckout(join(folder, 'repository'));
  await together(checkTarball(repository), checkGit(url));
  // What holds for the tarball then holds for the git URL, without running it all again.
  await step('has the same code from both, byte for byte', () => assertSameCode(jestProject, gitProject));
  rmSync(folder, { recursive: true });
} catch (error) {
  if (!(error instanceof StepFailed)) console.error(error);
  console.error(`The projects are kept in ${folder}.`);
  process.exitCode = 1;
}
