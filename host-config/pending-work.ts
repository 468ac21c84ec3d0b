import type { OpaqueRoot } from 'react-reconciler';
import { DefaultEventPriority, IdleEventPriority } from 'react-reconciler/constants.js';

/*
 * The renderer's one private read. React has no public way to tell whether a root has updates waiting, so this reads
 * the root's lanes, in which an event priority is one bit and a lower bit is more urgent.
 * __tests__/react/pending-work.test.tsx fails when a version of React changes that.
 */

function workableLanes(root: OpaqueRoot): number {
  const lanes = root as { readonly pendingLanes: number; readonly suspendedLanes: number };
  return lanes.pendingLanes & ~lanes.suspendedLanes;
}

/** Whether React has anything to render that is not suspended, apart from hidden content. */
export function hasWork(root: OpaqueRoot): boolean {
  return (workableLanes(root) & (IdleEventPriority - 1)) !== 0;
}

/** Whether it has ordinary updates, such as those of effects, which a synchronous render would take along. */
export function hasOrdinaryWork(root: OpaqueRoot): boolean {
  return (workableLanes(root) & DefaultEventPriority) !== 0;
}
