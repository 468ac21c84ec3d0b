import type { LaunchMode, NavigationOperation } from '../../src/values/navigation-enums';
import type { NavPathInfo, NavPathStack, NavigationInterception } from './nav-path-stack';

/** One page of a stack. It stays the same object for as long as the page lives. */
export interface Entry {
  readonly id: string;
  info: NavPathInfo;
  /** What the page has yet to hear. */
  news?: { readonly onResult?: unknown; readonly onNewParam?: unknown };
  /** Tells `pushDestination` whether the page has been built. */
  settle?: (error?: Error) => void;
}

let lastId = 0;

/** What a NavPathStack holds, as its Navigation sees it. Each change makes a new array of entries. */
export class Paths {
  entries: readonly Entry[] = [];
  /** How the last change came about. */
  operation: NavigationOperation = 'PUSH';
  animated = true;
  animationDisabled = false;
  interception: NavigationInterception | undefined;
  parentOf: (() => NavPathStack | undefined) | undefined;
  /** The entries that have left since the Navigation last looked. */
  dropped: Entry[] = [];
  readonly listeners = new Set<() => void>();

  indexOf(name: string): number {
    return this.entries.findIndex(({ info }) => info.name === name);
  }

  entryFor(info: NavPathInfo): Entry {
    const id = String(++lastId);
    return { id, info: Object.assign(info, { navDestinationId: id }) };
  }

  set(entries: readonly Entry[], operation: NavigationOperation, animated = true): void {
    const staying = new Set(entries);
    if (this.listeners.size > 0)
      this.dropped = [...this.dropped, ...this.entries].filter((entry) => !staying.has(entry));
    Object.assign(this, { entries, operation, animated });
    for (const listener of this.listeners) listener();
  }

  /** Puts a page on top, or with `replaces` in place of the top one. */
  launch(info: NavPathInfo, replaces: boolean, mode: LaunchMode, animated?: boolean): Entry {
    const { entries } = this;
    const index = mode.endsWith('SINGLETON') ? this.indexOf(info.name) : -1;
    const popped = mode === 'STANDARD' && !replaces ? this.dropped : [];
    const known = entries[index] ?? popped.find((entry) => entry.info.name === info.name);
    if (known) {
      known.info = Object.assign(info, { navDestinationId: known.id });
      if (index >= 0) known.news = { onNewParam: info.param };
    }
    const entry = known ?? this.entryFor(info);
    const pops = index >= 0 && mode === 'POP_TO_SINGLETON';
    const below = entries.slice(0, pops ? index : replaces ? -1 : undefined).filter((each) => each !== entry);
    this.set([...below, entry], pops ? 'POP' : replaces ? 'REPLACE' : 'PUSH', animated);
    return entry;
  }

  /** Pops until `size` pages are left. A result goes to whoever pushed the top page, and to the page that shows. */
  popTo(size: number, [result, animated]: readonly unknown[]): void {
    const top = this.entries.at(-1);
    if (!top || size >= this.entries.length) return;
    const hasResult = result !== undefined && (typeof result !== 'boolean' || animated !== undefined);
    const left = this.entries.slice(0, size);
    const below = left.at(-1);
    if (hasResult && below) below.news = { onResult: result };
    this.set(left, 'POP', (hasResult ? animated : (animated ?? result)) !== false);
    if (hasResult) top.info.onPop?.({ info: top.info, result });
  }

  /** Returns how many it has removed. */
  remove(test: (entry: Entry, index: number) => boolean): number {
    const left = this.entries.filter((entry, index) => !test(entry, index));
    const count = this.entries.length - left.length;
    if (count > 0) this.set(left, 'POP');
    return count;
  }
}
