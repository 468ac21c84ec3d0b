import { declaredSize, prepareBox } from '../layout/box-model';
import { boxOf } from '../layout/measure';
import { Limits, type Dimension } from '../tree/constraint';
import type { Node } from '../tree/node';
import { figure } from '../values/describe';
import { toSize } from '../values/length';
import { EPSILON, sum } from '../values/numbers';
import { inVp, nameOf } from './wording';

/** The axis along which a container lines up its children, if it does so by the rules of a Row. */
export function mainAxisOf(node: Node): Dimension | undefined {
  return node.kind.account?.mainAxis?.(node);
}

/** The outer size that the node asked for before its container made it grow or shrink, if that is still known. */
function sizeBefore(node: Node, axis: Dimension): number | undefined {
  const basis = toSize(node.style.flexBasis, node.root.units);
  if (basis) return basis;
  for (let box = node.cache; box; box = box.older) {
    if (box[axis].limits.imposed === undefined) return box[axis].outer;
  }
  // A size that does not depend on the content is never measured before it is changed.
  const { constraint } = boxOf(node);
  const { min, max, ref, parent } = constraint[axis];
  const box = prepareBox(node, { ...constraint, [axis]: new Limits(min, max, ref, parent, undefined) });
  const size = box[axis].ideal ?? (node.kind.fills?.(node, box, axis) ? box[axis].max : undefined);
  return size === undefined ? undefined : size + box[axis].margin.sum;
}

function byWeight(node: Node, container: Node, axis: Dimension): string {
  const takers = container.shown.filter(
    (child) => child.style.layoutWeight > 0 && boxOf(child)[axis].limits.imposed !== undefined,
  );
  const total = sum(takers, (child) => child.style.layoutWeight);
  const free = sum(takers, (child) => boxOf(child)[axis].limits.imposed ?? 0);
  const share = `layoutWeight ${figure(node.style.layoutWeight)} of ${figure(total)} in all`;
  return `${share}, sharing the ${inVp(node, free)} left in ${container.label}`;
}

function alongLine(node: Node, container: Node, axis: Dimension, imposed: number): string {
  const { layoutWeight, flexGrow, flexShrink = 1, flexBasis } = node.style;
  if (layoutWeight > 0 && container.props.wrap !== 'Wrap' && container.props.wrap !== 'WrapReverse')
    return byWeight(node, container, axis);
  if (node.kind.account?.imposed) return node.kind.account.imposed(container, true);

  const before = sizeBefore(node, axis);
  const from = before === undefined ? '' : ` from ${flexBasis ? 'flexBasis ' : ''}${inVp(node, before)}`;
  if (flexBasis && Math.abs(imposed - (before ?? Infinity)) < EPSILON)
    return `flexBasis ${inVp(node, imposed)}`;
  return flexGrow > 0 && imposed > (before ?? 0)
    ? `grown${from} by flexGrow ${figure(flexGrow)} into the free room of ${container.label}`
    : `shrunk${from} by flexShrink ${figure(flexShrink)} to fit ${container.label}`;
}

/** Says why a container gave a node the size that it had to take. */
export function whyImposed(node: Node, axis: Dimension, imposed: number): string {
  const { container } = node;
  if (!container) return 'the size of the window';
  if (declaredSize(node, axis) === 'matchParent' && boxOf(container)[axis].ideal === undefined)
    return `matchParent, the size that the other children give ${container.label}`;

  const main = mainAxisOf(container);
  if (main === axis) return alongLine(node, container, axis, imposed);
  if (!main) return container.kind.account?.imposes?.(container, node, axis) ?? `set by ${nameOf(container)}`;
  const cause = node.style.alignSelf === 'Stretch' ? 'alignSelf' : 'alignItems';
  return node.kind.account?.imposed?.(container, false) ?? `stretched across ${container.label} by ${cause}`;
}
