import { axisOfDirection } from '../../tree/constraint';
import { defineKind } from '../../tree/kind';
import { layoutProp } from '../../tree/schema';
import { FlexAlign, FlexDirection, FlexWrap, ItemAlign } from '../../values/enums';
import { absoluteLength, toSize } from '../../values/length';
import { exactFields, oneOf } from '../../values/parser';
import { fillsMain, type Flow } from './flow';
import { solveLine } from './single-line';
import { solveWrapped } from './wrapped';

export const flex = defineKind({
  name: 'Flex',
  props: {
    direction: layoutProp(oneOf(FlexDirection), 'Row'),
    wrap: layoutProp(oneOf(FlexWrap), 'NoWrap'),
    justifyContent: layoutProp(oneOf(FlexAlign), 'Start'),
    alignItems: layoutProp(oneOf(ItemAlign), 'Start'),
    alignContent: layoutProp(oneOf(FlexAlign), 'Start'),
    space: layoutProp(exactFields({ main: absoluteLength, cross: absoluteLength })),
  },
  account: { mainAxis: (node) => axisOfDirection(node.attrs.direction), fillsMain: true },
  fills: (node, box, axis) =>
    node.attrs.wrap === 'NoWrap' &&
    axis === axisOfDirection(node.attrs.direction) &&
    fillsMain(node, box, axis),
  solve(node, box) {
    const { attrs, rtl, root } = node;
    const axis = axisOfDirection(attrs.direction);
    // WrapReverse turns the main axis round, where CSS would turn the cross axis.
    const reversals = [
      attrs.direction.endsWith('Reverse'),
      attrs.wrap === 'WrapReverse',
      rtl && axis === 'x',
    ];
    const flow: Flow = {
      axis,
      reversed: reversals.filter(Boolean).length % 2 === 1,
      crossReversed: rtl && axis === 'y',
      gap: toSize(attrs.space?.main, root.units) ?? 0,
      justify: attrs.justifyContent,
      align: attrs.alignItems,
      elastic: true,
    };
    if (attrs.wrap === 'NoWrap') solveLine(node, box, flow);
    else solveWrapped(node, box, flow, toSize(attrs.space?.cross, root.units) ?? 0, attrs.alignContent);
  },
});
