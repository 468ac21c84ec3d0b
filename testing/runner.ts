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

export function isVitest(): boolean {
  return VITEST_EXPECT in globalThis;
}

/** Jest and Vitest fake timers with one library, which hangs its clock on each function that it replaces. */
interface Faked {
  readonly clock?: { tickAsync(ms: number): Promise<unknown> };
}

/** Lets this many milliseconds pass for the app's timers, real or fake, and at least one turn of the event loop. */
export function pause(ms: number): Promise<unknown> {
  // A spy on one of the two hides its clock.
  const clock = (setTimeout as Faked).clock ?? (clearTimeout as Faked).clock;
  return clock ? clock.tickAsync(ms) : new Promise((resolve) => setTimeout(resolve, ms));
}
