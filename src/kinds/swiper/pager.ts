import { StripState } from '../../items/item-scroll';
import { itemsOf } from '../../items/items';
import type { StripLayout } from '../../items/strip';
import { animateTo } from '../../scroll/animate';
import type { ScrollAxis } from '../../scroll/axis';
import type { Destination, SnapIntent, Timing } from '../../scroll/content';
import { Scrollable } from '../../scroll/scrollable';
import { contentChanged, placesChanged } from '../../tree/dirty';
import { isLaidOut } from '../../tree/geometry';
import { NO_NODES, type Node } from '../../tree/node';
import { clamp, modulo } from '../../values/numbers';
import { AutoPlay } from './auto-play';
import { handOnFlick, scrollOptionsOf, timingOf } from './motion';
import { PageEvents } from './page-events';
import type { Pages } from './pages';
import type { SwiperAttrs } from './props';
import { Stops } from './stops';
import { TurnEvents } from './turn-events';

export type SwiperNode = Node<SwiperAttrs, Pager>;

/** Gives the app a say in which pages are shown. */
export interface Gate {
  allows(index: number): boolean;
  /** The part of a step that shows only pages which are allowed. */
  permit(axis: ScrollAxis, delta: number): number;
  /** No finger moves the pages any more. */
  forget(): void;
}

/** Which page a Swiper is on, and the turns that take it to another. */
export class Pager extends StripState<Pages> {
  readonly scrollable: Scrollable;
  readonly autoPlay: AutoPlay;
  readonly events: PageEvents;
  gate: Gate | undefined;
  /** The page that it rests on, or is turning to. */
  index = 0;
  /** The pages in view during a turn. */
  passing = NO_NODES;
  /** The line that shows the page at `index`. */
  line = 0;
  private readonly turns: TurnEvents;
  /** When the offset has lost its meaning: how many pixels past the current page the next layout has to be. */
  private anchor: number | undefined;

  /** `owner` gives the node that has the app's handlers. */
  constructor(
    private readonly node: Node<SwiperAttrs>,
    owner = (): Node => node,
  ) {
    super();
    this.events = new PageEvents(owner);
    this.turns = new TurnEvents(this, owner);
    this.autoPlay = new AutoPlay(node, () => this.idle && this.turnBy(1));
    this.scrollable = new Scrollable(node, {
      options: () => scrollOptionsOf(node.attrs),
      paged: true,
      snaps: () => true,
      snap: (axis, intent) => this.snap(axis, intent),
      permit: (axis, delta) => this.gate?.permit(axis, delta) ?? delta,
      rescale: () => this.forgetPlaces(),
      report: () => (this.report(), false),
    });
  }

  get idle(): boolean {
    return this.scrollable.axes.every(
      (axis) => axis.drivers.size === 0 && !axis.held && axis.position.over === 0,
    );
  }

  /** Whether the app lets it go to a page. */
  allows(index: number): boolean {
    return index === this.index || (this.gate?.allows(index) ?? true);
  }

  /** The offset at which a line is the current one. */
  offsetOf(line: number, { position }: ScrollAxis): number {
    return this.lines ? new Stops(this.lines, this.strip, position).offsetOf(line) : position.offset;
  }

  /** The current page among so many. If it has been removed that is the last, and if it never was, the first. */
  indexAmong(count: number): number {
    if (this.index < count || count === 0) return this.index;
    return this.lines?.items.count ? count - 1 : 0;
  }

  /** Lays the pages out: at rest on the current one, whatever has changed, and during a turn by the offset. */
  arrangePages<Result>(
    pages: Pages,
    axis: ScrollAxis,
    viewport: number,
    place: (layout: StripLayout) => Result,
  ): Result {
    const { position } = axis;
    this.adapt(pages, axis);
    const extra = this.idle ? 0 : this.anchor;
    if (extra !== undefined && pages.items.count > 0) {
      this.line = pages.lineOf(this.index);
      this.index = pages.indexOf(this.line);
      this.events.startAt(this.index);
    }
    const goal = extra === undefined ? undefined : ({ index: this.line, align: 'START', extra } as const);
    const { offset } = position;
    return this.arrange(pages, axis, { viewport, cached: 0, goal }, (layout) => {
      if (!layout.draft && this.anchor !== undefined) {
        position.corrected += position.offset - offset;
        this.anchor = undefined;
      }
      return place(layout);
    });
  }

