import { mainAxisOf } from '../../src/inspect/imposed';
import type { Node } from '../../src/tree/node';
import { largest, sum } from '../../src/values/numbers';
import { givenProps, type Finding } from './finding';

/** A block of Rows, Columns and Flexes that do nothing but place what is in them. */
interface Nest {
  readonly depth: number;
  readonly containers: number;
  readonly leaves: number;
}

const LEAF: Nest = { depth: 0, containers: 0, leaves: 1 };

/** Three levels make an ordinary row of a list, and four a page of them. */
const DEEP = 4;

/** Beyond this many components, anchoring each by hand is worse than the nesting. */
const MOST_LEAVES = 12;

function isLinear(node: Node): boolean {
  const wraps = node.props.wrap === 'Wrap' || node.props.wrap === 'WrapReverse';
  return mainAxisOf(node) !== undefined && !wraps && node.shown.length > 0;
}

/** A container that is painted, listened to or filled from data has to stay, so it counts as a leaf. */
function onlyPlaces(node: Node): boolean {
  return (
    givenProps(node).every((name) => (node.kind.readers.get(name)?.effect ?? 'paint') !== 'paint') &&
    node.children.every((child) => child.parent === node)
  );
}

function isExcessive({ depth, containers, leaves }: Nest): boolean {
  if (depth < DEEP || leaves < 2 || leaves > MOST_LEAVES) return false;
  return depth === DEEP ? containers > leaves : 2 * containers > leaves;
}

/** The smallest blocks in which linear containers are both deep and many for what they place. */
export function deepNesting(nodes: readonly Node[]): Finding[] {
  const nests = new Map<Node, Nest>();
  const covered = new Set<Node>();
  const findings: Finding[] = [];
  for (const node of nodes.filter(isLinear).reverse()) {
    const inner = node.shown.map((child) => nests.get(child) ?? LEAF);
    const nest = {
      depth: 1 + largest(inner, ({ depth }) => depth),
      containers: 1 + sum(inner, ({ containers }) => containers),
      leaves: sum(inner, ({ leaves }) => leaves),
    };
    if (onlyPlaces(node)) nests.set(node, nest);
    if (node.shown.some((child) => covered.has(child) && nests.has(child))) covered.add(node);
    if (covered.has(node) || !isExcessive(nest)) continue;
    covered.add(node);
    findings.push({
      rule: 'deep-nesting',
      node,
      message: `${nest.containers} linear containers are nested ${nest.depth} deep to place ${nest.leaves} components.`,
      mend: `Flatten them into one RelativeContainer, and place the ${nest.leaves} with alignRules.`,
    });
  }
  return findings;
}
