import { leadOf } from '../layout/alignment';
import { boxOf, measure, place, resize } from '../layout/measure';
import type { Box } from '../tree/box';
import { impose } from '../tree/constraint';
import { defineKind, isKind } from '../tree/kind';
import type { Node } from '../tree/node';
import { layoutProp, type ValuesOf } from '../tree/schema';
import {
  breakpointOf,
  DEFAULT_THRESHOLDS,
  responsive,
  thresholds,
  valueAt,
  type Breakpoint,
} from '../values/breakpoints';
import { BreakpointsReference, GridRowDirection, ItemAlign } from '../values/enums';
import { hasPercent, length, toPx, type Length } from '../values/length';
import { largest } from '../values/numbers';
import {
  exactFields,
  isRecord,
  oneOf,
  positiveInteger,
  where,
  wholeNumber,
  type Parsed,
  type Parser,
} from '../values/parser';
import { outerOf, type Flow } from './flex/flow';
import { solveLine } from './flex/single-line';

const DEFAULT_COLUMNS = 12;

const gap = where(length, (value) => !hasPercent(value));
const gutterAxes = exactFields({ x: responsive(gap), y: responsive(gap) });
const gutter: Parser<Parsed<typeof gutterAxes>> = (input, repairs) => {
  if (isRecord(input)) return gutterAxes(input, repairs);
  const xs = gap(input, repairs);
  return xs === undefined ? undefined : { x: { xs }, y: { xs } };
};

const PROPS = {
  columns: layoutProp(responsive(positiveInteger)),
  gutter: layoutProp(gutter),
  breakpoints: layoutProp(exactFields({ value: thresholds, reference: oneOf(BreakpointsReference) })),
  direction: layoutProp(oneOf(GridRowDirection), 'Row'),
  alignItems: layoutProp(oneOf(ItemAlign), 'Start'),
};

type GridRowNode = Node<ValuesOf<typeof PROPS>, { reported: Breakpoint | undefined }>;

const CONTENT: Omit<Flow, 'crossReversed'> = {
  axis: 'y',
  reversed: false,
  gap: 0,
  justify: 'Start',
  align: 'Center',
  elastic: false,
};

export const gridCol = defineKind({
  name: 'GridCol',
  props: {
    span: layoutProp(responsive(wholeNumber)),
    gridColOffset: layoutProp(responsive(wholeNumber)),
    order: layoutProp(responsive(wholeNumber)),
  },
  within: ['GridRow'],
  solve: (node, box) => solveLine(node, box, { ...CONTENT, crossReversed: node.rtl }),
});

interface Cell {
  readonly node: Node;
  readonly column: number;
  readonly span: number;
}

interface GridLine {
  /** How many rows down from the line before it. */
  readonly drop: number;
  readonly cells: Cell[];
}

/** The columns of a GridRow whose width is known. Lengths are in pixels. */
function columnsOf(
  { attrs, root }: GridRowNode,
  box: Box,
): { breakpoint: Breakpoint; count: number; pitch: number; gutterX: number; gutterY: number } {
  const byComponent = attrs.breakpoints?.reference === 'ComponentSize';
  const width = byComponent ? box.x.inner : root.window.width * root.units.vp;
  const breakpoint = breakpointOf(width, attrs.breakpoints?.value ?? DEFAULT_THRESHOLDS, root.units);
  const px = (value: Length | undefined): number => toPx(value ?? 0, root.units);
  const count = valueAt(attrs.columns, breakpoint) ?? DEFAULT_COLUMNS;
  const gutterX = px(valueAt(attrs.gutter?.x, breakpoint));
  const gutterY = px(valueAt(attrs.gutter?.y, breakpoint));
  return { breakpoint, count, pitch: (box.x.inner + gutterX) / count, gutterX, gutterY };
}

function breakLines(children: readonly Node[], breakpoint: Breakpoint, columns: number): GridLine[] {
  const cols = children.filter((child) => isKind(child, gridCol));
  cols.sort((a, b) => (valueAt(a.attrs.order, breakpoint) ?? 0) - (valueAt(b.attrs.order, breakpoint) ?? 0));
  const lines: GridLine[] = [{ drop: 0, cells: [] }];
  let used = 0;
  for (const node of cols) {
    const span = Math.min(valueAt(node.attrs.span, breakpoint) ?? 1, columns);
    let column = used + (valueAt(node.attrs.gridColOffset, breakpoint) ?? 0);
    if (column + span > columns) {
      // An offset that ends within the row is dropped. A longer one runs on into later rows.
      const beyond = Math.max(0, column - columns);
      const fits = (beyond % columns) + span <= columns;
      lines.push({ drop: Math.floor(beyond / columns) + (fits ? 1 : 2), cells: [] });
      column = fits ? beyond % columns : 0;
    }
    lines.at(-1)?.cells.push({ node, column, span });
    used = column + span;
  }
  return lines;
}

function solve(node: GridRowNode, box: Box): void {
  const { breakpoint, count, pitch, gutterX, gutterY } = columnsOf(node, box);
  const reversed = (node.attrs.direction === 'RowReverse') !== node.rtl;
  const inner = box.forChildren();
  let top = 0;
  let height = 0;

  for (const { drop, cells } of breakLines(node.children, breakpoint, count)) {
    if (drop > 0) top += drop * height + gutterY;
    for (const cell of cells) measure(cell.node, impose(inner, 'x', cell.span * pitch - gutterX));
    height = largest(cells, (cell) => outerOf(cell.node, 'y'));
    for (const { node: child, column, span } of cells) {
      if (span === 0) continue;
      const align = child.style.alignSelf === 'Auto' ? node.attrs.alignItems : child.style.alignSelf;
      if (align === 'Stretch') resize(child, 'y', height);
      const { x, y } = boxOf(child);
      const start = column * pitch;
      place(
        child,
        reversed ? box.x.inner - start - x.outer : start,
        top + leadOf(align) * (height - y.outer),
      );
    }
  }
  box.y.outgrow(top + height);
}

export const gridRow = defineKind({
  name: 'GridRow',
  props: PROPS,
  accepts: ['GridCol'],
  handlers: ['onBreakpointChange'],
  account: {
    tracks(node, axis) {
      if (axis === 'y') return undefined;
      const { count, pitch, gutterX } = columnsOf(node, boxOf(node));
      return {
        sizes: Array<number>(count).fill(Math.max(0, pitch - gutterX)),
        startOf: (track) => track * pitch,
      };
    },
    imposes: ({ label }, _child, axis) =>
      axis === 'x'
        ? `the columns of its span in ${label}`
        : `stretched to the tallest in its row of ${label}`,
  },
  createState: (): GridRowNode['state'] => ({ reported: undefined }),
  adjust: (_node, { x }) => x.fillOrMatch(),
  solve,
  finish(node, box) {
    const { breakpoint } = columnsOf(node, box);
    if (breakpoint !== node.state.reported) node.root.emit(node, 'onBreakpointChange', breakpoint);
    node.state.reported = breakpoint;
  },
});
