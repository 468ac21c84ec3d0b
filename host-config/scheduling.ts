import { DefaultEventPriority, NoEventPriority } from 'react-reconciler/constants.js';
import type { Config } from './host-config';

let priority: number = NoEventPriority;

/** Input runs inside `flushSync`, which sets its own priority, so every other update has the default one. */
export const SCHEDULING = {
  setCurrentUpdatePriority(next) {
    priority = next;
  },
  getCurrentUpdatePriority: () => priority,
  resolveUpdatePriority: () => (priority === NoEventPriority ? DefaultEventPriority : priority),
  shouldAttemptEagerTransition: () => false,

  supportsMicrotasks: true,
  scheduleMicrotask: (task) => queueMicrotask(task),
  scheduleTimeout: (task, delay) => setTimeout(task, delay),
  cancelTimeout: (id) => clearTimeout(id),
  noTimeout: -1,
} satisfies Partial<Config>;
