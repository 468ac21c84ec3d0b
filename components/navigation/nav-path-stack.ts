import { useState } from 'react';
import { describe } from '../../src/values/describe';
import {
  LaunchMode,
  type NavDestinationMode,
  type NavigationMode,
  type NavigationOperation,
} from '../../src/values/navigation-enums';
import { isRecord } from '../../src/values/parser';
import { Paths, type Entry } from './paths';

export interface PopInfo {
  readonly info: NavPathInfo;
  readonly result: unknown;
}

export interface NavPathInfo {
  name: string;
  param?: unknown;
  /** The page has been popped with a result. */
  onPop?: (pop: PopInfo) => void;
  /** The stack sets this. */
  navDestinationId?: string;
}

export interface NavigationOptions {
  /** Default: `LaunchMode.STANDARD`. */
  readonly launchMode?: LaunchMode;
  /** Default: true. */
  readonly animated?: boolean;
}

export interface NavDestinationContext {
  readonly pathInfo: NavPathInfo;
  readonly pathStack: NavPathStack;
  readonly navDestinationId: string;
  readonly mode: NavDestinationMode;
}

type ShowCallback = (
  from: NavDestinationContext | 'navBar',
  to: NavDestinationContext | 'navBar',
  operation: NavigationOperation,
  isAnimated: boolean,
) => void;

export interface NavigationInterception {
  /** The top page is about to change. It may change the stack again, and so send the user elsewhere. */
  readonly willShow?: ShowCallback;
  /** The top page has changed. */
  readonly didShow?: ShowCallback;
  /** The Navigation has been split, or stacked. */
  readonly modeChange?: (mode: NavigationMode) => void;
}

type OnPop = NavPathInfo['onPop'];
type Launch = boolean | NavigationOptions;

/** A key, and not a WeakMap, so that a stack also works through a proxy. */
export const PATHS = /* @__PURE__ */ Symbol('paths');

function copyOf(info: NavPathInfo): NavPathInfo {
  if (!isRecord(info) || typeof info.name !== 'string')
    throw new TypeError(`A NavPathStack needs a page with a name, but got ${describe(info)}.`);
  return { ...info };
}

function launch(paths: Paths, info: NavPathInfo, replaces: boolean, how: Launch | undefined): Entry {
  const { launchMode = 'STANDARD', animated } = isRecord(how)
    ? (how as NavigationOptions)
    : { animated: how as boolean };
  if (!Object.hasOwn(LaunchMode, launchMode))
    throw new TypeError(`A NavPathStack got an invalid launchMode: ${describe(launchMode)}.`);
  return paths.launch(copyOf(info), replaces, launchMode, animated);
}

function built(entry: Entry): Promise<void> {
  return new Promise((resolve, reject) => (entry.settle = (error) => (error ? reject(error) : resolve())));
}

function named(
  name: string,
  param: unknown,
  third?: OnPop | boolean,
  animated?: boolean,
): [NavPathInfo, boolean?] {
  return typeof third === 'function'
    ? [{ name, param, onPop: third }, animated]
    : [{ name, param }, third ?? animated];
}

/**
 * The pages of a Navigation, from the bottom up. It changes at once, and the Navigation follows before the next paint.
 * A name that several pages share stands for the lowest of them.
 */
export class NavPathStack {
  /** @internal */
  readonly [PATHS]: Paths = new Paths();

  pushPath(info: NavPathInfo, options?: Launch): void {
    launch(this[PATHS], info, false, options);
  }

  pushPathByName(name: string, param?: unknown, onPop?: OnPop | boolean, animated?: boolean): void {
    this.pushPath(...named(name, param, onPop, animated));
  }

  /** Like `pushPath`. If the page turns out to have no NavDestination, it is taken off and the promise is rejected. */
  pushDestination(info: NavPathInfo, options?: Launch): Promise<void> {
    return built(launch(this[PATHS], info, false, options));
  }

  pushDestinationByName(
    name: string,
    param?: unknown,
    onPop?: OnPop | boolean,
    animated?: boolean,
  ): Promise<void> {
    return this.pushDestination(...named(name, param, onPop, animated));
  }

