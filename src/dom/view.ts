import { semanticsOf } from '../input/semantics';
import { scrollableOf } from '../scroll/scrollable-of';
import type { Mark } from '../tree/kind';
import { levelOf, NO_NODES, type Node } from '../tree/node';
import { textOf, type TextBlock } from '../tree/text-block';
import { sameValue } from '../values/equal';
import { paintImage, watchImage } from './controls';
import { borderCss, FORCED_OUTLINE, markCss } from './css';
import { Drawing } from './drawing';
import { link } from './element-node';
import { paintEmbed } from './embed';
import { faceOf, type Face } from './face';
import { fieldViews, type FieldView } from './field-views';
import { frameCss, moveFrame, type Frame } from './frame-style';
import { keyOf, prependLines, type LinesKey } from './lines';
import { Piece } from './piece';
import { ScrollPort } from './scroll-port';
import type { Stamps } from './stamps';
import { touchNeedsOf } from './touch-action';

/** Above every child that has a zIndex. */
const TOPMOST = 'z-index:2147483647;';

const NO_MARKS: readonly Mark[] = [];

interface Shape {
  readonly part: string;
  readonly css: string;
}

/** What the views of one painter share. */
export interface Easel {
  readonly stamps: Stamps;
  /** The ports that have to be aligned once everything is painted. */
  readonly unaligned: Set<ScrollPort>;
  forcedColors: boolean;
}

export function viewOf(node: Node | undefined): View | undefined {
  return node?.view as View | undefined;
}

/** The elements that paint one node. */
export class View extends Piece {
  readonly port: ScrollPort | undefined;
  /** The children whose elements it holds, in order. */
  children = NO_NODES;
  /** It changed while it was out of the document. */
  stale = false;
  /** What it was last painted with, of the things that show in other elements than its own. */
  level = 0;
  painted: Node['style'];
  items = NO_NODES;
  touchNeeds = '';
  private frame: Frame;
  private native: Piece | undefined;
  private readonly field: FieldView | undefined;
  private drawing: Drawing | undefined;
  private overlays: Piece[] | undefined;
  private inlays: Piece[] | undefined;
  private lines: LinesKey | undefined;

  constructor(
    readonly node: Node,
    private readonly easel: Easel,
    /** It is far out of view, so the browser may skip what is inside it. */
    public dormant: boolean,
  ) {
    const { picture, field } = node.kind;
    const face = faceOf(node, dormant);
    super(easel.stamps.make(node.kind, face.css, face.frame), face.css);
    this.frame = face.frame;
    this.painted = node.style;
    link(this.element, node);
    const Field = field && fieldViews.get(node.kind);
    this.field = Field && new Field(node, this.element);
    if (picture) this.native = this.add('img');
    if (picture) watchImage(node, this.native?.element as HTMLImageElement);
    const scrollable = scrollableOf(node);
    this.port = scrollable && new ScrollPort(scrollable, this.element);
    this.update(face);
  }

  /** The element that holds the children's. */
  get content(): HTMLElement {
    return this.port?.content.element ?? this.element;
  }

  /** The element that takes the keyboard focus. */
  get focusTarget(): HTMLElement {
    return this.field?.element ?? this.element;
  }

  /** The first element that has to stay after the children's. */
  get end(): Element | null {
    return this.port ? null : (this.overlays?.[0]?.element ?? null);
  }

  /** Brings all but the children up to date. */
  update(face = faceOf(this.node, this.dormant)): void {
    const { node, native, port } = this;
    const { kind } = node;
    this.level = levelOf(node);
    this.painted = node.style;
    this.touchNeeds = touchNeedsOf(node);
    if (kind.lazy) this.items = node.children;
    this.paintBox(face);
    this.paintMeaning(face.text);

    if (native && kind.picture) paintImage(node, kind.picture(node), native);
    if (kind.embed) this.paintEmbed();
    if (kind.figures)
      (this.drawing ??= new Drawing(this.element)).paint(node, kind.figures(node), this.easel.forcedColors);
    this.paintText(face.text);
    if (port?.paint()) this.easel.unaligned.add(port);
    this.paintOverlays(face.isolated ? TOPMOST : '');
  }

  /** The attributes that tell tools and assistive technology what it is. */
  paintMeaning(text = this.node.kind.text?.(this.node)): void {
    const { node, field } = this;
    const { kind, id } = node;
    let semantics = semanticsOf(node);
    if (field) {
      field.paint(semantics);
      semantics = {};
    }
    if (id !== undefined) semantics = { ...semantics, 'data-id': id };
    if (text?.paragraph.truncated) semantics = { ...semantics, title: textOf(node) };
    this.describe(kind.button ? { ...semantics, type: 'button' } : semantics);
  }

  private add(tag: string, parent: HTMLElement = this.element): Piece {
    return new Piece(parent.appendChild(this.element.ownerDocument.createElement(tag)));
  }

  private paintBox({ css, frame, transform }: Face): void {
    if (css !== this.css) {
      this.element.style.cssText = (this.css = css) + frameCss(frame);
      this.transform = '';
    } else if (frame !== this.frame) {
      moveFrame(this.element, this.frame, frame);
    }
    this.frame = frame;
    this.move(transform);
  }

  private paintText(block: TextBlock | undefined): void {
    const { element, node, lines: before } = this;
    this.lines = block && keyOf(node, block);
    if (sameValue(this.lines, before, 1)) return;
    // The text comes before all else.
    const after = viewOf(this.children[0])?.element ?? this.end;
    while (before !== undefined && element.firstChild && element.firstChild !== after)
      element.firstChild.remove();
    if (block && this.lines !== undefined) prependLines(element, node, block, this.lines);
  }

  private paintEmbed(): void {
    const embed = this.node.kind.embed?.(this.node);
    if (!embed) return;
    this.native ??= new Piece(this.element.insertBefore(embed.element as HTMLElement, this.end));
    paintEmbed(this.node, embed, this.native);
  }

  /** The border, and then the marks. */
  private paintOverlays(level: string): void {
    const { node } = this;
    const { forcedColors } = this.easel;
    const outlined = forcedColors && (node.kind.button ?? node.kind.field);
    const border = borderCss(node) ?? (outlined ? FORCED_OUTLINE : undefined);
    const marks = node.kind.marks?.(node) ?? NO_MARKS;
    if (!border && marks.length === 0 && !this.overlays) return;
    const shapes = (inContent: boolean, more: string): Shape[] =>
      marks
        .filter((mark) => !mark.inContent !== inContent)
        .map((mark) => ({ part: mark.part, css: markCss(node, mark, forcedColors) + more }));
    const frame = border ? [{ part: 'border', css: border + level }] : [];
    this.paintShapes((this.overlays ??= []), [...frame, ...shapes(false, level)], () =>
      this.add('div', this.port?.pane.element),
    );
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
