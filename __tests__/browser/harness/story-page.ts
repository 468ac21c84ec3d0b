import type { RectResult } from 'react-arkui';
import type { Driver, Finger, Session } from './driver';
import { eventually } from './eventually';

/** A component by its `id`, the innermost component with this whole text, or a CSS selector. */
export type Target = { id: string } | { text: string } | string;

export interface Point {
  x: number;
  y: number;
}

/** What a test can know of an element. */
export interface Seen {
  /** From the corner of its Surface. */
  rect: RectResult;
  /** In the viewport. */
  centre: Point;
  text: string;
  /** A field's. */
  value: string | null;
  focused: boolean;
}

function see(target: Target): Seen | null {
  const all = (selector: string) => Array.from(document.querySelectorAll<HTMLElement>(selector));
  const element = (
    typeof target === 'string'
      ? all(target)
      : all('[data-ark]').filter((each) =>
          'id' in target ? each.dataset.id === target.id : each.textContent === target.text,
        )
  ).find((each, index, found) => !each.contains(found[index + 1] ?? null));
  if (!element) return null;
  const corner = element.closest('[data-ark]:not([data-ark] *)')?.getBoundingClientRect() ?? { x: 0, y: 0 };
  const { x, y, width, height } = element.getBoundingClientRect();
  return {
    rect: { x: x - corner.x, y: y - corner.y, width, height },
    centre: { x: x + width / 2, y: y + height / 2 },
    text: element.textContent,
    value: element instanceof HTMLInputElement ? element.value : null,
    focused: element === document.activeElement,
  };
}

/** Classic WebDriver cannot read the console, so the page keeps a record itself. */
function recordComplaints(): void {
  const complaints: string[] = ((window as any).complaints = []);
  addEventListener('error', ({ message }) => complaints.push(message));
  addEventListener('unhandledrejection', ({ reason }) => complaints.push(String(reason)));
  for (const level of ['error', 'warn'] as const)
    console[level] = (...parts) => complaints.push(parts.join(' '));
}

/** An open story in any engine, with real input. Whatever looks for an element waits for it. */
export class StoryPage {
  private mouse: Point = { x: 0, y: 0 };
  private pressed = false;

  private constructor(
    readonly driver: Driver,
    readonly finger: Finger,
  ) {}

  static async watch({ driver, finger }: Session): Promise<StoryPage> {
    await driver.evaluate(recordComplaints);
    return new StoryPage(driver, finger);
  }

  find(target: Target): Promise<Seen> {
    return eventually(() => this.findNow(target));
  }

  /** Waits until an element is there and matches, as in `shows({ id: 'row' }, { rect: { y: 0 } })`. */
  shows(target: Target, expected: { [Key in keyof Seen]?: Partial<Seen[Key]> } = {}): Promise<void> {
    return eventually(async () => expect(await this.findNow(target)).toMatchObject(expected));
  }

  selection(): Promise<string> {
    return this.driver.evaluate(() => String(getSelection()));
  }

  async moveTo(target: Target | Point): Promise<void> {
    const to = typeof target === 'object' && 'x' in target ? target : (await this.find(target)).centre;
    const from = this.mouse;
    // A drag goes in steps, as a hand does.
    for (const share of this.pressed ? [0.25, 0.5, 0.75, 1] : [1])
      await this.driver.mouse.move(from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share);
    this.mouse = to;
  }

  moveBy({ x = 0, y = 0 }: Partial<Point>): Promise<void> {
    return this.moveTo({ x: this.mouse.x + x, y: this.mouse.y + y });
  }

  /** Presses the mouse's button, and holds it until `release`. */
  async grab(target: Target | Point): Promise<void> {
    await this.moveTo(target);
    this.pressed = true;
    await this.driver.mouse.down();
  }

  release(): Promise<void> {
    this.pressed = false;
    return this.driver.mouse.up();
  }

  async click(target: Target | Point): Promise<void> {
    await this.grab(target);
    await this.release();
  }

  /** Turns the wheel where the mouse is. */
  wheel({ x = 0, y = 0 }: Partial<Point>): Promise<void> {
    return this.driver.mouse.wheel(x, y);
  }

  /** Presses each in turn, as in `press('Tab', 'Shift+Space')`. */
  async press(...chords: string[]): Promise<void> {
    for (const chord of chords) await this.driver.keyboard.press(chord);
  }

  type(text: string): Promise<void> {
    return this.driver.keyboard.type(text);
  }

  /** Lets go of the mouse, and gives what the page has complained of since the last time. */
  async finish(): Promise<string[]> {
    if (this.pressed) await this.release();
    return this.driver.evaluate(() => (window as any).complaints.splice(0));
  }

  private async findNow(target: Target): Promise<Seen> {
    const seen = await this.driver.evaluate(see, target);
    if (!seen) throw new Error(`Found no ${JSON.stringify(target)}.`);
    return seen;
  }
}
