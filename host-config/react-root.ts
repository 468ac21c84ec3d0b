import { createContext, createElement, type ReactNode } from 'react';
import type { OpaqueRoot } from 'react-reconciler';
import { ConcurrentRoot } from 'react-reconciler/constants.js';
import { Input } from '../src/frame/input';
import type { Renderer } from '../src/frame/renderer';
import { FrameRoot } from '../src/frame/root';
import type { TimeSource } from '../src/tree/clock';
import type { WindowOptions } from '../src/tree/window';
import { hasOrdinaryWork, hasWork } from './pending-work';
import { reconciler } from './reconciler';
import { updateCount, withIdlePriority } from './scheduling';
import { Stage } from './stages';

/** The root that a component is rendered in. */
export const RootContext = /* @__PURE__ */ createContext<FrameRoot | undefined>(undefined);

export interface ReactRootOptions {
  readonly window: WindowOptions;
  readonly time: TimeSource;
  readonly strict?: boolean;
  /** Receives what a callback threw, and what rendering threw if no boundary caught it. */
  report(error: unknown): void;
  /** Receives what a boundary caught. Default: logs it, as react-dom does. */
  caught?(error: unknown, boundary: unknown): void;
}

/** An engine root, and the React tree that fills it. */
export class ReactRoot {
  readonly root: FrameRoot;
  readonly input: Input;
  readonly stage: Stage;
  private readonly container: OpaqueRoot;
  /**
   * An empty React root whose commits are the frames. They come after the app's own, inside `act` as well as
   * outside it, and do not count toward the app's limit of nested updates.
   */
  private readonly pump: OpaqueRoot;
  private app: ReactNode = null;
  private element: ReactNode = null;
  private unmounted = false;

  constructor(private readonly options: ReactRootOptions) {
    this.root = new FrameRoot(
      { renderer: this.createRenderer(), time: options.time, report: (error) => options.report(error) },
      options.window,
    );
    this.input = new Input(this.root);
    this.stage = new Stage(this.root, () => this.root.pipeline.afterLayout(this.restage));
    this.container = this.createContainer();
    this.pump = this.createContainer();
  }

  /** Renders, lays out and paints before it returns, unless it is called from inside a render or an effect. */
  render(children: ReactNode): void {
    if (this.unmounted)
      throw new Error('This root has been unmounted, so it cannot render. Create a new one.');
    this.app = children;
    this.restage();
  }

  /** Finishes the frame, with the updates that React would leave for a later task, such as those of effects. */
  flush(): void {
    this.root.pipeline.flush();
    while (hasOrdinaryWork(this.container) && !reconciler().isAlreadyRendering()) this.commit(this.element);
  }

  unmount(): void {
    if (this.unmounted) return;
    this.unmounted = true;
    this.commit((this.app = null));
    this.stage.close();
    this.root.clock.stop();
  }

  private readonly restage = (): void => {
    const { root, app, stage } = this;
    if (!this.unmounted) this.commit(createElement(RootContext, { value: root }, app, [...stage.guests]));
  };

  private commit(element: ReactNode): void {
    this.element = element;
    this.root.pipeline.run(() => reconciler().updateContainerSync(element, this.container, null, null));
  }

  private createRenderer(): Renderer {
    const react = reconciler();
    const pending = (): boolean => hasWork(this.container);
    return {
      batch: (work) => react.flushSyncFromReconciler(work),
      busy: () => react.isAlreadyRendering(),
      pending,
      setsState(work) {
        const [waited, updates] = [pending(), updateCount()];
        work();
        return pending() && (!waited || updateCount() !== updates);
      },
      hasten: () => void react.updateContainerSync(this.element, this.container, null, null),
      soon: (callback) => void react.updateContainerSync(null, this.pump, null, callback),
      later: (callback) =>
        withIdlePriority(() => react.updateContainer(this.element, this.container, null, callback)),
    };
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
    return reconciler().createContainer(
      this.root.page,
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
    );
  }
}
