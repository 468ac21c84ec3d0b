import fc from 'fast-check';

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
  const { FUZZ_SEED = 1, FUZZ_RUNS = runs } = process.env;
  const property = fc.property(arbitrary, (value) => holds(value));
  const result = fc.check(property, { seed: Number(FUZZ_SEED), numRuns: Number(FUZZ_RUNS) });
  if (!result.counterexample) return;
  const heading = `Seed ${result.seed} fails at run ${result.numRuns}:`;
  throw new Error(`${heading}\n${show(result.counterexample[0])}`, { cause: result.errorInstance });
}

/** Random trees earn warnings, which other tests read. */
export function ignoreWarnings(): void {
  let spy: jest.SpyInstance;
  beforeEach(() => void (spy = jest.spyOn(console, 'warn').mockImplementation(() => undefined)));
  afterEach(() => spy.mockRestore());
}
