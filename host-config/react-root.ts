import { createContext, createElement, type ReactNode } from 'react';
import type { OpaqueRoot } from 'react-reconciler';
import { ConcurrentRoot, DefaultEventPriority, DiscreteEventPriority } from 'react-reconciler/constants.js';
import { Input } from '../src/frame/input';
import { FrameRoot } from '../src/frame/root';
import type { TimeSource } from '../src/tree/clock';
import type { WindowOptions } from '../src/tree/window';
import { reconciler } from './reconciler';

/** The root that a component is rendered in. */
export const RootContext = /* @__PURE__ */ createContext<FrameRoot | undefined>(undefined);

export interface ReactRootOptions {
  readonly window: WindowOptions;
  readonly time: TimeSource;
  readonly strict?: boolean;
  /** No developer tools will look at it, so React need not time its components, unless a Profiler asks. */
  readonly untimed?: boolean;
  /** Receives what a callback threw, and what rendering threw if no boundary caught it. */
  report(error: unknown): void;
  /** Receives what a boundary caught. Default: logs it, as react-dom does. */
  caught?(error: unknown, boundary: unknown): void;
}

/** The bit of a fiber's mode by which React's development build reads the clock around all that it does. */
const PROFILE_MODE = 2;

/** An engine root, and the React tree that fills it. */
export class ReactRoot {
  readonly root: FrameRoot;
  readonly input: Input;
  private readonly container: OpaqueRoot;
  /**
   * An empty React root whose commits are the frames. They come after the app's own, inside `act` as well as
   * outside it, and do not count toward the app's limit of nested updates.
   */
  private readonly pump: OpaqueRoot;
  private element: ReactNode = null;
  private unmounted = false;

  constructor(private readonly options: ReactRootOptions) {
    const react = reconciler();
    const renderer = {
      batch: (work: () => void) => react.flushSyncFromReconciler(work),
      busy: () => react.isAlreadyRendering(),
      defer: (callback: () => void) => void react.updateContainerSync(null, this.pump, null, callback),
      hasten: () => void react.updateContainerSync(this.element, this.container, null, null),
      pending: () => this.hasUpdates(DiscreteEventPriority | DefaultEventPriority),
    };
    this.root = new FrameRoot(
      { renderer, time: options.time, report: (error) => options.report(error) },
      options.window,
    );
    this.input = new Input(this.root);
    this.container = this.createContainer();
    this.pump = this.createContainer();
  }

  /** Renders, lays out and paints before it returns, unless it is called from inside a render or an effect. */
  render(children: ReactNode): void {
    if (this.unmounted)
      throw new Error('This root has been unmounted, so it cannot render. Create a new one.');
    this.commit(createElement(RootContext, { value: this.root }, children));
  }

  /** Finishes the frame, with the updates that React would leave for a later task, such as those of effects. */
  flush(): void {
    this.root.pipeline.flush();
    while (this.hasUpdates(DefaultEventPriority) && !reconciler().isAlreadyRendering())
      this.commit(this.element);
  }

  unmount(): void {
    if (this.unmounted) return;
    this.unmounted = true;
    this.commit(null);
    this.root.clock.stop();
  }

  /** An event priority is also the bit of its lane. */
  private hasUpdates(priorities: number): boolean {
    const lanes = this.container as { readonly pendingLanes: number; readonly suspendedLanes: number };
    return (lanes.pendingLanes & ~lanes.suspendedLanes & priorities) !== 0;
  }

  private commit(element: ReactNode): void {
    this.element = element;
    this.root.pipeline.run(() => reconciler().updateContainerSync(element, this.container, null, null));
  }

  private createContainer(): OpaqueRoot {
    const { options } = this;
    const caught = (error: unknown, info: { errorBoundary?: unknown }): void => {
      if (options.caught) options.caught(error, info.errorBoundary);
      else console.error(error);
    };
    const report = (error: unknown): void => options.report(error);
    // React retried and succeeded, so the app is whole.
    const recovered = (error: unknown): void => console.error(error);
    const strict = options.strict ?? false;
    const container = reconciler().createContainer(
      this.root,
      ConcurrentRoot,
      null,
      strict,
      null,
      'ark',
      report,
      caught,
      recovered,
      () => undefined,
      null,
    ) as { readonly current: { mode: number } };
    if (options.untimed) container.current.mode &= ~PROFILE_MODE;
    return container;
  }
}