  /** Turns by some pages, as far as there are any. Returns whether there were. */
  turnBy(pages: number): boolean {
    const { node } = this;
    node.root.pipeline.refresh();
    const { lines } = this;
    const [axis] = this.scrollable.axes;
    if (!lines || !axis || !isLaidOut(node)) return this.skipBy(pages);
    const line = lines.stopFrom(clamp(this.line + pages, 0, lines.lastStop), pages);
    if (line === this.line || !this.allows(lines.indexOf(line))) return false;
    const destination = this.head(axis, lines, line);
    const options = {
      source: 'SCROLLER_ANIMATION',
      timing: destination.timing,
      velocity: axis.velocity,
    } as const;
    if (this.anchor !== undefined || !animateTo(axis, destination, options)) this.finish();
    return true;
  }

  /** Goes to a page at once. The next layout checks that there is one. */
  jumpTo(index: number): void {
    this.index = index;
    this.finish();
  }

  /** Ends a turn on the page that it is heading for. */
  finish(): void {
    this.anchor = 0;
    for (const axis of this.scrollable.axes) {
      if (axis.motion) axis.rest();
      axis.position.over = 0;
    }
    contentChanged(this.node);
    // One that is put away gets no layout to report after.
    this.scrollable.events.schedule();
  }

  /** The offsets of the pages mean nothing any more, so the next layout starts from the current page. */
  forgetPlaces(): void {
    this.strip.reset();
    this.anchor = 0;
  }

  /** When the pages have changed in number or length, a turn goes on from as far as it had got. */
  private adapt(pages: Pages, { position }: ScrollAxis): void {
    const { lines: before, index, node } = this;
    if (
      before?.count === pages.count &&
      before.items.count === pages.items.count &&
      before.pitch === pages.pitch &&
      before.step === pages.step
    )
      return;
    const past = before ? position.offset - new Stops(before, this.strip, position).offsetOf(this.line) : 0;
    this.anchor ??= before?.pitch && pages.pitch ? (past * pages.pitch) / before.pitch : past;
    this.strip.reset();
    this.index = this.indexAmong(pages.items.count);
    if (this.idle || pages.indexOf(pages.lineOf(this.index)) === index) return;
    // The page that it was heading for has gone.
    this.anchor = 0;
    node.root.pipeline.afterLayout(() => this.finish());
  }

  /** `turnBy` where there is nothing on screen to animate. */
  private skipBy(pages: number): boolean {
    const { node } = this;
    const { count } = itemsOf(node);
    if (!node.connected || count === 0) return false;
    const from = this.indexAmong(count);
    const to = node.attrs.loop ? modulo(from + pages, count) : clamp(from + pages, 0, count - 1);
    if (!this.allows(to)) return false;
    this.events.startAt(from);
    this.jumpTo(to);
    return to !== from;
  }

  /** Makes a line the current one, and says how to get there. */
  private head(
    axis: ScrollAxis,
    pages: Pages,
    line: number,
    finger = 0,
  ): Destination & { readonly timing: Timing } {
    const { node } = this;
    this.turns.begin(axis, line, finger);
    this.line = line;
    this.index = pages.indexOf(line);
    // Without a size of its own it follows the page.
    if (node.dependent) contentChanged(node);
    else placesChanged(node);
    return {
      offset: () => this.offsetOf(this.line, axis),
      timing: timingOf(node.attrs),
    };
  }

  private snap(axis: ScrollAxis, intent: SnapIntent): Destination | undefined {
    if (this.anchor !== undefined) this.node.root.pipeline.refresh();
    const { lines } = this;
    if (!lines || lines.count === 0) return undefined;
    // A jump that is still not laid out stands, wherever the offset is.
    if (this.anchor !== undefined) return { offset: () => axis.position.value };
    const own = handOnFlick(axis, intent) ? { ...intent, finger: 0 } : intent;
    const line = new Stops(lines, this.strip, axis.position).choose(this.line, own);
    const stop = lines.stopFrom(line, line - this.line);
    return this.head(axis, lines, this.allows(lines.indexOf(stop)) ? stop : this.line, own.finger);
  }

  private report(): void {
    if (itemsOf(this.node).count === 0) return;
    if (this.scrollable.axes.every((axis) => axis.motion ?? axis.drivers.size === 0)) this.gate?.forget();
    this.turns.reportStart();
    this.events.select(this.index);
    if (!this.idle) this.autoPlay.pause();
    else if (this.events.rest(this.index)) this.autoPlay.restart();
    else this.autoPlay.resume();
    this.turns.reportEnd();
  }
}
