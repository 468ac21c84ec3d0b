import type { ReactNode } from 'react';
import { ReactRoot } from '../host-config/react-root';
import { walk } from '../src/tree/node';
import type { WindowOptions } from '../src/tree/window';
import { describe } from '../src/values/describe';
import { nonNegative } from '../src/values/parser';
import { act, mounted, type Mounted } from './act';
import { ManualTime } from './manual-time';
import { createQueries, type Queries } from './queries';
import { createUser, type User } from './user';

export interface RenderOptions extends WindowOptions {
  /** Receives what the app's callbacks throw. Default: the helper that ran the callback throws it. */
  readonly onError?: (error: unknown) => void;
}

export interface Stats {
  /** The host nodes that are mounted. */
  readonly nodes: number;
  /** The solver runs since the view was mounted. */
  readonly measured: number;
}

/** A rendered app. All of it is synchronous, and its time moves only when the test moves it. */
export interface View extends Queries, User {
  rerender(element: ReactNode): void;
  /** Changes the window. What is left out stays as it is. */
  resize(window: WindowOptions): void;
  unmount(): void;
  /** Moves the clock by this many milliseconds, in frames of 16. */
  advance(ms: number): void;
  /** Moves the clock until all motion has stopped. It does not wait for a Swiper's next automatic turn. */
  settle(): void;
  stats(): Stats;
}

/** Motion that lasts longer than this many milliseconds is taken never to end. */
const LONGEST_MOTION = 30 * 60 * 1000;

/** Mounts an app and lays it out, with no DOM. */
export function render(element: ReactNode, { onError, ...options }: RenderOptions = {}): View {
  let window: WindowOptions = options;
  const errors: unknown[] = [];
  const time = new ManualTime();
  const react = new ReactRoot({ window, time, report: onError ?? ((error) => errors.push(error)) });
  const { root } = react;

  const self: Mounted = {
    flush: () => root.pipeline.flush(),
    rethrow() {
      if (errors.length > 0) throw errors.splice(0)[0];
    },
    unmount() {
      try {
        act(() => react.unmount());
      } finally {
        mounted.delete(self);
      }
    },
  };
  mounted.add(self);
  try {
    act(() => react.render(element));
  } catch (error) {
    // The caller gets no view to unmount.
    errors.length = 0;
    self.unmount();
    throw error;
  }

  return {
    ...createQueries(root.page),
    ...createUser(root, react.input),
    rerender: (next) => act(() => react.render(next)),
    resize(next) {
      window = { ...window, ...next };
      act(() => root.pipeline.run(() => root.setWindow(window)));
    },
    unmount: () => self.unmount(),
    advance(ms) {
      if (nonNegative(ms, []) === undefined)
        throw new TypeError(`advance() needs milliseconds, but got ${describe(ms)}.`);
      const end = time.now() + ms;
      act(self.flush);
      while (time.now() < end) act(() => time.step(end));
    },
    settle() {
      const end = time.now() + LONGEST_MOTION;
      act(self.flush);
      while (root.clock.busy) {
        if (time.now() >= end)
          throw new Error('settle() gave up: something is still moving after 30 minutes.');
        act(() => time.step(end));
      }
    },
    stats() {
      let nodes = -1;
      root.pipeline.refresh();
      walk(root.page, (node) => (nodes += node.kind.transparent ? 0 : 1));
      return { nodes, measured: root.measured };
    },
  };
}
