import { boxOf } from '../layout/measure';
import { across, rectAlong, type Dimension } from '../tree/constraint';
import { defineKind } from '../tree/kind';
import type { Node } from '../tree/node';
import { layoutProp, paintProp, type ValuesOf } from '../tree/schema';
import { color } from '../values/color';
import { absoluteLength, toSize } from '../values/length';
import { boolean } from '../values/parser';
import { THEME } from '../values/theme';

const PROPS = {
  vertical: layoutProp(boolean, false),
  strokeWidth: layoutProp(absoluteLength, 0),
  color: paintProp(color, THEME.compDivider),
};

type DividerNode = Node<ValuesOf<typeof PROPS>>;

function axisOf(node: DividerNode): Dimension {
  return node.attrs.vertical ? 'y' : 'x';
}

/** One physical pixel unless it is set, and never more than the line is long. */
function thickness(node: DividerNode, length: number): number {
  return Math.min(toSize(node.attrs.strokeWidth, node.root.units) || 1, length);
}

export const divider = defineKind({
  name: 'Divider',
  props: PROPS,
  accepts: [],
  adjust(node, box) {
    const [main, cross] = [box[axisOf(node)], box[across(axisOf(node))]];
    main.fit(main.ref - main.inset.sum);
    cross.fit(thickness(node, main.inner));
    main.fix(main.size);
    cross.fix(cross.size);
  },
  marks(node) {
    const axis = axisOf(node);
    const [main, cross] = [boxOf(node)[axis], boxOf(node)[across(axis)]];
    const stroke = Math.min(thickness(node, main.inner), cross.inner);
    const start = cross.inset.start + (cross.inner - stroke) / 2;
    return [
      {
        ...rectAlong(axis, main.inset.start, start, main.inner, stroke),
        color: node.attrs.color,
        part: 'line',
      },
    ];
  },
  semantics: (node) => ({
    role: 'separator',
    'aria-orientation': node.attrs.vertical ? 'vertical' : undefined,
  }),
});
