import { setTimeout } from 'node:timers/promises';

const PATIENCE = 30_000;
const PAUSE = 25;

/** Repeats an assertion until it holds, so that no test depends on the machine's speed. */
export async function eventually<Result>(assertion: () => Promise<Result>): Promise<Result> {
  const deadline = Date.now() + PATIENCE;
  for (;;) {
    try {
      return await assertion();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await setTimeout(PAUSE);
    }
  }
}
