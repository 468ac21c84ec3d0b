import { report } from '../window';
import { Queue } from './queue';

/** Work that follows a change of state. */
export interface Task {
  /** From `nextOrder`. */
  readonly order: number;
  /** How a message names it. */
  readonly label: string;
  run(): void;
}

/** As on a device, values are computed first, then monitors hear of them, and then the UI follows. */
const PHASES = { computed: -2, monitor: -1, ui: 0 };
const PHASE_LENGTH = 2 ** 50;

/** How often one task may run in one flush before it is taken to be feeding itself. */
const MAX_RUNS = 100;

const queue = new Queue<Task>();
let serial = 0;
let holds = 0;
let isWoken = false;

/** Each mounted page adds a function by which React comes to call `flush`. That puts it inside `act` and `flushSync`. */
export const pumps = new Set<() => void>();

/** Within a phase, what was made first runs first. A statement thus runs before those inside it. */
export function nextOrder(phase: keyof typeof PHASES): number {
  return PHASES[phase] * PHASE_LENGTH + ++serial;
}

export function schedule(task: Task): void {
  // For a model that no page shows, and for a render that React throws away.
  if (queue.isEmpty) void Promise.resolve().then(flush);
  queue.add(task);
  if (holds > 0 || isWoken) return;
  const [pump] = pumps;
  isWoken = pump !== undefined;
  pump?.();
}

/** Runs `work` where React must not be told of an update, such as in a render. The caller flushes afterwards. */
export function hold<Result>(work: () => Result): Result {
  holds++;
  try {
    return work();
  } finally {
    holds--;
  }
}

/** Runs every task that is due, and those that they cause. */
export function flush(): void {
  if (holds > 0) return;
  isWoken = false;
  if (queue.isEmpty) return;
  const runs = new Map<Task, number>();
  const errors: unknown[] = [];
  hold(() => {
    for (let task = queue.take(); task; task = queue.take()) {
      const count = (runs.get(task) ?? 0) + 1;
      runs.set(task, count);
      try {
        if (count <= MAX_RUNS) task.run();
        else
          throw new Error(
            `${task.label} ran ${MAX_RUNS} times in a row and was stopped. It changes state that it reads.`,
          );
      } catch (error) {
        errors.push(error);
      }
    }
  });
  for (const error of errors) report(error);
}
