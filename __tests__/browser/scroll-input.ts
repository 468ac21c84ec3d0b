import type { CDPSession, Page } from 'playwright-core';
import { byId, openStory, type StoryOptions } from './harness';

interface Point {
  x: number;
  y: number;
}

/** The milliseconds between the events of a gesture. */
const TICK = 16;

/**
 * A scrolling story, with real input. Each event carries a time of its own, so the speed of a gesture does not
 * depend on that of the machine.
 */
export class ScrollPage {
  private time = 0;

  private constructor(
    readonly page: Page,
    private readonly cdp: CDPSession,
  ) {}

  static async open(story: string, options?: StoryOptions): Promise<ScrollPage> {
    const { page } = await openStory(`scrolling-${story}`, options);
    return new ScrollPage(page, await page.context().newCDPSession(page));
  }

  async centreOf(id = 'scroll'): Promise<Point> {
    const { x, y, width, height } = (await byId(this.page, id).boundingBox())!;
    return { x: x + width / 2, y: y + height / 2 };
  }

  /** How far the content is scrolled, as painted. */
  offset(axis: 'x' | 'y' = 'y'): Promise<number> {
    return this.page.evaluate((axis) => {
      const at = (id: string) => document.querySelector(`[data-id="${id}"]`)!.getBoundingClientRect()[axis];
      return at('scroll') - at('content');
    }, axis);
  }

  /** Waits until the story's log has this as its last line. */
  logs(line: string): Promise<void> {
    return byId(this.page, 'log').locator('> :last-child', { hasText: line }).waitFor({ timeout: 20_000 });
  }

  /** The offset once the run has stopped. */
  async rest(axis?: 'x' | 'y'): Promise<number> {
    await this.logs('onScrollStop');
    await this.frames(2);
    await this.logs('onScrollStop');
    return this.offset(axis);
  }

  /** Waits for some frames, by which time the input so far has been handled. */
  frames(count: number): Promise<void> {
    return this.page.evaluate(async (count) => {
      for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
    }, count);
  }

  /** Puts a finger down and moves it in even steps. It stays down. */
  async pull(from: Point, { x = 0, y = 0 }: Partial<Point>, steps = 5): Promise<void> {
    this.time = Math.max(this.time, Date.now());
    await this.touch('touchStart', from);
    for (let step = 1; step <= steps; step++)
      await this.touch('touchMove', { x: from.x + (x * step) / steps, y: from.y + (y * step) / steps });
    await this.frames(2);
  }

  /** Lifts the finger, at rest unless `pause` is 0. */
  async lift(pause = 200): Promise<void> {
    this.time += pause;
    await this.touch('touchEnd');
  }

  async drag(from: Point, travel: Partial<Point>): Promise<void> {
    await this.pull(from, travel);
    await this.lift();
  }

  async penDrag({ x, y }: Point, dy: number): Promise<void> {
    this.time = Date.now();
    const pen = { x, pointerType: 'pen', button: 'left', clickCount: 1 } as const;
    await this.mouse({ ...pen, type: 'mousePressed', y, buttons: 1 });
    for (const share of [0.5, 1])
      await this.mouse({ ...pen, type: 'mouseMoved', y: y + share * dy, buttons: 1 });
    this.time += 200;
    await this.mouse({ ...pen, type: 'mouseReleased', y: y + dy, buttons: 0 });
  }

  async mouseDrag({ x, y }: Point, by: Point): Promise<void> {
    const { mouse } = this.page;
    await mouse.move(x, y);
    await mouse.down();
    await mouse.move(x + by.x, y + by.y, { steps: 3 });
    await mouse.up();
  }

  /** One stream of wheel events in pixels, over the Scroll. */
  async wheel(steps: readonly Partial<Point>[]): Promise<void> {
    const place = await this.centreOf();
    this.time = Math.max(this.time + 1000, Date.now());
    await this.mouse({ ...place, type: 'mouseMoved' });
    for (const { x = 0, y = 0 } of steps)
      await this.mouse({ ...place, type: 'mouseWheel', deltaX: x, deltaY: y });
    await this.frames(2);
  }

  /** Chromium itself only sends pixels, so other wheel events are made by a script. Returns whether it was used. */
  scriptedWheel(
    init: Pick<WheelEventInit, 'deltaMode' | 'deltaY' | 'ctrlKey' | 'shiftKey'>,
  ): Promise<boolean> {
    return byId(this.page, 'content').evaluate(
      (element, init) =>
        !element.dispatchEvent(new WheelEvent('wheel', { bubbles: true, cancelable: true, ...init })),
      init,
    );
  }

  /** Makes the page around the Surface long enough to scroll. */
  async lengthenPage(): Promise<void> {
    await this.page.addStyleTag({ content: 'body { min-height: 4000px !important }' });
    await this.frames(2);
  }

  /** The offsets of the page, and of every element that the browser has scrolled. */
  nativeOffsets(): Promise<number[]> {
    return this.page.evaluate(() =>
      Array.from(
        document.querySelectorAll(':not([data-ark=Scroll])'),
        (each) => each.scrollTop + each.scrollLeft,
      ).filter(Boolean),
    );
  }

  private touch(type: 'touchStart' | 'touchMove' | 'touchEnd', ...touchPoints: Point[]): Promise<unknown> {
    return this.cdp.send('Input.dispatchTouchEvent', { type, touchPoints, timestamp: this.tick() });
  }

  private mouse(
    event: Point & { type: 'mousePressed' | 'mouseReleased' | 'mouseMoved' | 'mouseWheel' } & Record<
        string,
        unknown
      >,
  ): Promise<unknown> {
    return this.cdp.send('Input.dispatchMouseEvent', { ...event, timestamp: this.tick() });
  }

  private tick(): number {
    return (this.time += TICK) / 1000;
  }
}
