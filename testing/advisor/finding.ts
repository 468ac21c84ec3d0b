import { isLaidOut } from '../../src/tree/geometry';
import { ancestry, type Node } from '../../src/tree/node';

export const RULES = [
  'redundant-wrapper',
  'replaceable-flex',
  'deep-nesting',
  'unsized-list',
  'overflow',
  'clipped',
] as const;

/** A kind of fault that `audit` looks for. */
export type LayoutRule = (typeof RULES)[number];

/** One fault at one node. */
export interface Finding {
  readonly rule: LayoutRule;
  readonly node: Node;
  readonly message: string;
  readonly mend: string;
}

/** A node and the components that are laid out under it, parents first. */
export function shownUnder(top: Node): Node[] {
  const nodes: Node[] = [];
  const visit = (node: Node): void => {
    nodes.push(node);
    node.shown.forEach(visit);
  };
  if (isLaidOut(top)) visit(top);
  return nodes;
}

/** The components from the outermost one down to the node. */
export function trailOf(node: Node): Node[] {
  return ancestry(node).slice(0, -1).reverse();
}

/** The names of the props that are set on a node, apart from its children and its place in the source. */
export function givenProps({ props }: Node): string[] {
  return Object.keys(props).filter(
    (name) => name !== 'children' && name !== 'sourceLocation' && props[name] != null,
  );
}
