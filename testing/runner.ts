/** What Jest's and Vitest's `expect` have in common. */
interface Expect {
  extend?(matchers: object): void;
  addSnapshotSerializer?(serializer: object): void;
}

/** Vitest keeps its `expect` here, even when it is told to add no globals. */
const VITEST_EXPECT = Symbol.for('expect-global');

/** The `expect` of the test runner, if one is running and lets it be found. */
export function runnerExpect(): Expect | undefined {
  const scope = globalThis as { [VITEST_EXPECT]?: Expect; expect?: Expect };
  return scope[VITEST_EXPECT] ?? scope.expect;
}
