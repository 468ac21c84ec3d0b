import { createContext, version } from 'react';
import type { Config } from './host-config';

const nothing = (): void => undefined;
const none = (): null => null;
const no = (): boolean => false;

const IDLE_FORM = Object.freeze({ pending: false, data: null, method: null, action: null });

/** The hooks that React calls for features which mean nothing to this renderer. */
export const UNUSED_FEATURES = {
  rendererVersion: version,
  extraDevToolsConfig: null,
  supportsPersistence: false,
  supportsHydration: false,

  prepareForCommit: none,
  resetAfterCommit: nothing,
  preparePortalMount: nothing,
  clearContainer: nothing,
  resetTextContent: nothing,
  detachDeletedInstance: nothing,
  getInstanceFromNode: none,
  beforeActiveInstanceBlur: nothing,
  afterActiveInstanceBlur: nothing,
  prepareScopeUpdate: nothing,
  getInstanceFromScope: none,
  requestPostPaintCallback: nothing,
  bindToConsole: (method, args: unknown[]) => () => console[method as 'log'](...args),

  // The profiler's timeline. React's own value for "no event" is −1.1.
  trackSchedulerEvent: nothing,
  resolveEventType: none,
  resolveEventTimeStamp: () => -1.1,

  // There are no forms, so `useFormStatus` answers as it does outside one.
  NotPendingTransition: IDLE_FORM,
  HostTransitionContext: createContext<object>(IDLE_FORM),
  resetFormInstance: nothing,

  // No commit waits for a resource.
  maySuspendCommit: no,
  maySuspendCommitOnUpdate: no,
  maySuspendCommitInSyncRender: no,
  preloadInstance: () => true,
  startSuspendingCommit: none,
  suspendInstance: nothing,
  suspendOnActiveViewTransition: nothing,
  waitForCommitToBeReady: none,
  getSuspendedCommitReason: none,

  // A <Fragment ref> gets an object with no members.
  createFragmentInstance: () => ({}),
  updateFragmentInstanceFiber: nothing,
  commitNewChildToFragmentInstance: nothing,
  deleteChildFromFragmentInstance: nothing,

  // A <ViewTransition> commits at once, as it does in a browser that cannot animate it.
  startViewTransition(
    _state,
    _root,
    _types,
    mutate,
    layOut,
    _afterMutation,
    spawnWork,
    _passive,
    _error,
    _blocked,
    finish,
  ) {
    mutate();
    layOut();
    finish?.();
    spawnWork();
    return null;
  },
  stopViewTransition: nothing,
  addViewTransitionFinishedListener: nothing,
  createViewTransitionInstance: (name) => ({ name }),
  applyViewTransitionName: nothing,
  restoreViewTransitionName: nothing,
  cancelViewTransitionName: nothing,
  cancelRootViewTransitionName: nothing,
  restoreRootViewTransitionName: nothing,
  measureInstance: none,
  wasInstanceInViewport: no,
  hasInstanceChanged: no,
  hasInstanceAffectedParent: no,
} satisfies Partial<Config>;
