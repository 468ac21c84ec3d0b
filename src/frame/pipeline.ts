import type { Node } from '../tree/node';
import type { Schedule, Task } from '../tree/root';
import { Builds } from './builds';
import type { Renderer } from './renderer';
import type { FrameRoot } from './root';
import { Runaway } from './runaway';

function drain(tasks: Set<Task>): Task[] {
  const all = [...tasks];
  tasks.clear();
  return all;
}

/**
 * The order of a frame: input, React's commit, layout, lazy items, paint, events.
 * Lazy items and events can change the tree again, so the steps repeat until one round has nothing to do.
 */
export class Pipeline implements Schedule {
  readonly runaway = new Runaway((error) => this.root.report(error));
  private readonly builds = new Builds((error) => this.root.report(error));
  private readonly watchers = new Map<Node, Task>();
  private readonly corrections = new Set<Task>();
  private readonly events = new Set<Task>();
  /** How many calls of `run` and `flush` are under way. The outermost one flushes. */
  private depth = 0;
  /** The ways in which React has been asked to call `flush`. */
  private readonly booked = new Set<'soon' | 'later'>();

  constructor(
    private readonly root: FrameRoot,
    private readonly renderer: Renderer,
  ) {}

  run(work: () => void): void {
    // What follows has a cause outside the app's handlers, so it is no part of a loop of theirs.
    if (this.depth++ === 0) this.runaway.reset();
    try {
      this.renderer.batch(work);
    } finally {
      this.depth--;
      this.flush();
    }
  }

  /** Makes sure that a flush follows. */
  request(): void {
    if (this.depth === 0) this.book('soon');
  }

  /** Runs rounds until one has nothing to do, or React has to finish a commit first. */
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
    if (more) return this.request();
    this.builds.endFrame();
    // What the handlers have set off may still be on its way, through an effect or a transition.
    if (this.runaway.counting && this.renderer.pending()) this.book('later');
    else this.runaway.reset();
  }

  refresh(): void {
    const { root, renderer, builds } = this;
    do root.layout();
    while (!root.layingOut && !renderer.busy() && this.runAll(builds.take()));
  }

  /** Calls back once all that React has been given is committed and laid out: at once, if React is free. */
  whenSettled(task: Task): void {
    const { renderer, root } = this;
    if (!root.waiting && (renderer.busy() || root.layingOut)) {
      this.catchUp();
      this.afterPaint(task);
      return;
    }
    renderer.batch(() => renderer.pending() && renderer.hasten());
    this.refresh();
    task();
  }

  watch(node: Node, task: Task | undefined): void {
    if (task) this.watchers.set(node, task);
    else this.watchers.delete(node);
  }

  build(node: Node, task: Task | undefined): void {
    this.builds.set(node, task);
    if (task) this.request();
  }

  circles(node: Node, indexes: readonly number[]): boolean {
    return this.builds.circles(node, indexes);
  }

  afterLayout(task: Task): void {
    this.corrections.add(task);
    this.request();
  }

  afterPaint(task: Task): void {
    this.events.add(task);
    this.request();
  }

  catchUp(): void {
    if (!this.runaway.suspected) this.afterLayout(this.hasten);
  }

  /** Lets layout ask the app a question. In a loop it goes unasked in the end, as nothing else can break that. */
  consult(ask: () => void): void {
    if (!this.runaway.stopped && this.renderer.setsState(ask)) this.afterLayout(this.hasten);
  }

  private readonly hasten = (): void => {
    if (this.runaway.count() && !this.runaway.suspected) this.renderer.hasten();
  };

  /** Returns whether the round ran code that may have changed the tree. */
  private round(): boolean {
    if (this.root.waiting) return false;
    this.root.states.review();
    for (const task of this.watchers.values()) task();
    this.root.layout();
    if (this.runAll(this.builds.take()) || this.runAll(drain(this.corrections))) return true;
    this.root.motion.review();
    this.root.focus.review();
    this.root.painter?.paint();
    this.root.areas.check();
    if (this.events.size === 0 || (this.runaway.suspected && this.renderer.pending())) return false;
    const events = drain(this.events);
    return this.runaway.count() && this.runAll(events);
  }

  /** Runs tasks and commits the state that they set. Returns whether there were any. */
  private runAll(tasks: readonly Task[]): boolean {
    if (tasks.length > 0) this.renderer.batch(() => tasks.forEach((task) => task()));
    return tasks.length > 0;
  }

  private book(when: 'soon' | 'later'): void {
    if (this.booked.has(when)) return;
    this.booked.add(when);
    this.renderer[when](() => {
      this.booked.delete(when);
      this.flush();
    });
  }
}
