import type { Dimension } from '../../tree/constraint';
import { defineKind } from '../../tree/kind';
import type { Node } from '../../tree/node';
import { layoutProp, type ValuesOf } from '../../tree/schema';
import { FlexAlign, HorizontalAlign, ItemAlign, VerticalAlign } from '../../values/enums';
import { absoluteLength, toPx } from '../../values/length';
import { boolean, either, mapped, oneOf } from '../../values/parser';
import type { Flow } from './flow';
import { solveLine } from './single-line';

const LINEAR = {
  space: layoutProp(absoluteLength, 0),
  justifyContent: layoutProp(oneOf(FlexAlign), 'Start'),
  reverse: layoutProp(boolean, false),
};

const AS_ITEM_ALIGN = { Top: 'Start', Center: 'Center', Bottom: 'End' } as const;

function flowOf(node: Node<ValuesOf<typeof LINEAR> & { alignItems: ItemAlign }>, axis: Dimension): Flow {
  const { attrs, rtl } = node;
  return {
    axis,
    reversed: attrs.reverse !== (rtl && axis === 'x'),
    crossReversed: rtl && axis === 'y',
    gap: Math.max(0, toPx(attrs.space, node.root.units)),
    justify: attrs.justifyContent,
    align: attrs.alignItems,
    elastic: false,
  };
}

export const row = defineKind({
  name: 'Row',
  props: {
    ...LINEAR,
    alignItems: layoutProp(
      either(
        mapped(oneOf(VerticalAlign), (align) => AS_ITEM_ALIGN[align]),
        oneOf(ItemAlign),
      ),
      'Center',
    ),
  },
  account: { mainAxis: () => 'x' },
  solve: (node, box) => solveLine(node, box, flowOf(node, 'x')),
});

export const column = defineKind({
  name: 'Column',
  props: { ...LINEAR, alignItems: layoutProp(either(oneOf(HorizontalAlign), oneOf(ItemAlign)), 'Center') },
  account: { mainAxis: () => 'y' },
  solve: (node, box) => solveLine(node, box, flowOf(node, 'y')),
});
