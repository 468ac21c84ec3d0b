import { boxOf } from '../../layout/measure';
import type { Box } from '../../tree/box';
import type { Dimension } from '../../tree/constraint';
import { Node } from '../../tree/node';
import { layoutProp, type ValuesOf } from '../../tree/schema';
import { Axis, BarrierDirection, LocalizedBarrierDirection } from '../../values/enums';
import { hasPercent, length, toPx } from '../../values/length';
import { exactFields, listOf, oneOf, string } from '../../values/parser';
import { CONTAINER, rulesOf, type Rule } from './rules';

export const ANCHOR_PROPS = {
  guideLine: layoutProp(
    listOf(
      exactFields({
        id: string,
        direction: oneOf(Axis),
        position: exactFields({ start: length, end: length }),
      }),
    ),
    [],
  ),
  barrier: layoutProp(
    listOf(
      exactFields({
        id: string,
        direction: oneOf(BarrierDirection),
        localizedDirection: oneOf(LocalizedBarrierDirection),
        referencedId: listOf(string),
      }),
    ),
    [],
  ),
};

export type RelativeNode = Node<ValuesOf<typeof ANCHOR_PROPS>>;

/** A guideline or a barrier. On the other axis it reads as 0. */
export interface Line {
  readonly id: string;
  readonly axis: Dimension;
  position: number;
  /** A barrier lies along the far or the near edges of these. */
  readonly barrier?: { readonly far: boolean; readonly ids: readonly string[] };
}

export type Anchor = Node | Line;

/** Everything that a rule can name, and where each lies so far. Positions run left to right, even in RTL. */
export class Anchors {
  readonly byId = new Map<string, Anchor>();

  constructor(
    node: RelativeNode,
    private readonly box: Box,
  ) {
    // Later entries win a clash of ids.
    for (const { id, direction, localizedDirection, referencedId: ids = [] } of node.attrs.barrier) {
      const side = localizedDirection ?? direction ?? 'LEFT';
      const axis = side === 'TOP' || side === 'BOTTOM' ? 'y' : 'x';
      const far = side === 'RIGHT' || side === 'END' || side === 'BOTTOM';
      if (id !== undefined) this.byId.set(id, { id, axis, position: 0, barrier: { far, ids } });
    }
    for (const { id, direction, position: { start, end } = {} } of node.attrs.guideLine) {
      const axis = direction === 'Horizontal' ? 'y' : 'x';
      const size = box[axis].ideal;
      let position = 0;
      if (start !== undefined)
        position = size === undefined && hasPercent(start) ? 0 : toPx(start, node.root.units, size);
      else if (end !== undefined && size !== undefined) position = size - toPx(end, node.root.units, size);
      if (id !== undefined) this.byId.set(id, { id, axis, position });
    }
    for (const child of node.children) if (child.id !== undefined) this.byId.set(child.id, child);
  }

  /** A child's rules, less those that name nothing. */
  rulesOf(child: Node, axis: Dimension): Rule[] {
    return rulesOf(child, axis).filter(({ anchor }) => anchor === CONTAINER || this.byId.has(anchor));
  }

  named(ids: readonly string[]): Anchor[] {
    return ids.flatMap((id) => this.byId.get(id) ?? []);
  }

  /** Where a rule's line lies: on the anchor's frame, or on its outer box. */
  lineOf({ anchor: id, line }: Rule, axis: Dimension, outer = false): number {
    const anchor = this.byId.get(id);
    if (!anchor) return line * this.box[axis].inner;
    if (!(anchor instanceof Node)) return anchor.axis === axis ? anchor.position : 0;
    const extent = boxOf(anchor)[axis];
    const start = axis === 'x' ? anchor.slotX : anchor.slotY;
    return outer ? start + line * extent.outer : start + extent.margin.start + line * extent.size;
  }

  /** Moves a barrier to the edge of its components, which have their places by now. */
  resolve(line: Line): void {
    if (!line.barrier) return;
    const { far, ids } = line.barrier;
    const edges = ids
      .filter((id) => {
        const anchor = this.byId.get(id);
        return anchor !== undefined && !(anchor instanceof Node && anchor.style.visibility === 'None');
      })
      .map((anchor) => this.lineOf({ anchor, own: 0, line: far ? 1 : 0 }, line.axis, true));
    line.position = edges.reduce((a, b) => (far ? Math.max(a, b) : Math.min(a, b)), edges[0] ?? 0);
  }
}
