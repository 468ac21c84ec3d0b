import { GCProfiler } from 'node:v8';
import { median, time } from './sample';

const SAMPLES = 3;

export interface Unmountable {
  unmount(): void;
}

async function liveBytes(): Promise<number> {
  if (!gc) throw new Error('Measuring memory needs node --expose-gc.');
  // React lets go of a finished render in a later task.
  await new Promise((resolve) => setTimeout(resolve));
  gc();
  gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** The bytes that one mounted tree keeps alive. A small tree needs several `copies` to stand out of the noise. */
export async function retainedBytes(mount: () => Unmountable, copies = 1): Promise<number> {
  mount().unmount();
  const samples: number[] = [];
  while (samples.length < SAMPLES) {
    const before = await liveBytes();
    const trees = Array.from({ length: copies }, mount);
    samples.push(((await liveBytes()) - before) / copies);
    while (trees.length > 0) trees.pop()?.unmount();
  }
  return median(samples);
}

/** The milliseconds that `work` takes, less the garbage collector's pauses in it. */
export function timeBetweenCollections(work: () => unknown): number {
  const profiler = new GCProfiler();
  profiler.start();
  const total = time(work);
  return profiler.stop().statistics.reduce((left, { cost }) => left - cost / 1000, total);
}
