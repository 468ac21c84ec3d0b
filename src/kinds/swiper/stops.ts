import type { Strip } from '../../items/strip';
import type { SnapIntent } from '../../scroll/content';
import type { Position } from '../../scroll/position';
import { clamp } from '../../values/numbers';
import type { Pages } from './pages';

/** A finger that lifts faster than this many pixels per second turns the page. */
const TURN_SPEED = 780;

/** An offset within this many pixels of a stop is on it. */
const NEAR = 0.01;

/** The offsets at which a Swiper can rest, as far as its last layout knows them. */
export class Stops {
  constructor(
    private readonly pages: Pages,
    private readonly strip: Strip,
    private readonly position: Position,
  ) {}

  /** The offset at which a line is the current one. Short pages at the end share one. */
  offsetOf(line: number): number {
    const { pages, strip, position } = this;
    const [start] = strip.spanOf(pages, [line, line]);
    return clamp(start - pages.insetsFor()[0], position.range.min, position.range.max);
  }

  /** The line to go to, when `current` was the last that it rested on or was heading for. */
  choose(current: number, { step, finger, dragged }: SnapIntent): number {
    const { pages } = this;
    const { offset } = this.position;
    const flick = Math.abs(finger) > TURN_SPEED ? Math.sign(finger) : 0;
    if (step !== 0 || Math.abs(offset - this.offsetOf(current)) <= NEAR)
      return clamp(current + (step || flick) * pages.step, 0, pages.lastStop);

    const progress = this.progressAt(offset) / pages.step;
    const round = flick === 0 ? Math.round : flick > 0 ? Math.ceil : Math.floor;
    const began = Math.round(this.progressAt(offset - dragged) / pages.step);
    const most = pages.pitch === undefined ? Infinity : pages.inView / pages.step;
    return clamp(clamp(round(progress), began - most, began + most) * pages.step, 0, pages.lastStop);
  }

  /** The line at an offset, with the fraction of the way to the next. */
  private progressAt(offset: number): number {
    const line = this.strip.lineAt(this.pages, offset + this.pages.insetsFor()[0] + NEAR);
    const [start, next] = [this.offsetOf(line), this.offsetOf(line + 1)];
    return line + (next > start ? clamp((offset - start) / (next - start), 0, 1) : 0);
  }
}
