import { tabIndexOf } from '../input/focusable';
import type { ScrollAxis } from '../scroll/axis';
import { jumpBy } from '../scroll/jump';
import type { Scrollable } from '../scroll/scrollable';
import type { Dimension } from '../tree/constraint';
import { clips, contentClip, type Point } from '../tree/geometry';
import type { Node } from '../tree/node';
import { clamp } from '../values/numbers';
import { cssPx } from './css';
import { isMeasurable } from './environment';
import { toCssPixels } from './frame-style';
import { Piece } from './piece';

/** How far the browser can scroll to either side, in CSS pixels. Items have elements only near the viewport. */
const REACH = { items: 2 ** 17, content: 2 ** 24 };

const ORIGIN: Point = { x: 0, y: 0 };

/** The room that an axis has to the left or above, and that on the other side, in whole CSS pixels. */
type Room = readonly [before: number, after: number];

function roomOf(axis: ScrollAxis | undefined): Room {
  if (!axis) return [0, 0];
  const { node } = axis.owner;
  const { offset, range } = axis.position;
  const reach = node.kind.lazy ? REACH.items : REACH.content;
  const [all, passed] = [Math.ceil(toCssPixels(node, range.distance)), Math.round(toCssPixels(node, offset))];
  const before = clamp(axis.reversed ? all - passed : passed, 0, all);
  return [Math.min(before, reach), Math.min(all - before, reach)];
}

function isNative({ node, content }: Scrollable): boolean {
  return clips(node) && !content.paged;
}

/** The padding that a container keeps its items out of, clockwise from the top, in CSS pixels. */
function hiddenSidesOf(node: Node): number[] | undefined {
  const clip = contentClip(node);
  const sides = clip && [
    clip.y,
    node.width - clip.x - clip.width,
    node.height - clip.y - clip.height,
    clip.x,
  ];
  return sides?.some((side) => side > 0) ? sides.map((side) => toCssPixels(node, side)) : undefined;
}

/** The style of a scrolling container's own element. */
export function portCss(scrollable: Scrollable): string {
  const { node, axes } = scrollable;
  if (!isNative(scrollable)) return '';
  // Find in page and a dragged selection scroll only a box that the user could. Such a box is also a stop for Tab.
  const open = axes.every((axis) => axis.drivers.size === 0) && tabIndexOf(node) !== undefined;
  const overflow = open && axes.some((axis) => axis.overflows && axis.interactive) ? 'auto' : 'hidden';
  const padding =
    hiddenSidesOf(node)
      ?.map((side) => `${side}px`)
      .join(' ') ?? 0;
  return `overflow:${overflow};scrollbar-width:none;overflow-anchor:none;scroll-behavior:auto;scroll-padding:${padding};`;
}

/**
 * The elements through which a scrolling container shows its children. The engine takes every gesture, and moves them
 * by a transform. At rest it hands the offset over to the container's element, so that the browser can scroll that for
 * `scrollIntoView`, find in page, a fragment, a selection or a screen reader. The engine then jumps by as much.
 */
export class ScrollPort {
  readonly content: Piece;
  /** Holds what stays put while the content scrolls, such as the scroll bar. */
  readonly pane: Piece;
  /** Gives the element the engine's range, whatever lies inside. */
  private readonly extent: Piece;
  private range: Point | undefined;
  /** The part of the offset that the element holds, and the part that it is meant to. In CSS pixels. */
  private held = ORIGIN;
  private wanted = ORIGIN;

  constructor(
    private readonly scrollable: Scrollable,
    private readonly element: HTMLElement,
  ) {
    const inside = (outer: HTMLElement): Piece =>
      new Piece(outer.appendChild(outer.ownerDocument.createElement('div')));
    this.extent = inside(element);
    this.content = inside(this.extent.element);
    this.pane = inside(element);
    element.onscroll = () => this.follow();
  }

  /** Returns whether `align` is due, which has to wait until the whole tree is painted. */
  paint(): boolean {
    const { scrollable, held, wanted: before } = this;
    // A motion leaves the element's own offset alone, so that its frames need no layout from the browser.
    if (!this.range || scrollable.axes.every((axis) => axis.drivers.size === 0)) {
      const room = (side: Dimension): Room =>
        roomOf(isNative(scrollable) ? scrollable.axis(side) : undefined);
      const [x, y] = [room('x'), room('y')];
      this.range = { x: x[0] + x[1], y: y[0] + y[1] };
      this.wanted = { x: x[0], y: y[0] };
    }
    this.place();
    const { range, wanted } = this;
    return wanted.x !== before.x || wanted.y !== before.y || range.x < held.x || range.y < held.y;
  }

  /** Hands the offset over to the element. That is due again whenever it has been out of the document. */
  align(): void {
    const { wanted, held, element } = this;
    if (wanted.x + wanted.y + held.x + held.y > 0 && isMeasurable(element)) this.rewind();
  }

  /** Undoes what the browser has scrolled since the engine last heard of it. */
  rewind(): void {
    const { wanted, element } = this;
    // Writing what it holds already would end a smooth scroll of the browser's.
    if (Math.abs(element.scrollLeft - wanted.x) >= 1) element.scrollLeft = wanted.x;
    if (Math.abs(element.scrollTop - wanted.y) >= 1) element.scrollTop = wanted.y;
    this.held = { x: element.scrollLeft, y: element.scrollTop };
    this.place();
  }

  /** Takes over what the browser has scrolled. Input calls it too, as it may come before the scroll event. */
  follow(): void {
    const { held, scrollable, element } = this;
    const { root, connected } = scrollable.node;
    const now = { x: element.scrollLeft, y: element.scrollTop };
    if ((now.x === held.x && now.y === held.y) || !connected || !isMeasurable(element)) return;
    this.held = this.wanted = now;
    root.pipeline.run(() => {
      for (const axis of scrollable.axes)
        jumpBy(axis, (now[axis.dimension] - held[axis.dimension]) * root.units.vp);
      root.repaint(scrollable.node);
    });
  }

  private place(): void {
    const { held, range = ORIGIN, scrollable } = this;
    const { node, shift, axes } = scrollable;
    const clip = isNative(scrollable) ? 'overflow:clip;' : '';
    const px = (side: Dimension): string => cssPx(node, shift[side] + held[side] * node.root.units.vp);
    const layer = axes.some((axis) => axis.overflows) ? 'will-change:transform' : '';
    this.extent.style(
      `position:absolute;inset:0 ${-range.x}px ${-range.y}px 0;${clip}${this.paddingCss(range)}`,
    );
    this.content.style(`position:absolute;left:0;top:0;${layer}`, `translate(${px('x')},${px('y')})`);
    this.pane.style(
      `position:absolute;inset:0;border-radius:inherit;pointer-events:none;${clip}`,
      `translate(${held.x}px,${held.y}px)`,
    );
  }

  private paddingCss(range: Point): string {
    const { held, scrollable } = this;
    const beyond = [held.y, range.x - held.x, range.y - held.y, held.x];
    const sides = hiddenSidesOf(scrollable.node)?.map((side, index) => `${side + (beyond[index] ?? 0)}px`);
    return sides ? `clip-path:inset(${sides.join(' ')});` : '';
  }
}
