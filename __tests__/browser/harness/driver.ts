/** The part of Playwright's `Page` that every engine offers. Lengths are CSS pixels in the viewport. */
export interface Driver {
  goto(url: string): Promise<unknown>;
  /** Runs a function in the page, away from its scope. The argument and the result must be JSON. */
  evaluate<Result, Argument = void>(
    script: (argument: Argument) => Result | Promise<Result>,
    argument?: Argument,
  ): Promise<Result>;
  /** The viewport, as a PNG. */
  screenshot(): Promise<Buffer>;
  readonly mouse: {
    move(x: number, y: number): Promise<void>;
    down(): Promise<void>;
    up(): Promise<void>;
    wheel(deltaX: number, deltaY: number): Promise<void>;
  };
  readonly keyboard: {
    /** Such as `'End'`, `'Space'` or `'Shift+Tab'`. */
    press(keys: string): Promise<void>;
    type(text: string): Promise<void>;
  };
}

export interface Finger {
  down(x: number, y: number): Promise<unknown>;
  move(x: number, y: number): Promise<unknown>;
  up(): Promise<unknown>;
}

/** A browser with one page. */
export interface Session {
  readonly driver: Driver;
  readonly finger: Finger;
}

/** In CSS pixels. A browser's own bars may take some of it. */
export const WINDOW = { width: 1280, height: 1000 };
