import type { ScrollAxis } from '../scroll/axis';
import { jumpBy } from '../scroll/jump';
import type { Scrollable } from '../scroll/scrollable';
import { clips, contentClip, type Point } from '../tree/geometry';
import { clamp } from '../values/numbers';
import { cssPx } from './css';
import { isMeasurable } from './environment';
import { toCssPixels } from './frame-style';
import { Piece } from './piece';

/** How far the browser can scroll to either side, in CSS pixels. Items have elements only near the viewport. */
const REACH = { items: 2 ** 17, content: 2 ** 24 };

const ORIGIN: Point = { x: 0, y: 0 };

/** The room that an axis has to the left or above, and that on the other side, in whole CSS pixels. */
function roomOf(axis: ScrollAxis | undefined): readonly [before: number, after: number] {
  if (!axis) return [0, 0];
  const { node } = axis.owner;
  const { offset, range } = axis.position;
  const reach = node.kind.lazy ? REACH.items : REACH.content;
  const [all, passed] = [Math.ceil(toCssPixels(node, range.distance)), Math.round(toCssPixels(node, offset))];
  const before = clamp(axis.reversed ? all - passed : passed, 0, all);
  return [Math.min(before, reach), Math.min(all - before, reach)];
}

/** The browser keeps the gestures that the engine has no use for: the other axis, and pinching. */
export function touchActionCss(scrollable: Scrollable | undefined): string {
  const taken = scrollable?.axes.filter((axis) => axis.interactive).map((axis) => axis.dimension) ?? [];
  if (taken.length === 0) return '';
  return `touch-action:${taken.includes('x') ? '' : 'pan-x '}${taken.includes('y') ? '' : 'pan-y '}pinch-zoom;`;
}

/**
 * The elements through which a scrolling container shows its children. The engine moves them by a transform. At rest,
 * the offset is handed over to the viewport, a box that no gesture can scroll but the browser itself can: for
 * `scrollIntoView`, find in page, a fragment or a screen reader. The engine then jumps by as much.
 */
export class ScrollPort {
  readonly content: Piece;
  private readonly viewport: Piece;
  /** Gives the viewport the engine's range, whatever lies inside. */
  private readonly extent: Piece;
  /** The part of the offset that the viewport holds, and the part that it is meant to. */
  private held = ORIGIN;
  private wanted = ORIGIN;

  constructor(
    private readonly scrollable: Scrollable,
    parent: HTMLElement,
  ) {
    const inside = (outer: HTMLElement): Piece =>
      new Piece(outer.appendChild(outer.ownerDocument.createElement('div')));
    this.viewport = inside(parent);
    this.extent = inside(this.viewport.element);
    this.content = inside(this.extent.element);
    this.viewport.element.onscroll = () => this.follow();
  }

  /** Returns whether `align` is due, which has to wait until the whole tree is painted. */
  paint(): boolean {
    const { scrollable, viewport, extent } = this;
    const { node, content, axes } = scrollable;
    const native = clips(node) && !content.paged;
    const scrolls = native
      ? `overflow:hidden;overflow-anchor:none;scroll-behavior:auto;${touchActionCss(scrollable)}`
      : '';
    viewport.style(`position:absolute;inset:0;${scrolls}${this.clipCss()}`);
    this.paintContent();
    // A motion leaves the viewport alone, so that its frames need no layout from the browser.
    if (extent.styled && axes.some((axis) => axis.drivers.size > 0)) return false;

    const [x, y] = [
      roomOf(native ? scrollable.axis('x') : undefined),
      roomOf(native ? scrollable.axis('y') : undefined),
    ];
    const size = ([before, after]: typeof x): string => `calc(100% + ${before + after}px)`;
    const shrinks = x[0] + x[1] < this.held.x || y[0] + y[1] < this.held.y;
    extent.style(
      `position:absolute;left:0;top:0;width:${size(x)};height:${size(y)};${native ? 'overflow:clip' : ''}`,
    );
    const moved = x[0] !== this.wanted.x || y[0] !== this.wanted.y;
    this.wanted = { x: x[0], y: y[0] };
    return moved || shrinks;
  }

  /** Hands the offset over to the viewport. That is due again whenever the element has been out of the document. */
  align(): void {
    const {
      wanted,
      held,
      viewport: { element },
    } = this;
    if (wanted.x + wanted.y + held.x + held.y === 0 || !isMeasurable(element)) return;
    // Writing what it holds already would end a smooth scroll of the browser's.
    if (Math.abs(element.scrollLeft - wanted.x) >= 1) element.scrollLeft = wanted.x;
    if (Math.abs(element.scrollTop - wanted.y) >= 1) element.scrollTop = wanted.y;
    this.held = { x: element.scrollLeft, y: element.scrollTop };
    this.paintContent();
  }

  /** Takes over what the browser has scrolled. Input calls it too, as it may come before the scroll event. */
  follow(): void {
    const {
      held,
      scrollable,
      viewport: { element },
    } = this;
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

  private paintContent(): void {
    const { node, shift, axes } = this.scrollable;
    const px = (side: 'x' | 'y'): string => cssPx(node, shift[side] + this.held[side] * node.root.units.vp);
    const layer = axes.some((axis) => axis.overflows) ? 'will-change:transform' : '';
    this.content.style(`position:absolute;left:0;top:0;${layer}`, `translate(${px('x')},${px('y')})`);
  }

  private clipCss(): string {
    const { node } = this.scrollable;
    const clip = contentClip(node);
    const sides = clip
      ? [clip.y, node.width - clip.x - clip.width, node.height - clip.y - clip.height, clip.x]
      : [];
    if (sides.every((side) => side <= 0)) return '';
    const inset = sides.map((side) => cssPx(node, side)).join(' ');
    return `clip-path:inset(${inset});scroll-padding:${inset};`;
  }
}
