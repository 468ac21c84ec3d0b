import * as React from 'react';
import { reconciler } from '../host-config/reconciler';
import type { Node } from '../src/tree/node';
import { pause } from './runner';

/** A mounted view, as `act`, `screen` and `waitFor` see it. */
export interface Mounted {
  readonly page: Node;
  advance(ms: number): void;
  /** Finishes its frame. */
  flush(): void;
  /** Throws the first error that its app has reported since the last call, if there is one. */
  rethrow(): void;
  unmount(): void;
}

export const mounted = new Set<Mounted>();

const environment = globalThis as { IS_REACT_ACT_ENVIRONMENT?: boolean | undefined };

/** React's production build has no `act`. */
const reactAct = (React as Partial<typeof React>).act;

export function isThenable<Value>(value: Value | PromiseLike<Value>): value is PromiseLike<Value> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function';
}

function flushViews(): void {
  for (const view of mounted) view.flush();
}

function rethrow(): void {
  for (const view of mounted) view.rethrow();
}

function flushProduction(): void {
  const react = reconciler();
  do {
    react.flushSyncWork();
    flushViews();
  } while (react.flushPassiveEffects());
}

function actInProduction(work: () => unknown): PromiseLike<unknown> | undefined {
  const result = reconciler().flushSyncFromReconciler(work);
  flushProduction();
  if (!isThenable(result)) return undefined;
  // What follows an await has the default priority, for which React takes a turn of the event loop.
  return result.then(() => pause(0)).then(flushProduction);
}

function actInDevelopment(run: typeof React.act, work: () => unknown): PromiseLike<unknown> | undefined {
  const before = environment.IS_REACT_ACT_ENVIRONMENT;
  const restore = (): void => void (environment.IS_REACT_ACT_ENVIRONMENT = before);
  let waits = false;
  environment.IS_REACT_ACT_ENVIRONMENT = true;
  try {
    const done = run(() => {
      const result = work();
      waits = isThenable(result);
      return result as Promise<void>;
    });
    return waits ? new Promise((resolve, reject) => done.then(resolve, reject)).finally(restore) : undefined;
  } finally {
    if (!waits) restore();
  }
}

/** Runs `work`, and then flushes React and layout. Await it if `work` is async. */
export function act(work: () => PromiseLike<unknown>): Promise<void>;
export function act(work: () => unknown): void;
export function act(work: () => unknown): Promise<void> | undefined {
  const pending = reactAct ? actInDevelopment(reactAct, work) : actInProduction(work);
  if (pending) return Promise.resolve(pending).then(rethrow);
  rethrow();
  return undefined;
}

/** Unmounts every view. It runs by itself after each test where there is a global `afterEach`. */
export function cleanup(): void {
  const errors: unknown[] = [];
  for (const view of [...mounted]) {
    try {
      view.unmount();
    } catch (error) {
      // A view that was left mounted would leak into the next test.
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
}
