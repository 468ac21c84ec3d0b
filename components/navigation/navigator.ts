import type { Root } from '../../src/tree/root';
import { NavPathStack, PATHS, type NavDestinationContext } from './nav-path-stack';
import { Page } from './page';
import type { Entry, Paths } from './paths';
import { TURN, effectOf, type Turn } from './turns';

export interface PageView extends Turn {
  readonly page: Page;
  readonly name: string;
  readonly param: unknown;
  readonly inStack: boolean;
  /** Nothing lies under it in the stack. */
  readonly isFirst: boolean;
}

/** What a Navigation renders. */
export interface Scene {
  readonly pages: readonly PageView[];
  readonly navBar: Turn;
  /** Unknown until the first layout. */
  readonly split: boolean | undefined;
}

export const EMPTY_SCENE: Scene = { pages: [], navBar: { shown: true, inert: false }, split: undefined };

/** The error code of a device for a page without a NavDestination. */
const NO_DESTINATION = 100006;

/**
 * Makes a Navigation follow its stack, before the next paint and in two steps. The first mounts the new pages. Only
 * they can say whether they cover what is under them, so the second puts every page in its place and tells it so.
 */
export class Navigator {
  private stack = new NavPathStack();
  private entries: readonly Entry[] = [];
  /** In the order of painting, with those that are going. */
  private pages: Page[] = [];
  private split: boolean | undefined;
  /** One of the pages is no dialog. */
  private covers = false;
  /** The top page before the change that is between its two steps. */
  private change: { readonly from: Page | undefined } | undefined;
  /** The page whose transition is running. */
  private turning: Page | undefined;
  private stopTimer: (() => void) | undefined;

  constructor(
    private readonly root: Root,
    private readonly show: (scene: Scene) => void,
  ) {}

  private get paths(): Paths {
    return this.stack[PATHS];
  }

  private get top(): Page | undefined {
    return this.pages.find(({ entry }) => entry === this.entries.at(-1));
  }

  /** Follows a stack until the returned function is called. */
  follow(stack: NavPathStack, parent: Navigator | undefined): () => void {
    this.stack = stack;
    this.paths.parentOf = () => parent?.stack;
    const { listeners } = this.paths;
    listeners.add(this.review);
    this.review();
    return () => {
      listeners.delete(this.review);
      this.stopTimer?.();
    };
  }

  readonly review = (): void => this.root.pipeline.afterLayout(this.step);

  setSplit(split: boolean): void {
    if (split === this.split) return;
    const before = this.split;
    this.split = split;
    if (before !== undefined)
      this.root.guard(() => this.paths.interception?.modeChange?.(split ? 'Split' : 'Stack'));
    this.review();
  }

  /** Returns whether there was a page to go back from. */
  back(): boolean {
    if (this.stack.size() === 0) return false;
    if (this.top?.tell('onBackPressed') !== true) this.stack.pop();
    return true;
  }

  private readonly step = (): void => {
    if (!this.paths.listeners.has(this.review)) return;
    if (this.paths.entries === this.entries || this.change) this.settle();
    else this.mount();
  };

  private pageFor(entry: Entry | undefined, made: Map<Entry, Page>): Page | undefined {
    if (entry && !made.has(entry)) made.set(entry, new Page(entry, this.stack, this.root));
    return entry && made.get(entry);
  }

  private intercept(name: 'willShow' | 'didShow', from: Page | undefined, to: Page | undefined): void {
    const { interception, operation, animated } = this.paths;
    const contextOf = (page: Page | undefined): NavDestinationContext | 'navBar' => page?.context ?? 'navBar';
    if (from !== to)
      this.root.guard(() => interception?.[name]?.(contextOf(from), contextOf(to), operation, animated));
  }

  private mount(): void {
    const { paths, top: from } = this;
    const made = new Map(this.pages.map((page) => [page.entry, page]));
    this.intercept('willShow', from, this.pageFor(paths.entries.at(-1), made));
    const { entries, operation } = paths;
    const stacked = entries.map((entry) => this.pageFor(entry, made) as Page);
    const staying = new Set(entries);
    const left = this.pages.filter(({ entry }) => !staying.has(entry));
    const to = stacked.at(-1);
    // What is popped slides off the top, and what is replaced stays under the new page.
    this.pages = operation === 'POP' || !to ? [...stacked, ...left] : [...stacked.slice(0, -1), ...left, to];
    const isFirst = this.split === undefined;
    const besideBar = this.split && (!from || !to);
    const animates = paths.animated && !paths.animationDisabled && !isFirst && !besideBar && from !== to;
    if (from !== to) this.turning = animates ? (operation === 'POP' ? from : to) : undefined;
    this.entries = entries;
    this.change = { from };
    paths.dropped = [];
    this.emit();
    this.review();
  }

  private settle(): void {
    const { change, entries, top } = this;
    this.change = undefined;
    const staying = new Set(entries);
    for (const page of this.pages) page.greet();

    let covered = false;
    for (const page of [...this.pages].reverse()) {
      page.shown = staying.has(page.entry) && !covered;
      covered ||= page.shown && !page.isDialog;
    }
    for (const page of this.pages) page.fall(page === top, !staying.has(page.entry));
    for (const page of this.pages) page.rise(page === top);
    for (const page of this.pages) this.answer(page);
    this.covers = covered;
    if (change) this.finishLater(change.from, top);
    this.emit();
    if (this.paths.entries !== entries) this.review();
  }

  private answer({ entry, destination }: Page): void {
    const { settle, info, id } = entry;
    entry.settle = undefined;
    if (!settle || destination) return settle?.();
    this.stack.removeByNavDestinationId(id);
    settle(
      Object.assign(new Error(`The page "${info.name}" has no NavDestination.`), { code: NO_DESTINATION }),
    );
  }

  private finishLater(from: Page | undefined, to: Page | undefined): void {
    const { clock, window } = this.root;
    this.intercept('didShow', from, to);
    this.stopTimer?.();
    const finish = (): void => {
      this.pages = this.pages.filter(({ hasLeft }) => !hasLeft);
      this.turning = undefined;
      this.emit();
    };
    if (window.reducedMotion || !effectOf(this.turning)) finish();
    else this.stopTimer = clock.at(clock.now + TURN.duration, finish);
  }

  private emit(): void {
    const { top, split, turning, root } = this;
    const rtl = root.window.dir === 'Rtl';
    const pages = this.pages.map((page) => ({
      page,
      name: page.entry.info.name,
      param: page.entry.info.param,
      shown: page.shown,
      transition: effectOf(turning, page, rtl),
      inert: page !== top,
      inStack: !page.hasLeft,
      isFirst: page === this.pages[0],
    }));
    const navBar = {
      shown: Boolean(split) || !this.covers,
      transition: split ? undefined : effectOf(turning, 'navBar', rtl),
      inert: !split && top !== undefined,
    };
    this.show({ pages, navBar, split });
  }
}
