import { execFile } from 'node:child_process';
import { join } from 'node:path';

export const CHECKOUT = join(import.meta.dirname, '../..');

/** Milliseconds after which a command is taken to hang. */
const TIMEOUT = 20 * 60 * 1000;

/** What `npm run` and git's hooks export would point a project's own commands back at this checkout. */
const ENVIRONMENT = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(package|lifecycle)_|npm_config_local_prefix$|GIT_(DIR|INDEX_FILE|WORK_TREE)$|NODE_(ENV|PATH)$)/.test(
        name,
      ),
  ),
);

/** Resolves to the command's output. A failure holds all that it printed. */
export function run(cwd, command, args = []) {
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env: ENVIRONMENT, timeout: TIMEOUT }, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
    );
  });
}

/** Runs one of this checkout's tools, which only read the project and so need not be installed in it. */
export function tool(cwd, name, args) {
  return run(cwd, join(CHECKOUT, 'node_modules/.bin', name), args);
}

/** Runs a tool that a project has installed for itself. */
export function ownTool(project, name, args) {
  return run(project, join(project, 'node_modules/.bin', name), args);
}

/** A failure that has been printed already. */
export class StepFailed extends Error {}

export async function step(claim, work) {
  const start = performance.now();
  try {
    const result = await work();
    console.log(`ok    The package ${claim} (${((performance.now() - start) / 1000).toFixed(1)} s)`);
    return result;
  } catch (error) {
    console.error(`FAIL  The package ${claim}\n${error.message}`);
    throw new StepFailed(claim);
  }
}

/** Unlike `Promise.all`, it waits for every task, so that one failure hides no other. */
export async function together(...tasks) {
  await Promise.allSettled(tasks);
  await Promise.all(tasks);
}
