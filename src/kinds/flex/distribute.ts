import { declaredSize } from '../../layout/box-model';
import { boxOf, resize } from '../../layout/measure';
import { share } from '../../layout/yoga';
import { isKind } from '../../tree/kind';
import type { Node } from '../../tree/node';
import { toSize } from '../../values/length';
import { EPSILON, sum } from '../../values/numbers';
import { blank } from '../blank';
import { outerOf, type Flow } from './flow';

function blankMin(child: Node): number {
  return isKind(child, blank) ? (toSize(child.attrs.min, child.root.units) ?? 0) : 0;
}

/** Raises a measured Blank to its minimum. */
export function keepBlankMin(child: Node, { axis }: Flow): void {
  if (child.kind !== blank) return;
  const { size, margin } = boxOf(child)[axis];
  if (size < blankMin(child)) resize(child, axis, blankMin(child) + margin.sum);
}

export function growFactor(child: Node, flow: Flow): number {
  if (child.kind !== blank) return child.style.flexGrow;
  return declaredSize(child, flow.axis) === undefined ? 1 : 0;
}

function shrinkFactor(child: Node, flow: Flow): number {
  return child.kind === blank ? 0 : (child.style.flexShrink ?? (flow.elastic ? 1 : 0));
}

export function isFlexible(child: Node, flow: Flow): boolean {
  return growFactor(child, flow) > 0 || shrinkFactor(child, flow) > 0;
}

/** Adds the free room to the children that grow. What a child's own maximum refuses stays unused. */
export function grow(children: readonly Node[], flow: Flow, free: number): void {
  const growing = children.filter((child) => growFactor(child, flow) > 0);
  // In a Flex a Blank's minimum is a floor under its share, and not added to it.
  const floorOf = (child: Node): number => (flow.elastic ? blankMin(child) : 0);
  const shares = share(
    free + sum(growing, floorOf),
    growing.map((child) => growFactor(child, flow)),
  );
  for (const child of growing) {
    const gain = (shares.get(growFactor(child, flow)) ?? 0) - floorOf(child);
    resize(child, flow.axis, outerOf(child, flow.axis) + Math.max(0, gain));
  }
}

/** Takes the overflow from the children that shrink. Returns the children that are left with a size. */
export function shrink(children: readonly Node[], flow: Flow, overflow: number): readonly Node[] {
  const { axis } = flow;
  const factorOf = (child: Node): number => shrinkFactor(child, flow) * boxOf(child)[axis].size;
  const vanished = new Set<Node>();
  let yielding = children.filter((child) => factorOf(child) > 0);

  while (yielding.length > 0 && overflow > EPSILON) {
    const cuts = share(overflow, yielding.map(factorOf));
    const cutOf = (child: Node): number => cuts.get(factorOf(child)) ?? 0;
    const unfrozen = yielding.filter((child) => {
      const { size, min, outer } = boxOf(child)[axis];
      const spare = Math.max(0, size - min);
      if (cutOf(child) < spare - EPSILON) return true;
      overflow -= min > 0 ? spare : outer;
      if (min > 0) resize(child, axis, outer - spare);
      else vanished.add(child);
      return false;
    });
    if (unfrozen.length === yielding.length) {
      for (const child of yielding) resize(child, axis, outerOf(child, axis) - cutOf(child));
      break;
    }
    yielding = unfrozen;
  }
  return vanished.size === 0 ? children : children.filter((child) => !vanished.has(child));
}
