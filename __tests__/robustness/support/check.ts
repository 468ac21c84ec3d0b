import fc from 'fast-check';

function parameters(runs: number): { seed: number; numRuns: number } {
  const { FUZZ_SEED = 1, FUZZ_RUNS = runs } = process.env;
  return { seed: Number(FUZZ_SEED), numRuns: Number(FUZZ_RUNS) };
}

function report<Value>(result: fc.RunDetails<[Value]>, show: (value: Value) => string): void {
  if (!result.counterexample) return;
  const heading = `Seed ${result.seed} fails at run ${result.numRuns}:`;
  throw new Error(`${heading}\n${show(result.counterexample[0])}`, { cause: result.errorInstance });
}

/**
 * Checks a property with a fixed seed. To search further, set FUZZ_SEED and FUZZ_RUNS.
 * `show` prints the smallest failing case.
 */
export function check<Value>(
  arbitrary: fc.Arbitrary<Value>,
  runs: number,
  holds: (value: Value) => void,
  show: (value: Value) => string = fc.stringify,
): void {
  const property = fc.property(arbitrary, (value) => holds(value));
  report(fc.check(property, parameters(runs)), show);
}

export async function checkAsync<Value>(
  arbitrary: fc.Arbitrary<Value>,
  runs: number,
  holds: (value: Value) => Promise<void>,
  show: (value: Value) => string,
): Promise<void> {
  report(await fc.check(fc.asyncProperty(arbitrary, holds), parameters(runs)), show);
}

/** Random trees earn warnings, which other tests read. */
export function ignoreWarnings(): void {
  let spy: jest.SpyInstance;
  beforeEach(() => void (spy = jest.spyOn(console, 'warn').mockImplementation(() => undefined)));
  afterEach(() => spy.mockRestore());
}
