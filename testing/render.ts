import type { ReactNode } from 'react';
import { ReactRoot } from '../host-config/react-root';
import { explain, printExplanation } from '../src/inspect/explain';
import { walk, type Node } from '../src/tree/node';
import type { WindowOptions } from '../src/tree/window';
import { describe } from '../src/values/describe';
import { nonNegative } from '../src/values/parser';
import { act, mounted, type Mounted } from './act';
import { audit, type AuditOptions, type LayoutIssue } from './advisor/audit';
import { ManualTime } from './manual-time';
import { printTree } from './print-tree';
import { createQueries, type Queries } from './queries';
import { linkTo, unwrap, wrap, type TestNode } from './test-node';
import { toSVG } from './to-svg';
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

/** A rendered app. All but `findBy…` is synchronous, and its time moves only when the test moves it or waits. */
export interface View extends Queries, User {
  /** The component that has the keyboard focus. */
  readonly focused: TestNode | null;
  rerender(element: ReactNode): void;
  /** Changes the window. What is left out stays as it is. */
  resize(window: WindowOptions): void;
  unmount(): void;
  /** Moves the clock by this many milliseconds, in frames of 16. */
  advance(ms: number): void;
  /** Moves the clock until all motion has stopped. It does not wait for a Swiper's next automatic turn. */
  settle(): void;
  stats(): Stats;
  /** The components with their rectangles, one to a line: all of them, or those from `node` down. */
  tree(node?: TestNode): string;
  /** Why a component has its size: its constraint, the rule that decided each axis, and what a percentage is of. */
  explain(node: TestNode): string;
  /** The faults in what is laid out now, each with its path and its mend. It changes nothing in the view. */
  audit(options?: AuditOptions): LayoutIssue[];
  /** A sketch of the window as an SVG document, with every component outlined. */
  toSVG(): string;
}

/** Motion that lasts longer than this many milliseconds is taken never to end. */
const LONGEST_MOTION = 30 * 60 * 1000;

/** A device's name in place of the device would otherwise be spread into nothing. */
function checkOptions<Options>(caller: string, options: Options): Options {
  if (typeof options === 'object' && options !== null) return options;
  throw new TypeError(
    `${caller}() needs options such as { width, height } or devices.tablet, but got ${describe(options)}.`,
  );
}

/** Mounts an app and lays it out, with no DOM. */
export function render(element: ReactNode, options: RenderOptions = {}): View {
  const { onError, ...initial } = checkOptions('render', options);
  let window: WindowOptions = initial;
  const errors: unknown[] = [];
  const time = new ManualTime();
  function report(error: unknown): void {
    try {
      if (onError) onError(error);
      else errors.push(error);
    } catch (failure) {
      // The helper throws it once the frame is whole.
      errors.push(failure);
    }
  }
  const react = new ReactRoot({ window, time, report });
  const { root } = react;
  const show = (next: ReactNode): void => act(() => react.render(next));

  const self: Mounted = {
    page: root.page,
    advance: (ms) => view.advance(ms),
    flush: () => react.flush(),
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
    show(element);
  } catch (error) {
    // The caller gets no view to unmount.
    errors.length = 0;
    self.unmount();
    throw error;
  }

  function nodeOf(caller: string, target: TestNode): Node {
    const node = unwrap(target);
    if (node?.root !== root)
      throw new TypeError(
        `${caller}() needs a component from this view's queries, but got ${describe(target)}.`,
      );
    root.pipeline.refresh();
    return node;
  }

  const view: View = {
    ...createQueries(() => [root.page]),
    ...createUser(root, react.input, self.advance),
    get focused() {
      return root.focus.node ? wrap(root.focus.node) : null;
    },
    rerender: show,
    resize(next) {
      window = { ...window, ...checkOptions('resize', next) };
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
    tree: (node) => printTree(node === undefined ? root.page : nodeOf('tree', node)),
    explain: (node) => printExplanation(explain(nodeOf('explain', node))),
    audit: (rules) => audit(root.page, rules),
    toSVG: () => toSVG(root.page),
  };
  linkTo(view, root.page);
  return view;
}
