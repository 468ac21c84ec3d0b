import type { Node } from '../tree/node';
import type { Task } from '../tree/root';

/** A WaterFlow that walks a million items needs a few thousand rounds. */
const MOST_ROUNDS = 20_000;

/** An ordinary frame stays within this many. */
const USUAL_ROUNDS = 8;

/** The requests that nodes make to React in one frame, for more or other children. */
export class Builds {
  private readonly tasks = new Map<Node, Task>();
  private rounds = 0;
  private readonly asked = new Map<Node, readonly string[]>();

  constructor(private readonly report: (error: Error) => void) {}

  set(node: Node, task: Task | undefined): void {
    if (task) this.tasks.set(node, task);
    else this.tasks.delete(node);
  }

  /** The requests of the next round. There are none once building is taken never to end. */
  take(): Task[] {
    if (this.tasks.size === 0) return [];
    const tasks = [...this.tasks.values()];
    this.tasks.clear();
    if (++this.rounds <= MOST_ROUNDS) return tasks;
    this.report(new Error('A <LazyForEach> never settled: its items change each time they are built.'));
    return [];
  }

  circles(node: Node, indexes: readonly number[]): boolean {
    if (this.rounds <= USUAL_ROUNDS) return false;
    const [before, request] = [this.asked.get(node) ?? [], indexes.join()];
    // A long walk that is made twice repeats itself too, but only after many requests.
    this.asked.set(node, [...before.slice(-USUAL_ROUNDS), request]);
    return before.includes(request);
  }

  endFrame(): void {
    this.rounds = 0;
    this.asked.clear();
  }
}
