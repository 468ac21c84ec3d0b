import { Demand } from '../../items/demand';
import { itemGestures } from '../../items/gestures';
import { DRAG_HANDLERS } from '../../items/item-drag';
import { ITEM_HANDLERS, StripState, VisibleIndexes } from '../../items/item-scroll';
import type { LaidLine } from '../../items/lines';
import { MakeRoom } from '../../items/make-room';
import { ITEM_REACH } from '../../items/reach';
import { Selection } from '../../items/selection';
import { SCROLLING } from '../../scroll/behaviour';
import { Scrollable } from '../../scroll/scrollable';
import type { Box } from '../../tree/box';
import { across, type Dimension } from '../../tree/constraint';
import { placesChanged } from '../../tree/dirty';
import { toVp } from '../../tree/geometry';
import { defineKind } from '../../tree/kind';
import type { Node } from '../../tree/node';
import { fields, number } from '../../values/parser';
import { arrangeAdaptive, solveAdaptive } from './adaptive';
import { arrangeFixed } from './fixed';
import { GridLines } from './grid-lines';
import { GRID_PROPS, type GridAttrs } from './props';
import { Spans } from './spans';
import { resolveTracks, shownTracks } from './tracks';

const barAttribute = fields({ totalOffset: number, totalLength: number });

class GridState extends StripState<GridLines> {
  readonly scrollable: Scrollable;
  readonly visible: VisibleIndexes;
  readonly selection: Selection;
  readonly room: MakeRoom;
  readonly spans = new Spans();
  /** Where the first line in view starts, from the start of the viewport. */
  firstLineAt = 0;

  constructor(private readonly node: GridNode) {
    super();
    this.visible = new VisibleIndexes(node);
    this.selection = new Selection(node);
    this.room = new MakeRoom(node);
    this.scrollable = new Scrollable(node, {
      options: () => node.attrs,
      indexed: this.indexed({ defaultAlign: 'AUTO', showsCutEdge: true }),
      visibleItem: (index) => this.visible.itemAt(index),
      rescale: (factor) => this.strip.rescale(factor),
      beforeReport: () => this.updateBar(),
      report: () => this.visible.report(),
    });
  }

  /** Lets the app say where the scroll bar is, since it may know what the Grid can only estimate. */
  private updateBar(): void {
    const { node } = this;
    const [axis] = this.scrollable.axes;
    if (!axis || !(node.props.onScrollBarUpdate ?? axis.bar.given)) return;
    const result = node.root.call(
      node,
      'onScrollBarUpdate',
      this.visible.current[0] ?? 0,
      toVp(node, this.firstLineAt),
    );
    const { totalOffset, totalLength } = barAttribute(result, []) ?? {};
    const { vp } = node.root.units;
    axis.bar.given =
      totalOffset === undefined || totalLength === undefined
        ? undefined
        : {
            offset: totalOffset * vp,
            distance: Math.max(0, totalLength * vp - axis.position.range.viewport),
          };
    this.scrollable.repaint();
  }
}

export type GridNode = Node<GridAttrs, GridState>;

/** A Grid scrolls along the axis that has no template, if just one has. */
function scrollAxisOf({ attrs: { columnsTemplate, rowsTemplate } }: GridNode): Dimension | undefined {
  if (!columnsTemplate === !rowsTemplate) return undefined;
  return columnsTemplate ? 'y' : 'x';
}

function adjust(node: GridNode, box: Box): void {
  const axis = scrollAxisOf(node);
  if (axis) {
    box[axis].fill();
    box[across(axis)].fillOrMatch();
  } else if (node.attrs.columnsTemplate) {
    box.x.fillOrMatch();
    box.y.fillOrMatch();
  }
}

function solve(node: GridNode, box: Box): void {
  const { spans, strip } = node.state;
  const axis = scrollAxisOf(node);
  spans.touch();
  if (!axis && !node.attrs.columnsTemplate) solveAdaptive(node, box);
  if (!axis || box[axis].ideal !== undefined) return;
  box[axis].fit(strip.contentLength(new GridLines(node, box, axis, spans, new Demand()), Infinity, 0));
}

function visibleIndexes({ table }: GridLines, visible: readonly LaidLine[]): number[] {
  const [first, last] = [visible[0], visible.at(-1)];
  if (!first || !last) return [];
  const indexes = visible.flatMap(({ line }) => table.cellsOn(line).map((cell) => cell.index));
  let reached = indexes.reduce((a, b) => Math.max(a, b));
  // Items beside a long one may have passed already, and an app that loads more must still hear of the last.
  while (reached + 1 < table.count && table.cellOf(reached + 1).line <= last.line) reached++;
  return [indexes.reduce((a, b) => Math.min(a, b)), reached];
}

function arrangeStill(node: GridNode, box: Box): readonly Node[] {
  const { columnsTemplate, rowsTemplate, columnsGap, rowsGap } = node.attrs;
  const { demand, visible, scrollable } = node.state;
  demand.begin();
  const shown =
    columnsTemplate && rowsTemplate
      ? arrangeFixed(
          node,
          box,
          resolveTracks(node, columnsTemplate, box.x.inner, columnsGap),
          resolveTracks(node, rowsTemplate, box.y.inner, rowsGap),
          demand,
        )
      : arrangeAdaptive(node, box, demand);
  demand.send();
  const indexes = [...shown.keys()];
  visible.current = indexes.length > 0 ? [indexes[0] ?? 0, indexes.at(-1) ?? 0] : [];
  if (node.props.onScrollIndex) scrollable.events.schedule();
  return [...shown.values()];
}

function arrangeItems(node: GridNode, box: Box): readonly Node[] {
  const { state } = node;
  const [axis] = state.scrollable.axes;
  if (!axis) return arrangeStill(node, box);
  const lines = new GridLines(node, box, axis.dimension, state.spans, state.demand);
  const view = { viewport: box[axis.dimension].inner, cached: node.attrs.cachedCount };
  return state.arrange(lines, axis, view, ({ laid, visible, draft }) => {
    if (!draft) {
      state.visible.current = visibleIndexes(lines, visible);
      state.firstLineAt = (visible[0]?.start ?? 0) - axis.position.value;
    }
    return lines.place(laid, axis);
  });
}

export const grid = defineKind<GridAttrs, GridState>({
  name: 'Grid',
  props: GRID_PROPS,
  ...SCROLLING,
  reach: ITEM_REACH,
  accepts: ['GridItem'],
  lazy: true,
  handlers: [...ITEM_HANDLERS, ...DRAG_HANDLERS, 'onScrollBarUpdate'],
  account: {
    share: 'cell',
    tracks: shownTracks,
    imposes: ({ label }) => `the tracks of its cell in ${label}`,
  },
  createState: (node) => new GridState(node),
  update(node) {
    const axis = scrollAxisOf(node);
    if (node.state.scrollable.configure(...(axis ? [axis] : []))) node.state.strip.reset();
  },
  edited(node, from) {
    node.state.spans.forget(from);
    placesChanged(node);
  },
  adjust,
  solve,
  arrange(node, box) {
    const shown = arrangeItems(node, box);
    node.state.room.apply(shown);
    return shown;
  },
  marks: (node) => [...node.state.selection.marks(), ...SCROLLING.marks(node)],
  recognisers(node, contact) {
    const { attrs, state } = node;
    return itemGestures(node, contact, {
      selection: attrs.multiSelectable ? state.selection : undefined,
      drags: attrs.editMode,
      room: attrs.supportAnimation ? state.room : undefined,
    });
  },
  dispose({ state }) {
    state.scrollable.dispose();
    state.room.tick(false);
  },
});
