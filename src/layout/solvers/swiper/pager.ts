import { StripState } from '../../../items/item-scroll';
import { itemsOf } from '../../../items/items';
import { animateTo } from '../../../scroll/animate';
import type { ScrollAxis } from '../../../scroll/axis';
import type { Destination, Goal, SnapIntent, Timing } from '../../../scroll/content';
import { SCROLL_PROPS, type ScrollOptions } from '../../../scroll/props';
import { Scrollable } from '../../../scroll/scrollable';
import { contentChanged, placesChanged } from '../../../tree/dirty';
import type { Node } from '../../../tree/node';
import { fallbacksOf } from '../../../tree/schema';
import { curves } from '../../../values/curves';
import { clamp } from '../../../values/numbers';
import type { Pages, SwiperAttrs } from './pages';

/** A finger that lifts faster than this many pixels per second turns the page. */
const TURN_SPEED = 780;

const SPRING: Timing = { curve: curves.interpolatingSpring(-1, 1, 328, 34), duration: 0 };
const DEFAULT_DURATION = 400;
const SCROLL_DEFAULTS = fallbacksOf<ScrollOptions>(SCROLL_PROPS);

/** Which page a Swiper is on, and the turns that take it to another. */
export class Pager extends StripState<Pages> {
  readonly scrollable: Scrollable;
  /** The page that it rests on, or is turning to. */
  index = 0;
  /** The line that shows that page. */
  private line = 0;
  /** The page that the app last heard of. */
  private reported: number | undefined;
  private cancelAutoPlay: (() => void) | undefined;

  constructor(private readonly node: Node<SwiperAttrs>) {
    super();
    this.scrollable = new Scrollable(node, {
      options: () => this.options,
      paged: true,
      snaps: () => true,
      snap: (axis, intent) => this.snap(axis, intent),
      rescale: (factor) => this.strip.rescale(factor),
      report: () => (this.report(), false),
    });
  }

  get idle(): boolean {
    return this.scrollable.axes.every(
      (axis) => axis.drivers.size === 0 && !axis.held && axis.position.over === 0,
    );
  }

  /** Where the next layout has to be, whatever has changed in the pages. During a turn it follows the offset. */
  goalFor(pages: Pages): Goal | undefined {
    const before = this.lines;
    const renumbered = before?.count !== pages.count || before.items.count !== pages.items.count;
    const count = pages.items.count;
    if (count > 0 && this.index >= count) this.index = before?.items.count ? count - 1 : 0;
    if (renumbered) {
      this.strip.reset();
      this.line = pages.home + this.index;
    }
    if (count > 0 && this.line > pages.lastStop) this.index = pages.indexOf((this.line = pages.lastStop));
    return renumbered || this.idle ? { index: this.line, align: 'START', extra: 0 } : undefined;
  }

  /** Turns by some pages, as far as there are any. Returns whether there were. */
  turnBy(pages: number, animated = true): boolean {
    const { node } = this;
    if (!node.connected) return false;
    node.root.pipeline.refresh();
    const line = clamp(this.line + pages, 0, this.lines?.lastStop ?? 0);
    const [axis] = this.scrollable.axes;
    if (line === this.line || !axis) return false;
    const options = { source: 'SCROLLER_ANIMATION', timing: SPRING, velocity: axis.velocity } as const;
    const destination = this.head(axis, line);
    if (!animated || !animateTo(axis, destination, options)) this.stop();
    return true;
  }

  turnTo(index: number, animated: boolean): void {
    if (animated && this.lines) {
      this.turnBy(index - this.index);
    } else if (index !== this.index) {
      // The page may arrive in the same commit, so the next layout checks it.
      this.line += index - this.index;
      this.index = index;
      this.stop();
    }
  }

  /** Waits out the interval afresh. A turn or a finger holds it off. */
  armAutoPlay(): void {
    const { attrs, root, connected } = this.node;
    this.cancelAutoPlay?.();
    this.cancelAutoPlay = undefined;
    if (!attrs.autoPlay || !connected) return;
    const play = (): void => {
      this.cancelAutoPlay = undefined;
      if (!this.idle) this.armAutoPlay();
      else this.turnBy(1);
    };
    // Time has to pass between turns, even if they are jumps.
    this.cancelAutoPlay = root.clock.at(root.clock.now + Math.max(1, attrs.interval), play, true);
  }

  private get options(): ScrollOptions {
    const { effectMode, disableSwipe, nestedScroll } = this.node.attrs;
    return {
      ...SCROLL_DEFAULTS,
      scrollBar: 'Off',
      edgeEffect: effectMode,
      enableScrollInteraction: !disableSwipe,
      nestedScroll,
    };
  }

  private get timing(): Timing {
    const { curve, duration } = this.node.attrs;
    if (!curve && duration === undefined) return SPRING;
    return { curve: curve ?? curves.initCurve('FastOutSlowIn'), duration: duration ?? DEFAULT_DURATION };
  }

  private stop(): void {
    for (const axis of this.scrollable.axes) {
      if (axis.motion) axis.rest();
      axis.position.over = 0;
    }
    contentChanged(this.node);
  }

  private offsetOf(line: number): number {
    const { lines, strip } = this;
    return lines ? strip.spanOf(lines, [line, line])[0] - lines.insetsFor()[0] : 0;
  }

  /** Makes a line the current one, and says how to get there. */
  private head({ position }: ScrollAxis, line: number): Destination {
    const { node } = this;
    const index = this.lines?.indexOf(line) ?? 0;
    if (index !== this.index) node.root.emit(node, 'onSelected', index);
    this.line = line;
    this.index = index;
    // Without a size of its own it follows the page.
    if (node.dependent) contentChanged(node);
    else placesChanged(node);
    return {
      offset: () => clamp(this.offsetOf(this.line), position.range.min, position.range.max),
      timing: this.timing,
    };
  }

  /** The line at an offset, with the fraction of it that has gone by. */
  private progressAt(pages: Pages, offset: number): number {
    const line = this.strip.lineAt(pages, offset + pages.insetsFor()[0] + 0.01);
    const [start, next] = [this.offsetOf(line), this.offsetOf(line + 1)];
    return line + (next > start ? clamp((offset - start) / (next - start), 0, 1) : 0);
  }

  private snap(axis: ScrollAxis, { step, finger, dragged }: SnapIntent): Destination | undefined {
    const { lines } = this;
    if (!lines || lines.count === 0) return undefined;
    const { offset, range } = axis.position;
    let line = this.line + step;
    if (step === 0 && Math.abs(offset - clamp(this.offsetOf(this.line), range.min, range.max)) > 0.01) {
      const progress = this.progressAt(lines, offset);
      const began = Math.round(this.progressAt(lines, offset - dragged));
      const fast = Math.abs(finger) > TURN_SPEED;
      const nearest = !fast ? Math.round(progress) : finger > 0 ? Math.ceil(progress) : Math.floor(progress);
      line = clamp(nearest, began - lines.inView, began + lines.inView);
    }
    return this.head(axis, clamp(line, 0, lines.lastStop));
  }

  private report(): void {
    const { node, index, reported } = this;
    if (!this.idle || itemsOf(node).count === 0) return;
    this.reported = index;
    if (reported !== undefined && reported !== index) {
      node.root.call(node, 'onChange', index);
      this.armAutoPlay();
    } else if (!this.cancelAutoPlay) {
      this.armAutoPlay();
    }
  }
}
