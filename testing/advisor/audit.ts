import type { Node } from '../../src/tree/node';
import { describe } from '../../src/values/describe';
import { wrap, type TestNode } from '../test-node';
import { RULES, shownUnder, trailOf, type Finding, type LayoutRule } from './finding';
import { replaceableFlexes } from './flexes';
import { deepNesting } from './nesting';
import { overflows } from './overflow';
import { Proofs } from './proofs';
import { unsizedLists } from './unsized-lists';
import { redundantWrappers } from './wrappers';

export interface AuditOptions {
  /** The rules not to report. Default: none. */
  readonly ignore?: readonly LayoutRule[];
}

/** A fault in a layout. The same one in each item of a list is a single issue. */
export interface LayoutIssue {
  readonly rule: LayoutRule;
  /** The first component that has it. */
  readonly node: TestNode;
  /** The way to that component, such as `Scroll > Grid > GridItem[0] > Stack#card`. */
  readonly path: string;
  /** The file and line of that component, such as `pages/Index.ets:12`. JSX has none. */
  readonly source?: string;
  /** What is wrong. */
  readonly message: string;
  /** What to do about it. */
  readonly mend: string;
  /** How many of the components that are laid out have it. */
  readonly count: number;
}

function stepOf(node: Node): string {
  const { name } = node.kind;
  if (node.id !== undefined) return `${name}#${node.id}`;
  const peers = node.container?.children.filter((peer) => peer.kind === node.kind) ?? [];
  return peers.length > 1 ? `${name}[${peers.indexOf(node)}]` : name;
}

/** Findings share this if they differ only in which item of a loop they are in. */
function repeatKey({ rule, node, mend }: Finding): string {
  return JSON.stringify([rule, mend, node.id, node.source, trailOf(node).map(({ kind }) => kind.name)]);
}

function ignoredRules({ ignore = [] }: AuditOptions): ReadonlySet<LayoutRule> {
  if (Array.isArray(ignore) && ignore.every((rule) => RULES.includes(rule))) return new Set(ignore);
  throw new TypeError(`ignore needs a list out of ${RULES.join(', ')}, but got ${describe(ignore)}.`);
}

/** The faults in and under a node, in the order of the tree. Only what is laid out now is looked at. */
export function audit(top: Node, options: AuditOptions = {}): LayoutIssue[] {
  const ignored = ignoredRules(options);
  top.root.pipeline.refresh();
  const nodes = top.kind.inline ? [] : shownUnder(top);
  const order = new Map(nodes.map((node, index) => [node, index]));
  const proofs = new Proofs();
  const findings = [
    ...(ignored.has('redundant-wrapper') ? [] : redundantWrappers(nodes, proofs)),
    ...(ignored.has('replaceable-flex') ? [] : replaceableFlexes(nodes, proofs)),
    ...deepNesting(nodes),
    ...unsizedLists(nodes),
    ...overflows(nodes),
  ]
    .filter(({ rule }) => !ignored.has(rule))
    .sort((a, b) => (order.get(a.node) ?? 0) - (order.get(b.node) ?? 0));

  const repeats = new Map<string, { readonly first: Finding; count: number }>();
  for (const finding of findings) {
    const key = repeatKey(finding);
    const repeat = repeats.get(key) ?? { first: finding, count: 0 };
    repeat.count++;
    repeats.set(key, repeat);
  }
  return [...repeats.values()].map(({ first: { rule, node, message, mend }, count }) => {
    const path = trailOf(node).map(stepOf).join(' > ');
    const { source } = node;
    return { rule, node: wrap(node), path, ...(source && { source }), message, mend, count };
  });
}
