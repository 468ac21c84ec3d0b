import { ITEM_SCROLL_PROPS } from '../../items/item-scroll';
import { followSelected, isSelected, SELECTABLE_PROPS } from '../../items/selection';
import { solveWrapper } from '../../layout/overlay';
import { defineKind } from '../../tree/kind';
import type { Node } from '../../tree/node';
import { layoutProp, paintProp, type ValuesOf } from '../../tree/schema';
import { GridDirection, GridItemAlignment } from '../../values/enums';
import { absoluteLength } from '../../values/length';
import {
  boolean,
  callback,
  countLimit,
  fields,
  integer,
  listOf,
  oneOf,
  positiveInteger,
  wholeNumber,
} from '../../values/parser';
import { MAX_TRACKS } from '../../values/template';
import { TRACK_PROPS } from './tracks';

export const GRID_PROPS = {
  ...ITEM_SCROLL_PROPS,
  ...TRACK_PROPS,
  layoutOptions: layoutProp(
    fields({
      regularSize: listOf(integer),
      irregularIndexes: listOf(wholeNumber),
      onGetIrregularSizeByIndex: callback,
      onGetRectByIndex: callback,
    }),
  ),
  layoutDirection: layoutProp(oneOf(GridDirection), 'Row'),
  minCount: layoutProp(positiveInteger, 1),
  maxCount: layoutProp(countLimit, Infinity),
  cellLength: layoutProp(absoluteLength),
  alignItems: layoutProp(oneOf(GridItemAlignment), 'DEFAULT'),
  editMode: paintProp(boolean, false),
  multiSelectable: paintProp(boolean, false),
  supportAnimation: paintProp(boolean, false),
};

export type GridAttrs = ValuesOf<typeof GRID_PROPS>;

export const gridItem = defineKind({
  name: 'GridItem',
  props: {
    ...SELECTABLE_PROPS,
    rowStart: layoutProp(wholeNumber),
    rowEnd: layoutProp(wholeNumber),
    columnStart: layoutProp(wholeNumber),
    columnEnd: layoutProp(wholeNumber),
  },
  within: ['Grid'],
  single: true,
  handlers: ['onSelect'],
  selected: (node) => isSelected(node),
  update: (node, previous) => followSelected(node, previous),
  solve: solveWrapper,
});

/** A span of at least one track, and no more than the limit. */
export function limitSpan(grid: Node, span: number): number {
  if (span > MAX_TRACKS)
    grid.root.warn(`${grid.label} has an item that spans ${span} tracks. It is cut to ${MAX_TRACKS}.`);
  return Math.max(1, Math.min(span, MAX_TRACKS));
}

/** The whole numbers that a callback of `layoutOptions` returns for an index, or nothing if it fails to. */
export function askOptions(
  grid: Node<GridAttrs>,
  name: 'onGetRectByIndex' | 'onGetIrregularSizeByIndex',
  index: number,
): readonly number[] | undefined {
  const ask = grid.attrs.layoutOptions?.[name];
  const result = grid.root.guard(() => ask?.(index));
  const count = name === 'onGetRectByIndex' ? 4 : 2;
  const numbers = listOf(integer)(result, []);
  if (numbers?.length === count) return numbers;
  if (result !== undefined)
    grid.root.warn(`${name} of ${grid.label} must return ${count} numbers. The item takes one cell.`);
  return undefined;
}