  replacePath(info: NavPathInfo, options?: Launch): void {
    launch(this[PATHS], info, true, options);
  }

  replacePathByName(name: string, param?: unknown, animated?: boolean): void {
    this.replacePath({ name, param }, animated);
  }

  replaceDestination(info: NavPathInfo, options?: NavigationOptions): Promise<void> {
    return built(launch(this[PATHS], info, true, options));
  }

  /** Takes `animated`, or a result and then `animated`. Returns the page that it has popped. */
  pop(result?: unknown, animated?: boolean): NavPathInfo | undefined {
    const top = this[PATHS].entries.at(-1);
    this[PATHS].popTo(this.size() - 1, [result, animated]);
    return top?.info;
  }

  /** Returns the page's index, or −1. */
  popToName(name: string, result?: unknown, animated?: boolean): number {
    const index = this[PATHS].indexOf(name);
    if (index >= 0) this.popToIndex(index, result, animated);
    return index;
  }

  /** With −1 it pops them all. */
  popToIndex(index: number, result?: unknown, animated?: boolean): void {
    if (index >= -1) this[PATHS].popTo(index + 1, [result, animated]);
  }

  clear(animated?: boolean): void {
    this.popToIndex(-1, undefined, animated);
  }

  /** Returns the index that the page had, or −1. */
  moveToTop(name: string, animated?: boolean): number {
    const index = this[PATHS].indexOf(name);
    this.moveIndexToTop(index, animated);
    return index;
  }

  moveIndexToTop(index: number, animated?: boolean): void {
    const { entries } = this[PATHS];
    const entry = entries[index];
    if (entry) this[PATHS].set([...entries.filter((each) => each !== entry), entry], 'PUSH', animated);
  }

  /** Returns how many it has removed. */
  removeByIndexes(indexes: readonly number[]): number {
    return this[PATHS].remove((_, index) => indexes.includes(index));
  }

  /** Removes every page of that name, and returns how many. */
  removeByName(name: string): number {
    return this[PATHS].remove(({ info }) => info.name === name);
  }

  removeByNavDestinationId(navDestinationId: string): boolean {
    return this[PATHS].remove(({ id }) => id === navDestinationId) > 0;
  }

  size(): number {
    return this[PATHS].entries.length;
  }

  getPathStack(): NavPathInfo[] {
    return this[PATHS].entries.map(({ info }) => info);
  }

  /** A page that came from `getPathStack` keeps its state. */
  setPathStack(pathStack: readonly NavPathInfo[], animated?: boolean): void {
    const paths = this[PATHS];
    const known = new Map(paths.entries.map((entry) => [entry.info, entry]));
    const entries = pathStack.map((info) => {
      const entry = known.get(info) ?? paths.entryFor(copyOf(info));
      known.delete(info);
      return entry;
    });
    const top = entries.at(-1);
    paths.set(entries, !top || paths.entries.includes(top) ? 'POP' : 'PUSH', animated);
  }

  getAllPathName(): string[] {
    return this.getPathStack().map(({ name }) => name);
  }

  getIndexByName(name: string): number[] {
    return this.getAllPathName().flatMap((each, index) => (each === name ? [index] : []));
  }

  getParamByIndex(index: number): unknown {
    return this[PATHS].entries[index]?.info.param;
  }

  getParamByName(name: string): unknown[] {
    return this.getIndexByName(name).map((index) => this.getParamByIndex(index));
  }

  /** The stack of the Navigation around its own. */
  getParent(): NavPathStack | null {
    return this[PATHS].parentOf?.() ?? null;
  }

  disableAnimation(value: boolean): void {
    this[PATHS].animationDisabled = value;
  }

  setInterception(interception: NavigationInterception): void {
    this[PATHS].interception = interception;
  }
}

/** A stack that lasts as long as the component. Changing it does not render that component. */
export function useNavPathStack(): NavPathStack {
  return useState(() => new NavPathStack())[0];
}
