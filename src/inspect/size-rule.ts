import { declaredSize, sizeLimits } from '../layout/box-model';
import { boxOf } from '../layout/measure';
import type { Extent } from '../tree/box';
import { across, type Dimension } from '../tree/constraint';
import { isNative } from '../tree/kind';
import type { Node } from '../tree/node';
import { describe, figure } from '../values/describe';
import { hasPercent, toSize } from '../values/length';
import { clamp, EPSILON } from '../values/numbers';
import { mainAxisOf, whyImposed } from './imposed';
import { percentBase } from './percent-base';
import { inVp, nameOf, SIZE_NAMES } from './wording';

/** A size in pixels that was settled before the content was looked at, and the reason for it. */
interface Definite {
  readonly size: number;
  readonly reason: string;
}

const BOUND_NAMES = {
  x: { min: 'minWidth', max: 'maxWidth' },
  y: { min: 'minHeight', max: 'maxHeight' },
} as const;

function same(a: number, b: number): boolean {
  return Math.abs(a - b) < EPSILON;
}

/** The width or height as it was written. */
function written({ props, style }: Node, axis: Dimension): string {
  const name = SIZE_NAMES[axis];
  return describe(style[name] === undefined ? (props.size as Record<string, unknown>)[name] : props[name]);
}

function definiteSize(node: Node, axis: Dimension): Definite | undefined {
  const { limits, margin, parent } = boxOf(node)[axis];
  const declared = declaredSize(node, axis);
  const size = toSize(declared, node.root.units, limits.ref);
  if (limits.imposed !== undefined) {
    const parts = [whyImposed(node, axis, limits.imposed)];
    if (margin.sum !== 0) parts.push(`less ${inVp(node, margin.sum)} of margin`);
    if (size !== undefined) parts.push(`which overrides the declared ${written(node, axis)}`);
    return { size: Math.max(0, limits.imposed - margin.sum), reason: parts.join(', ') };
  }
  if (declared === 'matchParent' && parent !== undefined)
    return { size: parent, reason: `matchParent, the room in ${nameOf(node.container ?? node)}` };
  if (size === undefined) return undefined;
  const base = hasPercent(declared) ? `, where 100% is ${percentBase(node, axis)}` : '';
  return { size, reason: `declared as ${written(node, axis)}${base}` };
}

function ownBounds(node: Node, axis: Dimension): readonly [min: number, max: number] {
  return sizeLimits(node.style.constraintSize, axis, node.root.units, boxOf(node)[axis].ref);
}

function boundName(node: Node, axis: Dimension, end: 'min' | 'max'): string {
  const name = BOUND_NAMES[axis][end];
  const value = describe((node.props.constraintSize as Record<string, unknown>)[name]);
  const base = hasPercent(node.style.constraintSize?.[name])
    ? `, where 100% is ${percentBase(node, axis)}`
    : '';
  return `constraintSize ${name} ${value}${base}`;
}

/** The steps of the box model that took a definite size to the final one. */
function corrections(node: Node, axis: Dimension, asked: number): string[] {
  const { size, inset, max } = boxOf(node)[axis];
  const bounded = clamp(asked, ...ownBounds(node, axis));
  const steps: string[] = [];
  if (bounded > asked + EPSILON) steps.push(`raised by ${boundName(node, axis, 'min')}`);
  if (bounded < asked - EPSILON) steps.push(`capped by ${boundName(node, axis, 'max')}`);
  if (inset.sum > bounded + EPSILON) steps.push('raised to hold its padding and border');

  if (same(size, Math.max(bounded, inset.sum))) return steps;
  if (same(size, max)) return [...steps, `cut to the room in ${nameOf(node.container ?? node)}`];
  const cause = node.style.aspectRatio > 0 ? 'to keep its aspectRatio' : `by a ${node.kind.name}'s own rule`;
  return [...steps, `changed ${cause}`];
}

function contentOf(node: Node, axis: Dimension): string {
  const own = node.kind.account?.content?.(node, axis);
  if (own) return own;
  if (node.shown.length === 0)
    return isNative(node.kind) ? 'its label or its stock size' : 'nothing, as it is empty';
  if (node.shown.length === 1) return `its child ${node.shown.map(nameOf).join('')}`;
  return mainAxisOf(node) === axis ? `its ${node.shown.length} children end to end` : 'its children';
}

/** Whether the kind takes the room that it is offered, whatever it holds. */
function fills(node: Node, axis: Dimension, { ideal, max }: Extent): boolean {
  if (ideal !== undefined) return true;
  return (
    node.kind.account?.fillsMain === true &&
    mainAxisOf(node) === axis &&
    max < Infinity &&
    declaredSize(node, axis) !== 'auto'
  );
}

function undeclaredSize(node: Node, axis: Dimension): string[] {
  const extent = boxOf(node)[axis];
  const { size, inset, min, max, ref } = extent;
  const [ownMin, ownMax] = ownBounds(node, axis);
  const container = nameOf(node.container ?? node);
  const steps: string[] = [];

  if (!fills(node, axis, extent)) {
    const spacing = inset.sum > 0 ? `, plus ${inVp(node, inset.sum)} of padding and border` : '';
    steps.push(`fits its content: ${contentOf(node, axis)}${spacing}`);
    if (same(size, max) && max < ownMax) steps.push(`that takes all the room in ${container}`);
  } else if (same(size, max) || same(size, ref) || same(size, min)) {
    steps.push(`a ${node.kind.name} with no ${SIZE_NAMES[axis]} fills the room in ${container}`);
  } else {
    steps.push(`the stock size of a ${node.kind.name}`);
  }
  if (ownMin > 0 && same(size, ownMin)) steps.push(`raised by ${boundName(node, axis, 'min')}`);
  else if (min > 0 && same(size, min)) steps.push(`raised to the minimum from ${container}`);
  else if (same(size, ownMax)) steps.push(`capped by ${boundName(node, axis, 'max')}`);
  return steps;
}

/** With a ratio, the width decides unless only the height is definite. */
function followsRatio(node: Node, axis: Dimension): boolean {
  if (node.style.aspectRatio === 0) return false;
  const byHeight = !definiteSize(node, 'x') && definiteSize(node, 'y') !== undefined;
  return axis === (byHeight ? 'x' : 'y');
}

/** Says which rules decided one axis of a node that is laid out. It reads the stored box and measures nothing. */
export function sizeRule(node: Node, axis: Dimension): string {
  const definite = definiteSize(node, axis);
  if (followsRatio(node, axis)) {
    const other = across(axis);
    const from = `from its ${SIZE_NAMES[other]} of ${inVp(node, boxOf(node)[other].size)}`;
    return `aspectRatio ${figure(node.style.aspectRatio)}, ${from}${definite ? `, in place of: ${definite.reason}` : ''}`;
  }
  const steps = definite
    ? [definite.reason, ...corrections(node, axis, definite.size)]
    : undeclaredSize(node, axis);
  return steps.join('; ');
}
