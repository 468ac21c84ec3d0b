import { boxOf, measure } from '../../layout/measure';
import { share } from '../../layout/yoga';
import {
  across,
  constraintAlong,
  impose,
  type Constraint,
  type Dimension,
  type Limits,
} from '../../tree/constraint';
import { Node } from '../../tree/node';
import type { ChainStyle } from '../../values/enums';
import { EPSILON, sum } from '../../values/numbers';
import type { Anchors } from './anchors';
import { biasOf, type Rule } from './rules';

/** A member's part of its chain's axis. */
export interface Link {
  readonly start: number;
  /** The outer size for which room was kept. */
  readonly outer: number;
  /** The outer size that its weight gives it. */
  readonly imposed: number | undefined;
}

function weightOf(member: Node, axis: Dimension): number {
  return member.style.chainWeight?.[axis === 'x' ? 'horizontal' : 'vertical'] ?? 0;
}

function spacing(style: ChainStyle, free: number, count: number, bias: number): [lead: number, gap: number] {
  if (style === 'PACKED') return [free * bias, 0];
  if (free < 0) return [free / 2, 0];
  if (style === 'SPREAD_INSIDE') return count > 1 ? [0, free / (count - 1)] : [free / 2, 0];
  return [free / (count + 1), free / (count + 1)];
}

/** Siblings that name each other in a line, and share the distance between the anchors at its ends. */
export class Chain {
  private links: Map<Node, Link> | undefined;
  /** What the members' other rules gave them across the chain, once that is known. */
  private readonly crossLimits = new Map<Node, Limits>();

  constructor(
    private readonly head: Node,
    readonly members: readonly Node[],
    private readonly axis: Dimension,
    readonly ends: readonly [Rule, Rule],
  ) {}

  /** Both end anchors must have their places. */
  linkOf(member: Node, anchors: Anchors, inner: Constraint): Link | undefined {
    return (this.links ??= this.solve(anchors, inner)).get(member);
  }

  /** Whether a member's other rules changed its size along the chain, as when a narrower Text wraps. */
  get outgrown(): boolean {
    const links = [...(this.links ?? [])];
    return links.some(([member, { outer }]) => Math.abs(boxOf(member)[this.axis].outer - outer) > EPSILON);
  }

  /** Forgets the links, to work them out again from the sizes that the members now have across the chain. */
  reopen(): void {
    this.links = undefined;
    for (const member of this.members) this.crossLimits.set(member, boxOf(member)[across(this.axis)].limits);
  }

  private solve(anchors: Anchors, inner: Constraint): Map<Node, Link> {
    const { axis, head, members } = this;
    const constraintOf = (member: Node): Constraint =>
      constraintAlong(axis, inner[axis], this.crossLimits.get(member) ?? inner[across(axis)]);
    const from = anchors.lineOf(this.ends[0], axis);
    const distance = anchors.lineOf(this.ends[1], axis) - from;
    const isShown = (member: Node): boolean => member.style.visibility !== 'None';
    const weights = members.map((member) => (isShown(member) ? weightOf(member, axis) : 0));
    const fixed = sum(
      members.filter((_, index) => !weights[index]),
      (member) => measure(member, constraintOf(member))[axis].outer,
    );
    const byWeight = share(distance - fixed, weights);
    const shares = weights.map((weight) => byWeight.get(weight));
    members.forEach((member, index) => {
      if (shares[index] !== undefined) measure(member, impose(constraintOf(member), axis, shares[index]));
    });

    const free = distance - sum(members, (member) => boxOf(member)[axis].outer);
    const style = head.style.chainMode?.style ?? 'SPREAD';
    const [lead, gap] = spacing(style, free, members.filter(isShown).length, biasOf(head, axis));
    let next = from + lead;
    return new Map(
      members.map((member, index) => {
        const { outer } = boxOf(member)[axis];
        const link = { start: next, outer, imposed: shares[index] };
        if (isShown(member)) next += outer + gap;
        return [member, link];
      }),
    );
  }
}

/** The chain of each child that is in one on this axis. */
export function findChains(children: readonly Node[], anchors: Anchors, axis: Dimension): Map<Node, Chain> {
  const chains = new Map<Node, Chain>();
  const edge = (child: Node, own: number): Rule | undefined =>
    anchors.rulesOf(child, axis).find((rule) => rule.own === own);
  const successor = (child: Node): Node | undefined => {
    const rule = edge(child, 1);
    const next = rule?.line === 0 ? anchors.byId.get(rule.anchor) : undefined;
    if (!(next instanceof Node) || chains.has(next)) return undefined;
    const back = edge(next, 0);
    return back?.line === 1 && back.anchor === child.id ? next : undefined;
  };

  for (const head of children) {
    const mode = head.style.chainMode;
    if (!mode || (mode.direction === 'Vertical') !== (axis === 'y') || chains.has(head)) continue;
    const members = new Set([head]);
    let tail = head;
    for (let next = successor(head); next && !members.has(next); next = successor(next))
      members.add((tail = next));
    const [first, last] = [edge(head, 0), edge(tail, 1)];
    if (members.size < 2 || !first || !last) continue;
    const chain = new Chain(head, [...members], axis, [first, last]);
    for (const member of members) chains.set(member, chain);
  }
  return chains;
}
