import { layOut, resolveDoubts } from '../layout/pass';
import { Motion } from '../motion/motion';
import type { MeasureText } from '../text/font';
import { Clock, type TimeSource } from '../tree/clock';
import { contentChanged, placesChanged } from '../tree/dirty';
import { Node, walk } from '../tree/node';
import type { Root } from '../tree/root';
import { Twins } from '../tree/twins';
import { resolveWindow, type Window, type WindowOptions } from '../tree/window';
import { sameValue } from '../values/equal';
import type { Units } from '../values/units';
import { AreaWatch } from './area-watch';
import { Focus } from './focus';
import { page } from './page';
import { Pipeline } from './pipeline';
import type { Renderer } from './renderer';
import { blame } from './runaway';
import { States } from './states';

/** Shows a root's tree. A root without one is headless. */
export interface Painter {
  /** Notes that a node has changed since the last paint. */
  damage(node: Node): void;
  /** Notes that only the place or the matrix of a node's flight has. */
  glide(node: Node): void;
  paint(): void;
  /** It is writing to the screen, so events that this causes are not the user's. */
  readonly painting: boolean;
  /** Gives the browser's focus to a node, or with none, takes it from the root's elements. */
  focus(node: Node | undefined): void;
}

/** What a root needs from the world around it. */
export interface Host {
  readonly renderer: Renderer;
  readonly time: TimeSource;
  /** Receives what a user's callback threw. */
  report(error: unknown): void;
}

/** One window, with its tree, its clock and its frame pipeline. Roots share nothing. */
export class FrameRoot implements Root {
  readonly page: Node = new Node(page, this);
  readonly areas = new AreaWatch(this);
  readonly focus = new Focus(this);
  readonly motion: Motion = new Motion(this);
  readonly states: States = new States(this);
  readonly doubted = new Set<Node>();
  readonly twins = new Twins();
  readonly clock: Clock;
  readonly pipeline: Pipeline;
  /** Told when the window changes. */
  readonly windowListeners = new Set<() => void>();
  window: Window;
  units: Units;
  painter: Painter | undefined;
  /** Its element is hidden and has never had a size. There is no layout and no event until it has. */
  waiting = false;
  measured = 0;
  layingOut = false;

  private unfinished = new Set<Node>();
  private readonly warned = new Set<string>();

  constructor(
    private readonly host: Host,
    options: WindowOptions,
  ) {
    this.pipeline = new Pipeline(this, host.renderer);
    this.clock = new Clock(host.time, (work) => {
      this.pipeline.run(work);
    });
    this.window = resolveWindow(options, this.warn);
    this.units = this.window.units;
    this.page.connected = this.page.placed = true;
    this.unfinished.add(this.page);
  }

  get measureText(): MeasureText | undefined {
    const { measureText } = this.window;
    return measureText && ((text, font) => this.guard(() => measureText(text, font)) ?? NaN);
  }

  setWindow(options: WindowOptions): void {
    const [previous, next] = [this.window, resolveWindow(options, this.warn)];
    if (sameValue(previous, next)) return;
    this.window = next;
    this.units = next.units;
    if (next.density !== previous.density) {
      walk(this.page, (node) => node.scrollable?.rescale(next.density / previous.density));
    }
    this.invalidate();
    for (const listener of this.windowListeners) listener();
  }

  /** Measures all text again, because the fonts have changed. */
  remeasureText(): void {
    walk(this.page, (node) => node.kind.holdsText && contentChanged(node));
  }

  /** Forgets every measurement. Any node may depend on the window, whatever its constraint. */
  private invalidate(): void {
    walk(this.page, (node) => {
      node.cache = node.solved = undefined;
    });
    placesChanged(this.page);
  }

  track(node: Node): void {
    this.areas.track(node);
    this.states.track(node);
  }

  scheduleLayout(node: Node): void {
    this.unfinished.add(node);
    this.pipeline.request();
  }

  /** Brings every frame up to date. It runs no event handlers and renders nothing, so it is safe at any time. */
  layout(): void {
    if (this.layingOut || this.waiting) return;
    this.twins.forget();
    this.layingOut = true;
    try {
      while (this.unfinished.size > 0) {
        resolveDoubts(this);
        const nodes = this.unfinished;
        this.unfinished = new Set();
        layOut(this, nodes);
        this.motion.laidOut();
      }
    } finally {
      this.twins.forget();
      this.layingOut = false;
    }
  }

  repaint(node: Node): void {
    if (!this.painter || node.view === undefined) return;
    this.painter.damage(node);
    this.pipeline.request();
  }

  glide(node: Node): void {
    if (node.view !== undefined) this.painter?.glide(node);
  }

  call(node: Node, name: string, ...args: unknown[]): unknown {
    const handler = node.props[name];
    if (typeof handler !== 'function') return undefined;
    return this.invoke(node, name, () => Reflect.apply(handler, undefined, args) as unknown);
  }

  invoke<Result>(node: Node, name: string, run: () => Result): Result | undefined {
    let result: Result | undefined;
    const attempt = (): void => {
      this.pipeline.runaway.note(node, name);
      try {
        result = run();
      } catch (error) {
        this.report(blame(error, node, name));
      }
    };
    if (this.layingOut) this.pipeline.consult(attempt);
    else attempt();
    return result;
  }

  emit(node: Node, name: string, ...args: unknown[]): void {
    if (node.listens && node.props[name] !== undefined)
      this.pipeline.afterPaint(() => this.call(node, name, ...args));
  }

  guard<Result>(run: () => Result): Result | undefined {
    try {
      return run();
    } catch (error) {
      this.report(error);
      return undefined;
    }
  }

  report(error: unknown): void {
    this.host.report(error);
  }

  readonly warn = (message: string): void => {
    if (process.env.NODE_ENV === 'production' || this.warned.has(message)) return;
    this.warned.add(message);
    console.warn(`react-arkui: ${message}`);
  };
}
