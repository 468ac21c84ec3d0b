import { measure, place } from '../layout/measure';
import { alignChild, fitChildren } from '../layout/overlay';
import { Limits } from '../tree/constraint';
import { defineKind } from '../tree/kind';
import { layoutProp } from '../tree/schema';
import { slotOf, slotted } from '../tree/slot';
import { BadgePosition } from '../values/display-enums';
import { length, toPx } from '../values/length';
import { boolean, either, fields, oneOf } from '../values/parser';

/** How far a badge with text juts out of the top corner, in vp. */
const JUT = 2;

const FREE = /* @__PURE__ */ Limits.within(Infinity);

/** It has the size of its child. The mark takes no room, and grows toward the end from a circle. */
export const badge = defineKind({
  name: 'Badge',
  props: {
    badgePosition: layoutProp(either(oneOf(BadgePosition), fields({ x: length, y: length })), 'RightTop'),
    isDot: layoutProp(boolean, false),
  },
  solve(node, box) {
    const { attrs, rtl, root } = node;
    const content = node.children.filter((child) => !slotOf(child));
    fitChildren(content, box);
    for (const child of content) alignChild(child, box, 'TopStart', rtl);

    const mark = slotted(node, 'mark');
    if (!mark) return;
    const { x, y } = measure(mark, { x: FREE, y: FREE });
    const { badgePosition: where } = attrs;
    if (typeof where === 'object')
      return place(mark, toPx(where.x ?? 0, root.units), toPx(where.y ?? 0, root.units));
    const jut = where === 'RightTop' && !attrs.isDot ? JUT * root.units.vp : 0;
    const start = where === 'Left' ? 0 : box.x.inner - y.outer + jut;
    place(
      mark,
      rtl ? box.x.inner - start - x.outer : start,
      where === 'RightTop' ? -jut : (box.y.inner - y.outer) / 2,
    );
  },
});
