import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { eventually } from './eventually';

/** The program that an environment variable names, or else the first of these names that is on PATH. */
export function findExecutable(variable: string, ...names: string[]): string {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const candidates = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  const executable = process.env[variable] || candidates.find((path) => existsSync(path));
  if (!executable)
    throw new Error(`${names[0]} is not on PATH. Install it, or set ${variable} to its executable.`);
  return executable;
}

/** Has a step run when the session ends, or fails to begin. The last to be deferred runs first. */
export type Defer = (step: () => unknown) => void;

/** Writes a file into a folder of its own, which lasts as long as the session. Gives the file's path. */
export async function writeSettings(defer: Defer, name: string, lines: string[]): Promise<string> {
  const folder = await mkdtemp(join(tmpdir(), 'react-arkui-'));
  defer(() => rm(folder, { recursive: true, force: true, maxRetries: 10 }));
  const path = join(folder, name);
  await writeFile(path, `${lines.join('\n')}\n`);
  return path;
}

/** Starts a program for the length of a session. Gives a function that waits for a pattern in its output. */
export async function startProgram(
  defer: Defer,
  [executable, ...args]: [string, ...string[]],
  env: Record<string, string> = {},
): Promise<(pattern: RegExp) => Promise<string>> {
  const child = spawn(executable, args, {
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  await once(child, 'spawn');
  const exit = once(child, 'exit');
  defer(() => {
    child.kill();
    return exit;
  });

  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  return (pattern) =>
    eventually(async () => {
      const match = pattern.exec(output);
      if (!match) throw new Error(`${executable} did not start. It printed:\n${output}`);
      return match[0];
    });
}
