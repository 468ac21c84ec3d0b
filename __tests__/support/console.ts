export interface Logged {
  /** Takes the warnings logged so far. */
  warnings(): string[];
  /** Takes the errors logged so far. */
  errors(): string[];
}

/** Silences the console in this file. A test fails if it leaves a warning or an error untaken. */
export function watchConsole(): Logged {
  const logged = { warn: [] as string[], error: [] as string[] };
  let spies: jest.SpyInstance[] = [];
  beforeEach(() => {
    spies = (['warn', 'error'] as const).map((level) =>
      jest.spyOn(console, level).mockImplementation((...parts: unknown[]) => {
        logged[level].push(parts.map(String).join(' '));
      }),
    );
  });
  afterEach(() => {
    for (const spy of spies) spy.mockRestore();
    expect([...logged.warn.splice(0), ...logged.error.splice(0)]).toEqual([]);
  });
  return { warnings: () => logged.warn.splice(0), errors: () => logged.error.splice(0) };
}
