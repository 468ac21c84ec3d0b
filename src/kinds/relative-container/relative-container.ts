import { declaredSize } from '../../layout/box-model';
import { boxOf, measure, place } from '../../layout/measure';
import type { Box } from '../../tree/box';
import { AXES, impose, type Constraint, type Dimension } from '../../tree/constraint';
import { defineKind } from '../../tree/kind';
import { Node } from '../../tree/node';
import { figure } from '../../values/describe';
import { EPSILON, largest } from '../../values/numbers';
import { ANCHOR_PROPS, Anchors, type Anchor, type RelativeNode } from './anchors';
import { findChains, type Chain, type Link } from './chain';
import { dependencyOrder } from './order';
import { biasOf, CONTAINER, rulesOf, type Rule } from './rules';

type Chains = Readonly<Record<Dimension, ReadonlyMap<Node, Chain>>>;

/** What each child and barrier has to wait for. A chain's members wait for its ends, and not for each other. */
function dependencies(node: Node, anchors: Anchors, chains: Chains): Map<Anchor, Anchor[]> {
  const needs = new Map<Anchor, Anchor[]>();
  for (const child of node.children) {
    const rules = AXES.flatMap((axis) => chains[axis].get(child)?.ends ?? anchors.rulesOf(child, axis));
    needs.set(child, anchors.named(rules.map((rule) => rule.anchor)));
  }
  for (const anchor of anchors.byId.values()) {
    if (!(anchor instanceof Node)) needs.set(anchor, anchors.named(anchor.barrier?.ids ?? []));
  }
  return needs;
}

/** The outer size that a child's first two rules ask for. */
function spanOf([first, second]: readonly Rule[], anchors: Anchors, axis: Dimension): number | undefined {
  if (!first || !second) return undefined;
  return (anchors.lineOf(second, axis, true) - anchors.lineOf(first, axis, true)) / (second.own - first.own);
}

function startOf(child: Node, [first, second]: readonly Rule[], anchors: Anchors, axis: Dimension): number {
  if (!first) return 0;
  const { outer } = boxOf(child)[axis];
  const line = anchors.lineOf(first, axis);
  const start = line - first.own * outer;
  if (!second || declaredSize(child, axis) === undefined) return start;
  return start + (Math.abs(anchors.lineOf(second, axis) - line) - outer) * biasOf(child, axis);
}

function solveChild(child: Node, anchors: Anchors, chains: Chains, inner: Constraint): void {
  const [x, y] = AXES.map((axis): { axis: Dimension; link: Link | undefined; rules: Rule[] } => {
    const link = chains[axis].get(child)?.linkOf(child, anchors, inner);
    return { axis, link, rules: link ? [] : anchors.rulesOf(child, axis) };
  });
  if (!x || !y) return;

  let constraint = inner;
  for (const { axis, link, rules } of [x, y]) {
    const span = spanOf(rules, anchors, axis);
    if (span !== undefined && span < EPSILON) {
      constraint = impose(impose(inner, 'x', 0), 'y', 0);
      break;
    }
    const outer = link?.imposed ?? (declaredSize(child, axis) === undefined ? span : undefined);
    if (outer !== undefined) constraint = impose(constraint, axis, outer);
  }
  measure(child, constraint);
  place(
    child,
    x.link?.start ?? startOf(child, x.rules, anchors, 'x'),
    y.link?.start ?? startOf(child, y.rules, anchors, 'y'),
  );
}

/** The most anchors of a cycle that a warning names. */
const MOST_NAMED = 10;

function warnOfCycle(node: Node, cycle: readonly Anchor[]): void {
  const ids = cycle.map((anchor) => `"${(anchor instanceof Node ? anchor.id : anchor.id) ?? ''}"`);
  if (ids.length > MOST_NAMED) ids.splice(MOST_NAMED, Infinity, `${ids.length - MOST_NAMED} more`);
  node.root.warn(
    `${node.label} shows no children, because their anchors form a cycle: ${[...ids, ids[0]].join(' → ')}. ` +
      `Anchor one of them to '${CONTAINER}' or to a guideline.`,
  );
}

function solve(node: RelativeNode, box: Box): void {
  const { children } = node;
  for (const axis of AXES) {
    // A size cannot follow children that in turn follow it.
    if (children.some((child) => rulesOf(child, axis).some((rule) => rule.anchor === CONTAINER)))
      box[axis].match();
  }
  const anchors = new Anchors(node, box);
  const chains = { x: findChains(children, anchors, 'x'), y: findChains(children, anchors, 'y') };
  const sorted = dependencyOrder(dependencies(node, anchors, chains));
  if ('cycle' in sorted) warnOfCycle(node, sorted.cycle);

  const inner = box.forChildren();
  const solveInOrder = (): void => {
    for (const anchor of 'order' in sorted ? sorted.order : []) {
      if (anchor instanceof Node) solveChild(anchor, anchors, chains, inner);
      else anchors.resolve(anchor);
    }
  };
  solveInOrder();
  const everyChain = [...new Set([...chains.x.values(), ...chains.y.values()])];
  if (everyChain.some((chain) => chain.outgrown)) {
    for (const chain of everyChain) chain.reopen();
    solveInOrder();
  }

  const placed = children.filter((child) => child.placed);
  box.x.fit(largest(placed, (child) => child.slotX + boxOf(child).x.outer));
  box.y.fit(largest(placed, (child) => child.slotY + boxOf(child).y.outer));
  if (node.rtl) for (const child of placed) child.slotX = box.x.inner - child.slotX - boxOf(child).x.outer;
}

export const relativeContainer = defineKind({
  name: 'RelativeContainer',
  props: ANCHOR_PROPS,
  account: {
    imposes({ label }, { style }, axis) {
      const weight = style.chainWeight?.[axis === 'x' ? 'horizontal' : 'vertical'];
      return weight
        ? `chainWeight ${figure(weight)} in a chain of ${label}`
        : `the room between the anchors of its alignRules in ${label}`;
    },
  },
  anchors: ({ style }) => Object.values(style.alignRules ?? {}).some(Boolean),
  adjust(node, box) {
    for (const axis of AXES) if (declaredSize(node, axis) !== 'auto') box[axis].match();
  },
  solve,
});
