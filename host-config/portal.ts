import type { ReactNode } from 'react';
import type { Node } from '../src/tree/node';
import { reconciler } from './reconciler';

/** Renders children in the context of where this stands, and puts their nodes into another node. */
export function portalTo(node: Node, children: ReactNode): ReactNode {
  return reconciler().createPortal(children, node, null) as unknown as ReactNode;
}
