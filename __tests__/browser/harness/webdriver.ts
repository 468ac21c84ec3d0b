import { randomUUID } from 'node:crypto';
import type { Session } from './driver';

/** What differs between WebDriver's two protocols, classic and BiDi. They describe input alike. */
export interface Remote {
  goto(url: string): Promise<unknown>;
  /** Gives the string that an expression's promise resolves to. */
  evaluate(expression: string): Promise<string>;
  /** In base 64. */
  screenshot(): Promise<string>;
  /** Performs the actions of one input source. */
  perform(source: object): Promise<unknown>;
}

const KEY_CODES: Record<string, string> = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Escape: '\uE00C',
  Space: '\uE00D',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
};

/** Holds the keys down in turn, and lets them go in reverse. */
function chord(keys: string[]): object[] {
  const codes = keys.map((key) => KEY_CODES[key] ?? key);
  return [
    ...codes.map((value) => ({ type: 'keyDown', value })),
    ...codes.reverse().map((value) => ({ type: 'keyUp', value })),
  ];
}

const DOWN = { type: 'pointerDown', button: 0 };
const UP = { type: 'pointerUp', button: 0 };
const moveTo = (x: number, y: number) => ({
  type: 'pointerMove',
  x: Math.round(x),
  y: Math.round(y),
  duration: 0,
});

/** Drives a browser that speaks WebDriver as Playwright drives Chromium. */
export function sessionOver(remote: Remote): Session {
  async function perform(source: object, actions: object[]): Promise<void> {
    await remote.perform({ ...source, actions });
  }
  const pointer = (pointerType: string, ...actions: object[]) =>
    perform({ type: 'pointer', id: pointerType, parameters: { pointerType } }, actions);
  const keys = (actions: object[]) => perform({ type: 'key', id: 'keyboard' }, actions);
  let mouse = moveTo(0, 0);

  return {
    driver: {
      goto: remote.goto,
      async evaluate(script, argument) {
        const call = `(${script})(${JSON.stringify(argument)})`;
        return JSON.parse(await remote.evaluate(`(async () => JSON.stringify({ value: await ${call} }))()`))
          .value;
      },
      screenshot: async () => Buffer.from(await remote.screenshot(), 'base64'),
      mouse: {
        move: (x, y) => pointer('mouse', (mouse = moveTo(x, y))),
        down: () => pointer('mouse', DOWN),
        up: () => pointer('mouse', UP),
        // Each turn has a wheel of its own, because WebKit subtracts a wheel's last deltas from its next.
        wheel: (deltaX, deltaY) =>
          perform({ type: 'wheel', id: randomUUID() }, [{ ...mouse, type: 'scroll', deltaX, deltaY }]),
      },
      keyboard: {
        press: (names) => keys(chord(names.split('+'))),
        type: (text) => keys([...text].flatMap((character) => chord([character]))),
      },
    },
    finger: {
      down: (x, y) => pointer('touch', moveTo(x, y), DOWN),
      move: (x, y) => pointer('touch', moveTo(x, y)),
      up: () => pointer('touch', UP),
    },
  };
}
