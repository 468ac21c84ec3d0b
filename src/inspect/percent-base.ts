import { boxOf } from '../layout/measure';
import type { Dimension } from '../tree/constraint';
import type { Node } from '../tree/node';
import { EPSILON } from '../values/numbers';
import { inVp, listed, nameOf, SIZE_NAMES } from './wording';

/** Says what 100% is for a node that is laid out, and which ancestor that comes from. */
export function percentBase(node: Node, axis: Dimension): string {
  const size = SIZE_NAMES[axis];
  const { ref } = boxOf(node)[axis].limits;
  const unsized: string[] = [];
  let source = '';
  let whole = ref;

  for (let child = node, at = node.container; at && !source; child = at, at = at.container) {
    const extent = boxOf(at)[axis];
    whole = boxOf(child)[axis].limits.ref;
    if (Math.abs(whole - extent.forChildren().ref) > EPSILON) {
      source = `the ${size} of its ${at.kind.account?.share ?? 'place'} in ${nameOf(at)}`;
    } else if (extent.ideal !== undefined) {
      source = `the ${extent.inset.sum > 0 ? 'inner ' : ''}${size} of ${nameOf(at)}`;
    } else {
      unsized.push(at.label);
    }
  }

  const taken = whole - ref;
  const spacing = Math.abs(taken) > EPSILON ? ` less ${inVp(node, taken)} of spacing on the way` : '';
  const have = unsized.length > 1 ? 'have' : 'has';
  const skipped = unsized.length > 0 ? ` (${listed(unsized)} ${have} no definite ${size})` : '';
  return `${inVp(node, ref)}, ${source}${spacing}${skipped}`;
}
