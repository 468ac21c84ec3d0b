import { DefaultEventPriority, IdleEventPriority, NoEventPriority } from 'react-reconciler/constants.js';
import type { Config } from './host-config';

let priority: number = NoEventPriority;
let updates = 0;

/** Rises whenever state is set outside a transition, since React then asks for a priority. */
export function updateCount(): number {
  return updates;
}

/** Runs `work` so that its updates wait until React has nothing else to do. */
export function withIdlePriority(work: () => void): void {
  const before = priority;
  priority = IdleEventPriority;
  try {
    work();
  } finally {
    priority = before;
  }
}

/** Input runs inside `flushSync`, which sets its own priority, so every other update has the default one. */
export const SCHEDULING = {
  setCurrentUpdatePriority(next) {
    priority = next;
  },
  getCurrentUpdatePriority: () => priority,
  resolveUpdatePriority() {
    updates++;
    return priority === NoEventPriority ? DefaultEventPriority : priority;
  },
  shouldAttemptEagerTransition: () => false,

  supportsMicrotasks: true,
  scheduleMicrotask: (task) => queueMicrotask(task),
  scheduleTimeout: (task, delay) => setTimeout(task, delay),
  cancelTimeout: (id) => clearTimeout(id),
  noTimeout: -1,
} satisfies Partial<Config>;
