import type { ReactNode } from 'react';
import createReconciler from 'react-reconciler';
import { ConcurrentRoot } from 'react-reconciler/constants.js';
import type { Config } from '../../host-config/host-config';
import { SCHEDULING } from '../../host-config/scheduling';
import { UNUSED_FEATURES } from '../../host-config/unused-features';
import type { Unmountable } from './memory';

const HOST = {};
const host = () => HOST;
const ignore = () => undefined;
const fail = (error: unknown) => {
  throw error;
};

const react = createReconciler({
  ...SCHEDULING,
  ...UNUSED_FEATURES,
  supportsMutation: true,
  getRootHostContext: host,
  getChildHostContext: host,
  createInstance: host,
  shouldSetTextContent: (_type: string, { children }: { children?: unknown }) => typeof children === 'string',
  appendInitialChild: ignore,
  finalizeInitialChildren: ignore,
  appendChildToContainer: ignore,
  removeChildFromContainer: ignore,
  clearContainer: ignore,
  prepareForCommit: () => null,
  resetAfterCommit: ignore,
} as unknown as Config);

/** Mounts with a renderer that makes nothing. What that costs is React's own: elements, props and fibers. */
export function renderNothing(element: ReactNode): Unmountable {
  const container = HOST as Parameters<typeof react.createContainer>[0];
  const root = react.createContainer(
    container,
    ConcurrentRoot,
    null,
    false,
    null,
    '',
    fail,
    fail,
    fail,
    ignore,
    null,
  );
  const commit = (next: ReactNode) => {
    react.updateContainerSync(next, root, null, null);
    react.flushSyncWork();
  };
  commit(element);
  return { unmount: () => commit(null) };
}
