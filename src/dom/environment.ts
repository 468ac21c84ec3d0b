import type { TimeSource } from '../tree/clock';

export type Page = Window & typeof globalThis;

/** The window that an element is in, which may be a frame's. */
export function pageOf(element: Element): Page {
  return element.ownerDocument.defaultView ?? window;
}

/** Whether the browser has laid the element out. jsdom never has. */
export function isMeasurable(element: Element): boolean {
  return element.getClientRects().length > 0;
}

/** The element that has the focus, if it is inside this one. */
export function activeElementIn(element: Element): HTMLElement | undefined {
  const { activeElement } = element.getRootNode() as Partial<DocumentOrShadowRoot>;
  return activeElement && element.contains(activeElement) ? (activeElement as HTMLElement) : undefined;
}

/** Animations run on the display's frames. Waiting for a later time asks for no frame. */
export function browserTime(element: Element): TimeSource {
  const home = pageOf(element);
  // Within a frame time stands at the frame's start, so that each step of a motion is as long as the last.
  let frameTime: number | undefined;
  let latest = 0;
  const now = (): number => (latest = Math.max(latest, frameTime ?? home.performance.now()));
  return {
    now,
    wake(time, callback) {
      // The element may have moved to another window, which has frames and a clock of its own.
      const page = pageOf(element);
      if (time > -Infinity || !page.requestAnimationFrame) {
        const timer = page.setTimeout(callback, time > -Infinity ? Math.ceil(time - now()) : 16);
        return () => page.clearTimeout(timer);
      }
      const frame = page.requestAnimationFrame((start) => {
        frameTime = page === home ? start : start + page.performance.timeOrigin - home.performance.timeOrigin;
        try {
          callback();
        } finally {
          frameTime = undefined;
        }
      });
      return () => page.cancelAnimationFrame(frame);
    },
  };
}

/** Reports an error as the page would an uncaught one. */
export function reportToPage(element: Element, error: unknown): void {
  const page: Partial<Page> = pageOf(element);
  if (page.reportError) page.reportError(error);
  else console.error(error);
}

/** Listeners that are all removed together. */
export class Listeners {
  private removals: (() => void)[] = [];

  add<Name extends keyof HTMLElementEventMap>(
    target: EventTarget,
    name: Name,
    listener: (event: HTMLElementEventMap[Name]) => void,
    options?: AddEventListenerOptions,
  ): void {
    target.addEventListener(name, listener as EventListener, options);
    this.onRemove(() => target.removeEventListener(name, listener as EventListener, options));
  }

  onRemove(removal: () => void): void {
    this.removals.push(removal);
  }

  remove(): void {
    for (const removal of this.removals.splice(0)) removal();
  }
}
