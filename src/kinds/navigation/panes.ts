import { measure, place } from '../../layout/measure';
import { dragsAlong } from '../../scroll/drag';
import type { Box } from '../../tree/box';
import { Limits } from '../../tree/constraint';
import { placesChanged } from '../../tree/dirty';
import { defineKind, type Mark } from '../../tree/kind';
import type { Node } from '../../tree/node';
import { layoutProp } from '../../tree/schema';
import { color } from '../../values/color';
import { absoluteLength, toPx } from '../../values/length';
import { clamp } from '../../values/numbers';
import { fields, type Parsed } from '../../values/parser';
import { THEME } from '../../values/theme';

// In vp.
const GRIP = 8;
const KEY_STEP = 16;

const divider = fields({
  strokeWidth: absoluteLength,
  color,
  startMargin: absoluteLength,
  endMargin: absoluteLength,
});

export const dividerProp = layoutProp(divider);

/** The side pane's width in pixels: what the app wishes for, and how far the user may take it. */
export interface Span {
  readonly wish: number;
  readonly min: number;
  readonly max: number;
}

/** Puts a child at this place of a box, as high as that. */
export function placePane(child: Node | undefined, box: Box, x: number, width: number): void {
  if (!child) return;
  measure(child, { x: Limits.exactly(Math.max(0, width)), y: Limits.exactly(box.y.inner) });
  place(child, x, 0);
}

/** A side pane and a main one, with a divider between them that the user can drag. */
export class Panes {
  width = 0;
  span: Span = { wish: 0, min: 0, max: 0 };
  /** The side pane lies at the right. */
  flipped = false;
  marks: readonly Mark[] = [];
  private dragged: number | undefined;

  /** `squeezed` hears by how many pixels a drag has gone past the narrowest width. */
  constructor(private readonly squeezed?: (excess: number) => void) {}

  /** Settles the side pane's width. A new wish beats the last drag. */
  fit(span: Span, flipped: boolean): void {
    if (span.wish !== this.span.wish) this.dragged = undefined;
    this.span = { ...span, max: Math.max(span.min, span.max) };
    this.flipped = flipped;
    this.width = clamp(this.dragged ?? span.wish, span.min, this.span.max);
  }

  /** Where something lies that starts this far from the side pane's own edge of the box. */
  xOf(box: Box, start: number, width: number): number {
    return this.flipped ? box.x.inner - start - width : start;
  }

  /** Draws the divider. Returns the splitter, placed over it, if the user has anything to drag. */
  divide(
    node: Node,
    box: Box,
    style: Parsed<typeof divider> | undefined,
    stroke: number,
    splitter?: Node,
  ): Node[] {
    const { units } = node.root;
    const [top, bottom] = [toPx(style?.startMargin ?? 0, units), toPx(style?.endMargin ?? 0, units)];
    const x = box.x.inset.start + this.xOf(box, this.width, stroke);
    const line = { x, y: box.y.inset.start + top, width: stroke, height: box.y.inner - top - bottom };
    this.marks = [{ ...line, color: style?.color ?? THEME.listDivider, part: 'divider' }];
    if (!splitter || this.span.min === this.span.max) return [];
    const grip = GRIP * units.vp;
    placePane(splitter, box, this.xOf(box, this.width - grip / 2, grip), grip);
    node.root.repaint(splitter);
    return [splitter];
  }

  /** Moves the divider from a width by this many pixels to the right. */
  drag(node: Node, from: number, dx: number): void {
    const wanted = from + (this.flipped ? -dx : dx);
    this.dragged = clamp(wanted, this.span.min, this.span.max);
    this.squeezed?.(this.span.min - wanted);
    placesChanged(node);
  }
}

function panesOf({ container }: Node): Panes {
  return (container?.state as { readonly panes: Panes }).panes;
}

/** The grip over a divider. */
export const splitter = defineKind({
  name: 'Splitter',
  props: {},
  semantics(node) {
    const { width, span } = panesOf(node);
    const vp = (px: number): number => Math.round(px / node.root.units.vp);
    const range = {
      'aria-valuemin': vp(span.min),
      'aria-valuenow': vp(width),
      'aria-valuemax': vp(span.max),
    };
    return { role: 'separator', tabindex: 0, 'aria-orientation': 'vertical', ...range };
  },
  recognisers(node, { down }) {
    const { root, container = node } = node;
    const panes = panesOf(node);
    const { width } = panes;
    return [
      {
        wants: (pointer) => dragsAlong({ dimension: 'x', root }, down, pointer),
        move: (pointer) => panes.drag(container, width, pointer.x - down.x),
        end: () => undefined,
      },
    ];
  },
  press(node, key) {
    const direction = key === 'ArrowRight' ? 1 : key === 'ArrowLeft' ? -1 : 0;
    const panes = panesOf(node);
    if (direction) panes.drag(node.container ?? node, panes.width, direction * KEY_STEP * node.root.units.vp);
    return direction !== 0;
  },
});
