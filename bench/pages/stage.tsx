// The part of the benchmark that runs in a page. Every side is mounted by react-dom into the same element.
import type { ReactNode } from 'react';
import { Surface, Text } from 'react-arkui';
import { flushSync } from 'react-dom';
import { createRoot, type Root } from 'react-dom/client';
import type { Shape } from '../harness/geometry';
import { WINDOW } from '../scenes/boxes';

export interface Side {
  render(): ReactNode;
  jumpToEnd?(): void;
  /** Starts an animation. */
  change?(): void;
}

export interface Scene {
  readonly sides: Readonly<Record<string, Side>>;
  /** The peers' style sheet. */
  readonly css: string;
  /** The rectangles on which the sides must agree. Default: every element that has a background colour. */
  shapes?(): Shape[];
  /** For sides that take several frames: whether the start, or the end, of the content shows yet. */
  shows?(edge: 'start' | 'end'): boolean;
}

declare global {
  var stage: Stage;
}

/** Peers paint in our font, with the settings under which its widths are those that we compute. */
const PAGE_CSS = `
  body { margin: 0; font: 16px react-arkui-roboto; text-rendering: geometricPrecision; font-variant-ligatures: none }
  main { width: ${WINDOW.width}px; height: ${WINDOW.height}px; overflow: hidden }`;

const MOST_FRAMES = 300;

/** Runs `work` at the start of a frame, and resolves once that frame has been painted. */
function frame(work?: () => void): Promise<void> {
  return new Promise((resolve) => {
    requestAnimationFrame(() => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve();
      port2.postMessage(null);
      work?.();
    });
  });
}

export function shapeOf(element: Element): Shape {
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x, y, width, height };
}

export class Stage {
  private readonly container = document.body.appendChild(document.createElement('main'));
  private root: Root | undefined;
  /** Milliseconds spent asking whether a side is done. A side that takes more frames must not pay for more of it. */
  checking = 0;

  constructor(private readonly scene: Scene) {
    document.head.appendChild(document.createElement('style')).textContent = PAGE_CSS + scene.css;
  }

  /** Loads the default font, and gives the names of the sides. */
  async open(): Promise<string[]> {
    await this.show(
      <Surface>
        <Text>Loading</Text>
      </Surface>,
    );
    await this.until('the font', () => document.fonts.size > 0);
    await this.unmount();
    return Object.keys(this.scene.sides);
  }

  async mount(side: string): Promise<void> {
    await this.show(this.scene.sides[side]?.render());
    await this.until('the start', () => this.scene.shows?.('start') ?? true);
  }

  async jumpToEnd(side: string): Promise<void> {
    await frame(() => this.scene.sides[side]?.jumpToEnd?.());
    await this.until('the end', () => this.scene.shows?.('end') ?? true);
  }

  change(side: string): Promise<void> {
    return frame(() => this.scene.sides[side]?.change?.());
  }

  async unmount(): Promise<void> {
    await frame(() => this.root?.unmount());
    this.root = undefined;
  }

  async wait(frames: number): Promise<void> {
    for (let count = 0; count < frames; count++) await frame();
  }

  /** Resolves after some frames in which nothing has been written to the page. */
  async stillness(): Promise<void> {
    let written = true;
    const observer = new MutationObserver(() => (written = true));
    observer.observe(this.container, { attributes: true, subtree: true });
    while (written) {
      written = false;
      await this.wait(5);
    }
    observer.disconnect();
  }

  shapes(): Shape[] {
    const isFilled = (element: Element) => getComputedStyle(element).backgroundColor !== 'rgba(0, 0, 0, 0)';
    return this.scene.shapes?.() ?? [...this.container.querySelectorAll('*')].filter(isFilled).map(shapeOf);
  }

  private show(element: ReactNode): Promise<void> {
    return frame(() => flushSync(() => (this.root = createRoot(this.container)).render(element)));
  }

  private check(done: () => boolean): boolean {
    const start = performance.now();
    const result = done();
    this.checking += performance.now() - start;
    return result;
  }

  private async until(what: string, done: () => boolean): Promise<void> {
    for (let count = 0; !this.check(done); count++) {
      if (count === MOST_FRAMES) throw new Error(`Gave up waiting for ${what} after ${MOST_FRAMES} frames.`);
      await frame();
    }
  }
}
