import type { FrameRoot } from '../src/frame/root';
import { describe } from '../src/values/describe';
import { mediaQuery } from '../src/values/media-query';

export interface MediaQueryResult {
  readonly matches: boolean;
  readonly media: string;
}

type Callback = (result: MediaQueryResult) => void;

export interface MediaQueryListener extends MediaQueryResult {
  /** Calls back after this frame, and then whenever `matches` changes. */
  on(type: 'change', callback: Callback): void;
  /** Without a callback, it takes all away. */
  off(type: 'change', callback?: Callback): void;
}

export interface MediaQuery {
  /** Asks about the window's size, density, orientation or `dark-mode`. A size without `vp` is in pixels. */
  matchMediaSync(condition: string): MediaQueryListener;
}

export function matchMedia(root: FrameRoot, media: string): MediaQueryListener {
  const test = typeof media === 'string' ? mediaQuery(media) : undefined;
  if (!test) root.warn(`matchMediaSync() got an invalid condition: ${describe(media)}. It never matches.`);
  /** Each with what it was last told. */
  const callbacks = new Map<Callback, boolean | undefined>();

  function evaluate(): boolean {
    const { width, height, density, colorMode } = root.window;
    return (
      test?.({ width: width * density, height: height * density, density, dark: colorMode === 'Dark' }) ??
      false
    );
  }

  function tell(): void {
    const matches = evaluate();
    for (const [callback, told] of callbacks) {
      callbacks.set(callback, matches);
      if (told !== matches) root.guard(() => callback({ matches, media }));
    }
  }
  const book = (): void => root.pipeline.afterPaint(tell);

  return {
    media,
    get matches() {
      return evaluate();
    },
    on(_, callback) {
      callbacks.set(callback, undefined);
      root.windowListeners.add(book);
      book();
    },
    off(_, callback) {
      if (callback) callbacks.delete(callback);
      else callbacks.clear();
      if (callbacks.size === 0) root.windowListeners.delete(book);
    },
  };
}
