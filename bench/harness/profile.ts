import { writeFileSync } from 'node:fs';
import { Session } from 'node:inspector/promises';
import { basename, join } from 'node:path';
import type { Profiler, Runtime } from 'node:inspector';
import { print } from './report';

const PRINTED_FUNCTIONS = 20;

/** Microseconds between samples. */
export const SAMPLING_INTERVAL = 200;

export const PROFILE_FOLDER = process.env.BENCH_PROFILES ?? '';

/** Whether profiles were asked for. They come from runs of their own, so they never slow a timed one. */
export const PROFILING = PROFILE_FOLDER !== '';

export async function record(work: () => unknown): Promise<Profiler.Profile> {
  const session = new Session();
  session.connect();
  await session.post('Profiler.enable');
  await session.post('Profiler.setSamplingInterval', { interval: SAMPLING_INTERVAL });
  await session.post('Profiler.start');
  work();
  const { profile } = await session.post('Profiler.stop');
  session.disconnect();
  return profile;
}

/** The milliseconds spent in functions themselves, without those that they call, summed by group. */
export function selfTimes(
  profiles: readonly Profiler.Profile[],
  groupOf: (frame: Runtime.CallFrame) => string,
): Map<string, number> {
  const times = new Map<string, number>();
  for (const { nodes, samples = [], timeDeltas = [] } of profiles) {
    const groups = new Map(nodes.map(({ id, callFrame }) => [id, groupOf(callFrame)]));
    samples.forEach((id, index) => {
      const group = groups.get(id) ?? '';
      // The gap before the first sample is the profiler's own start.
      times.set(group, (times.get(group) ?? 0) + (timeDeltas[index + 1] ?? 0) / 1000);
    });
  }
  return times;
}

/** Writes a file that Chrome's DevTools open, and prints its busiest functions. */
export function saveProfile(name: string, profile: Profiler.Profile): void {
  const path = join(PROFILE_FOLDER, `${name}.cpuprofile`);
  writeFileSync(path, JSON.stringify(profile));
  const times = selfTimes([profile], ({ functionName, url, lineNumber }) =>
    url ? `${functionName || '(anonymous)'} ${basename(url)}:${lineNumber + 1}` : functionName || '(native)',
  );
  times.delete('(idle)');
  const total = [...times.values()].reduce((sum, value) => sum + value, 0);
  print(`Self time in ${path}`);
  for (const [label, value] of [...times].sort((a, b) => b[1] - a[1]).slice(0, PRINTED_FUNCTIONS))
    print(`  ${((100 * value) / total).toFixed(1).padStart(5)}%  ${label}`);
}

/** Saves a profile of `work` repeated, if profiles were asked for. */
export async function profile(name: string, repeats: number, work: () => unknown): Promise<void> {
  if (!PROFILING) return;
  const recorded = await record(() => {
    for (let run = 0; run < repeats; run++) work();
  });
  saveProfile(name, recorded);
}
