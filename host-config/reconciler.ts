import createReconciler from 'react-reconciler';
import { hostConfig } from './host-config';

type Reconciler = ReturnType<typeof create>;

function create(): ReturnType<typeof createReconciler> {
  const created = createReconciler(hostConfig);
  created.injectIntoDevTools();
  return created;
}

let shared: Reconciler | undefined;

/** Made on first use, so that importing the package does nothing. */
export function reconciler(): Reconciler {
  return (shared ??= create());
}
