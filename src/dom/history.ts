import type { Root } from '../tree/root';
import { viewOf } from './view';

/** A stack of pages, each as one segment of an address. */
export interface Trail {
  read(): readonly string[];
  write(segments: readonly string[]): void;
  /** The user has gone one step back, which the app may refuse. */
  back(): void;
}

const PREFIX = '#/';
const KEY = 'arkuiDepth';

/** Keeps one entry of the browser's history for each page of a trail, and the whole trail in the fragment. */
export class HistoryLink {
  /** How many entries of ours lie before the current one. */
  private depth = 0;
  /** The browser is on its way to an entry that we have asked for. */
  private travelling = false;

  private constructor(
    private readonly window: Window,
    private readonly trail: Trail,
  ) {
    this.depth = this.storedDepth ?? 0;
    if (this.addressed) trail.write(this.addressed);
    window.addEventListener('popstate', this.arrive);
  }

  /** Nothing, in a root that is not painted. */
  static open(root: Root, trail: Trail): HistoryLink | undefined {
    const window = viewOf(root.page)?.element.ownerDocument.defaultView;
    return window ? new HistoryLink(window, trail) : undefined;
  }

  private get storedDepth(): number | undefined {
    return (this.window.history.state as Partial<Record<typeof KEY, number>> | null)?.[KEY];
  }

  private get addressed(): string[] | undefined {
    const { hash } = this.window.location;
    return hash.startsWith(PREFIX) ? hash.slice(PREFIX.length).split('/').filter(Boolean) : undefined;
  }

  /** Brings the history in line with the trail. */
  sync(): void {
    const { history, location } = this.window;
    const segments = this.trail.read();
    if (this.travelling) return;
    if (segments.length < this.depth) {
      this.travelling = true;
      return history.go(segments.length - this.depth);
    }
    for (let depth = this.depth; depth <= segments.length; depth++) {
      const own =
        depth > 0 ? PREFIX + segments.slice(0, depth).join('/') : this.addressed ? '' : location.hash;
      const state = { ...(history.state as object | null), [KEY]: depth };
      history[depth === this.depth ? 'replaceState' : 'pushState'](
        state,
        '',
        location.pathname + location.search + own,
      );
    }
    this.depth = segments.length;
  }

  close(): void {
    this.window.removeEventListener('popstate', this.arrive);
  }

  private readonly arrive = (): void => {
    const { storedDepth, addressed, depth, travelling } = this;
    // A link to a place in the page is none of our business.
    if (storedDepth === undefined && !addressed && !travelling) return;
    this.depth = storedDepth ?? 0;
    this.travelling = false;
    if (!travelling && storedDepth === depth - 1) this.trail.back();
    else if (!travelling) this.trail.write(addressed ?? []);
    this.sync();
  };
}
