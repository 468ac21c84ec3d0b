import type { ReactElement } from 'react';
import { grid } from '../src/kinds/grid/grid';
import type { GridDirection, GridItemAlignment } from '../src/values/enums';
import { hostComponent } from './host-component';
import { useDragPreview, type ItemDragProps } from './item-drag';
import type { ItemScrollableProps, TrackProps } from './scrollable-props';
import type { Length } from './values';

export interface GridLayoutOptions {
  /** The size of an ordinary item. Only `[1, 1]` exists. */
  readonly regularSize?: readonly number[];
  /** With one template: the items that take a whole line, or the size that the callback below gives. */
  readonly irregularIndexes?: readonly number[];
  /** With one template: `[rows, columns]` of an irregular item. */
  readonly onGetIrregularSizeByIndex?: (index: number) => readonly number[];
  /** With both templates: `[rowStart, columnStart, rowSpan, columnSpan]` of each item. */
  readonly onGetRectByIndex?: (index: number) => readonly number[];
}

export interface GridProps extends ItemScrollableProps, TrackProps, ItemDragProps {
  /** Gives spans by index, which a lazy item needs. The items' own row and column props then count for nothing. Default: none. */
  readonly layoutOptions?: GridLayoutOptions;
  /** With no template: the order in which cells fill. Default: `GridDirection.Row`. */
  readonly layoutDirection?: GridDirection;
  /** With no template: the fewest cells in a line. Default: 1. */
  readonly minCount?: number;
  /** With no template: the most cells in a line. Default: no limit. */
  readonly maxCount?: number;
  /** With no template: the thickness of a line. Default: that of the first item that shows. */
  readonly cellLength?: Length;
  /**
   * With one template: whether items without a size stretch to their line. A line that holds an item of several
   * cells never stretches. Default: `GridItemAlignment.DEFAULT`.
   */
  readonly alignItems?: GridItemAlignment;
  /** Its items can be dragged. Default: false. */
  readonly editMode?: boolean;
  /** The other items slide aside to make room for a dragged one. Default: false. */
  readonly supportAnimation?: boolean;

  /** On first layout, and when the first or the last item in view changes. */
  readonly onScrollIndex?: (first: number, last: number) => void;
  /** After each layout, with the first item in view and where it starts. Return the figures for the scroll bar, in vp. */
  readonly onScrollBarUpdate?: (
    index: number,
    offset: number,
  ) => { readonly totalOffset: number; readonly totalLength: number };
}

const Host = /* @__PURE__ */ hostComponent<object>(grid);

/** Cells in rows and columns. With both templates it is fixed, with one it scrolls, and with none it fits its items. */
export function Grid(props: GridProps): ReactElement {
  const [preview, handlers] = useDragPreview(props.editMode === true);
  return (
    <>
      <Host {...props} {...handlers} />
      {preview}
    </>
  );
}
