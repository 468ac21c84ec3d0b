import { scrollableOf } from '../scroll/scrollable-of';
import { contentClip } from '../tree/geometry';
import type { Mark } from '../tree/kind';
import { levelOf, NO_NODES, type Node } from '../tree/node';
import type { TextBlock } from '../tree/text-block';
import { sameValue } from '../values/equal';
import { paintImage, paintInput, watchImage } from './controls';
import { borderCss, cssPx, markCss } from './css';
import { link } from './element-node';
import { faceOf, type Face } from './face';
import { frameCss, moveFrame, type Frame } from './frame-style';
import { keyOf, prependLines, type LinesKey } from './lines';
import { Piece } from './piece';
import { semanticsOf } from './semantics';
import type { Stamps } from './stamps';

/** Above every child that has a zIndex. */
const TOPMOST = 'z-index:2147483647;';

const NO_MARKS: readonly Mark[] = [];

interface Shape {
  readonly part: string;
  readonly css: string;
}

/** The elements that paint one node. */
export class View extends Piece {
  /** The element that holds the children's. */
  readonly content: HTMLElement;
  /** The children whose elements it holds, in order. */
  children = NO_NODES;
  /** It changed while it was out of the document. */
  stale = false;
  level = 0;
  enabled = true;
  private frame: Frame;
  private readonly native: Piece | undefined;
  private readonly scrolling: readonly [viewport: Piece, content: Piece] | undefined;
  private overlays: Piece[] | undefined;
  private inlays: Piece[] | undefined;
  private lines: LinesKey | undefined;

  constructor(
    readonly node: Node,
    stamps: Stamps,
    /** It is far out of view, so the browser may skip what is inside it. */
    public dormant: boolean,
  ) {
    const { picture, field } = node.kind;
    const face = faceOf(node, dormant);
    super(stamps.make(node.kind, face.css, face.frame), face.css);
    this.frame = face.frame;
    link(this.element, node);
    if (picture ?? field) this.native = this.add(picture ? 'img' : 'input');
    if (picture) watchImage(node, this.native?.element as HTMLImageElement);
    if (node.scrollable) {
      const viewport = this.add('div');
      this.scrolling = [viewport, this.add('div', viewport.element)];
    }
    this.content = this.scrolling?.[1].element ?? this.element;
    this.update(face);
  }

  /** The element that takes the keyboard focus. */
  get focusTarget(): HTMLElement {
    return this.node.kind.field && this.native ? this.native.element : this.element;
  }

  /** The first element that has to stay after the children's. */
  get end(): Element | null {
    return this.scrolling ? null : (this.overlays?.[0]?.element ?? null);
  }

  /** Brings all but the children up to date. */
  update(face = faceOf(this.node, this.dormant)): void {
    const { node, native } = this;
    const { text, enabled, isolated } = face;
    this.level = levelOf(node);
    this.enabled = node.style.enabled;
    this.paintBox(face);
    this.describe(semanticsOf(node, enabled, text));

    if (native && node.kind.picture) paintImage(node, node.kind.picture(node), native);
    if (native && node.kind.field)
      paintInput(node, node.kind.field(node), native as Piece<HTMLInputElement>, enabled);
    this.paintText(text);
    this.paintScrolling();
    this.paintOverlays(isolated ? TOPMOST : '');
  }

  private add(tag: string, parent: HTMLElement = this.element): Piece {
    return new Piece(parent.appendChild(this.element.ownerDocument.createElement(tag)));
  }

  private paintBox({ css, frame }: Face): void {
    if (css !== this.css) this.element.style.cssText = (this.css = css) + frameCss(frame);
    else if (frame !== this.frame) moveFrame(this.element, this.frame, frame);
    this.frame = frame;
  }

  private paintText(block: TextBlock | undefined): void {
    const { element, node, lines: before } = this;
    this.lines = block && keyOf(node, block);
    if (sameValue(this.lines, before, 1)) return;
    // A node that has text has no children, so the text is all that comes before the overlays.
    while (before !== undefined && element.firstChild && element.firstChild !== this.end)
      element.firstChild.remove();
    if (block && this.lines !== undefined) prependLines(element, node, block, this.lines);
  }

  private paintScrolling(): void {
    const { node, scrolling } = this;
    if (!scrolling || !node.scrollable) return;
    const clip = contentClip(node);
    const sides = clip && [
      clip.y,
      node.width - clip.x - clip.width,
      node.height - clip.y - clip.height,
      clip.x,
    ];
    const inset = sides?.some((side) => side > 0)
      ? `clip-path:inset(${sides.map((side) => cssPx(node, side)).join(' ')})`
      : '';
    const { x, y } = node.scrollable.shift;
    const layer = scrollableOf(node)?.axes.some((axis) => axis.overflows) ? 'will-change:transform' : '';
    scrolling[0].style(`position:absolute;inset:0;${inset}`);
    scrolling[1].style(
      `position:absolute;left:0;top:0;${layer}`,
      `translate(${cssPx(node, x)},${cssPx(node, y)})`,
    );
  }

  /** The border, and then the marks. */
  private paintOverlays(level: string): void {
    const { node } = this;
    const border = borderCss(node);
    const marks = node.kind.marks?.(node) ?? NO_MARKS;
    if (!border && marks.length === 0 && !this.overlays) return;
    const shapes = (inContent: boolean, more: string): Shape[] =>
      marks
        .filter((mark) => !mark.inContent !== inContent)
        .map((mark) => ({ part: mark.part, css: markCss(node, mark) + more }));
    const frame = border ? [{ part: 'border', css: border + level }] : [];
    this.paintShapes((this.overlays ??= []), [...frame, ...shapes(false, level)], () => this.add('div'));
    this.paintShapes((this.inlays ??= []), shapes(true, ''), (last) => this.addInlay(last));
  }

  /** Inlays lie under the children, whichever were painted first. */
  private addInlay(last: Piece | undefined): Piece {
    const element = this.element.ownerDocument.createElement('div');
    this.content.insertBefore(element, last ? last.element.nextSibling : this.content.firstChild);
    return new Piece(element);
  }

  private paintShapes(
    pieces: Piece[],
    shapes: readonly Shape[],
    create: (last: Piece | undefined) => Piece,
  ): void {
    for (const spare of pieces.splice(shapes.length)) spare.element.remove();
    shapes.forEach(({ part, css }, index) => {
      const piece = (pieces[index] ??= create(pieces[index - 1]));
      piece.style(css);
      piece.describe({ 'data-part': part });
    });
  }
}
