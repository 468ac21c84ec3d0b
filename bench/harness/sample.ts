export interface Rounds {
  /** Rounds that are run first and not counted, so that the code is compiled. */
  readonly warmUp: number;
  readonly counted: number;
}

export function median(values: readonly number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}

/** The milliseconds that `work` takes. */
export function time(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/**
 * Measures the sides in turn, and gives the median of each. Every round starts with the next side, so that
 * none always inherits the same neighbour's garbage.
 */
export async function medians<Side extends string>(
  sides: Record<Side, () => number | Promise<number>>,
  { warmUp, counted }: Rounds,
): Promise<Record<Side, number>> {
  const turns = (Object.keys(sides) as Side[]).map((side) => ({ side, samples: [] as number[] }));
  for (let round = 0; round < warmUp + counted; round++) {
    const first = round % turns.length;
    for (const { side, samples } of [...turns.slice(first), ...turns.slice(0, first)]) {
      samples.push(await sides[side]());
    }
  }
  const entries = turns.map(({ side, samples }) => [side, median(samples.slice(warmUp))]);
  return Object.fromEntries(entries) as Record<Side, number>;
}
