import type { Node } from '../tree/node';
import type { FrameRoot } from './root';
import { Runaway } from './runaway';

/** The part of React that the pipeline has to take turns with. */
export interface Renderer {
  /** Runs `work`, and then commits the updates that it made, unless React is `busy`. */
  batch(work: () => void): void;
  /** Whether React is rendering or committing, so that updates have to wait. */
  busy(): boolean;
  /** Calls back after React's pending synchronous work, and before the browser paints. */
  defer(callback: () => void): void;
  /** Makes the updates that React has queued as urgent as those of `batch`. */
  hasten(): void;
  /** Whether React has queued such updates. */
  pending(): boolean;
}

type Task = () => unknown;

/** Rounds of lazy building in one frame. A WaterFlow that walks a million items needs a few thousand. */
const MAX_BUILD_ROUNDS = 20_000;

/** Rounds of lazy building that an ordinary frame stays within. */
const USUAL_BUILD_ROUNDS = 8;

/**
 * How often in a row React is made to commit early. Effects that go on setting state for longer are left to its own
 * schedule, since it takes 50 such commits for a loop and throws.
 */
const MAX_HASTENINGS = 10;

/**
 * The order of a frame: input, React's commit, layout, lazy items, paint, layout events.
 * Lazy items and events can change the tree again, so the steps repeat until one round has nothing to do.
 */
export class Pipeline {
  readonly runaway = new Runaway();
  private builds = new Map<Node, Task>();
  private corrections: Task[] = [];
  private events = new Set<Task>();
  private readonly watchers = new Map<Node, Task>();
  /** How many calls of `run` and `flush` are under way. The outermost one flushes. */
  private depth = 0;
  private deferred = false;
  private buildRounds = 0;
  private hastenings = 0;
  private readonly asked = new Map<Node, readonly string[]>();

  constructor(
    private readonly root: FrameRoot,
    private readonly renderer: Renderer,
  ) {}

  /** Queues a node's request to React for more or other children. It replaces or, with none, withdraws the last. */
  build(node: Node, task: Task | undefined): void {
    if (task) this.builds.set(node, task);
    else this.builds.delete(node);
    if (task) this.request();
  }

  /** Notes the items that a node asks for. Returns whether building has come round to the same ones in this frame. */
  circles(node: Node, indexes: readonly number[]): boolean {
    if (this.buildRounds <= USUAL_BUILD_ROUNDS) return false;
    const [before, request] = [this.asked.get(node) ?? [], indexes.join()];
    // A long walk that is made twice repeats itself too, but only after many requests.
    this.asked.set(node, [...before.slice(-USUAL_BUILD_ROUNDS), request]);
    return before.includes(request);
  }

  /** Takes the state that the app has just set into this frame, however long React meant to wait. */
  catchUp(): void {
    if (!this.corrections.includes(this.hasten) && this.mayHasten()) this.afterLayout(this.hasten);
  }

  /** Runs a node's task ahead of every layout of a frame, until it is given none. */
  watch(node: Node, task: Task | undefined): void {
    if (task) this.watchers.set(node, task);
    else this.watchers.delete(node);
  }

  /** Queues a task for when every item is built and laid out. It may change the layout again. */
  afterLayout(task: Task): void {
    this.corrections.push(task);
    this.request();
  }

  /** Queues a task that tells the app about the frame. A task that is queued twice runs once. */
  afterPaint(task: Task): void {
    this.events.add(task);
    this.request();
  }

  /** Runs input or a tick of the clock, and then the rest of its frame. */
  run(work: () => void): void {
    this.depth++;
    try {
      this.renderer.batch(work);
    } finally {
      this.depth--;
      this.flush();
    }
  }

  /** Makes sure that a flush follows. */
  request(): void {
    if (this.depth > 0 || this.deferred) return;
    this.deferred = true;
    this.renderer.defer(() => {
      this.deferred = false;
      this.flush();
    });
  }

  /** Makes the geometry as complete as it can be now, for code that is about to read it. */
  refresh(): void {
    this.root.layout();
    while (!this.root.layingOut && !this.renderer.busy() && this.buildItems()) this.root.layout();
  }

  flush(): void {
    if (this.depth > 0) return;
    let more: boolean;
    this.depth++;
    try {
      do more = this.round();
      while (more && !this.renderer.busy());
    } finally {
      this.depth--;
    }
    if (more) this.request();
  }

  /**
   * Lets layout ask the app a question. State that the app sets meanwhile is taken into this frame and counts as a
   * round of events. Once those are spent the question goes unasked, as nothing else can break such a loop.
   */
  consult<Result>(ask: () => Result): Result | undefined {
    const { spent } = this.runaway;
    const result = spent ? undefined : ask();
    if (spent || this.renderer.pending()) this.afterPaint(this.hasten);
    return result;
  }

  private readonly hasten = (): void => {
    this.renderer.hasten();
  };

  /** Takes the state that effects set in answer to a handler into this frame, or a loop through them goes uncounted. */
  private readonly followEffects = (): void => {
    if (!this.renderer.pending() || !this.mayHasten()) return;
    this.renderer.hasten();
    this.afterLayout(this.followEffects);
  };

  private mayHasten(): boolean {
    return ++this.hastenings <= MAX_HASTENINGS;
  }

  /** Returns whether the round ran code that may have changed the tree. */
  private round(): boolean {
    for (const task of this.watchers.values()) task();
    this.root.layout();
    if (this.buildItems() || this.correct()) return true;
    this.root.painter?.paint();
    this.root.areas.check();
    if (this.deliver()) return true;
    this.buildRounds = this.hastenings = 0;
    this.asked.clear();
    this.runaway.reset();
    return false;
  }

  private buildItems(): boolean {
    const tasks = this.builds;
    if (tasks.size === 0) return false;
    this.builds = new Map();
    if (++this.buildRounds <= MAX_BUILD_ROUNDS) return this.runAll(tasks.values());
    this.root.report(new Error('A <LazyForEach> never settled: its items change each time they are built.'));
    return false;
  }

  private correct(): boolean {
    return this.corrections.length > 0 && this.runAll(this.corrections.splice(0));
  }

  private deliver(): boolean {
    const tasks = this.events;
    if (tasks.size === 0) return false;
    this.events = new Set();
    const error = this.runaway.count();
    if (error) {
      this.root.report(error);
      return false;
    }
    this.hastenings = 0;
    const waiting = this.renderer.pending();
    this.runAll(tasks);
    if (!waiting && this.renderer.pending()) this.afterLayout(this.followEffects);
    return true;
  }

  private runAll(tasks: Iterable<Task>): true {
    this.renderer.batch(() => {
      for (const task of tasks) task();
    });
    return true;
  }
}
