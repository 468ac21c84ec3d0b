import { declaredSize, prepareBox } from '../layout/box-model';
import { boxOf } from '../layout/measure';
import { axisOfDirection, Limits, type Dimension } from '../tree/constraint';
import type { Node } from '../tree/node';
import type { FlexDirection } from '../values/enums';
import { toSize } from '../values/length';
import { EPSILON, sum } from '../values/numbers';
import { figure, inVp, nameOf } from './wording';

/* Kinds are told apart by name here: importing them would bring every solver into the inspector's bundle. */

/** The axis along which a Row, Column or Flex lines up its children. */
export function mainAxisOf({ kind, attrs }: Node): Dimension | undefined {
  if (kind.name === 'Flex') return axisOfDirection((attrs as { direction: FlexDirection }).direction);
  if (kind.name === 'Row') return 'x';
  return kind.name === 'Column' ? 'y' : undefined;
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
  if (node.kind.name === 'Blank') return `a Blank takes the free room in ${container.label}, or else its min`;

  const before = sizeBefore(node, axis);
  const from = before === undefined ? '' : ` from ${flexBasis ? 'flexBasis ' : ''}${inVp(node, before)}`;
  if (flexBasis && Math.abs(imposed - (before ?? Infinity)) < EPSILON)
    return `flexBasis ${inVp(node, imposed)}`;
  return flexGrow > 0 && imposed > (before ?? 0)
    ? `grown${from} by flexGrow ${figure(flexGrow)} into the free room of ${container.label}`
    : `shrunk${from} by flexShrink ${figure(flexShrink)} to fit ${container.label}`;
}

function byAnchors({ style }: Node, container: Node, axis: Dimension): string {
  const weight = style.chainWeight?.[axis === 'x' ? 'horizontal' : 'vertical'];
  return weight
    ? `chainWeight ${figure(weight)} in a chain of ${container.label}`
    : `the room between the anchors of its alignRules in ${container.label}`;
}

/** Says why a container gave a node the size that it had to take. */
export function whyImposed(node: Node, axis: Dimension, imposed: number): string {
  const { container } = node;
  if (!container) return 'the size of the window';
  if (declaredSize(node, axis) === 'matchParent' && boxOf(container)[axis].ideal === undefined)
    return `matchParent, the size that the other children give ${container.label}`;

  const main = mainAxisOf(container);
  if (main === axis) return alongLine(node, container, axis, imposed);
  if (main) {
    if (node.kind.name === 'Blank') return `a Blank is stretched across ${container.label}`;
    return `stretched across ${container.label} by ${node.style.alignSelf === 'Stretch' ? 'alignSelf' : 'alignItems'}`;
  }
  switch (container.kind.name) {
    case 'RelativeContainer':
      return byAnchors(node, container, axis);
    case 'GridRow':
      return axis === 'x'
        ? `the columns of its span in ${container.label}`
        : `stretched to the tallest in its row of ${container.label}`;
    case 'Grid':
      return `the tracks of its cell in ${container.label}`;
    case 'List':
      return 'the length of its items, header and footer';
    case 'Swiper':
      return `the size of a page of ${container.label}`;
    default:
      return `set by ${nameOf(container)}`;
  }
}
