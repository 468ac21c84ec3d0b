import { placesChanged } from '../tree/dirty';
import type { Point } from '../tree/geometry';
import type { Node } from '../tree/node';
import { curves } from '../values/curves';
import { itemsOf } from './items';

/** The milliseconds in which an item slides to its neighbour's cell. */
const DURATION = 250;

const STILL: Point = { x: 0, y: 0 };

interface Slide {
  readonly from: Point;
  readonly to: Point;
  readonly start: number;
}

/** Shows a Grid's items in the order that dropping the dragged one would give. Their layout stays as it is. */
export class MakeRoom {
  private move: { readonly from: number; readonly to: number } | undefined;
  private readonly slides = new Map<Node, Slide>();
  private stopTicking: (() => void) | undefined;

  constructor(private readonly grid: Node) {}

  /** With no move, every item is back in its own cell at once, since the app is about to reorder them. */
  preview(move: MakeRoom['move']): void {
    if (move?.from === this.move?.from && move?.to === this.move?.to) return;
    this.move = move;
    if (!move) this.slides.clear();
    placesChanged(this.grid);
  }

  /** How far an item is shown from its cell. */
  shiftOf(item: Node): Point {
    const slide = this.slides.get(item);
    if (!slide) return STILL;
    const { clock, window } = this.grid.root;
    const fraction = window.reducedMotion ? 1 : (clock.now - slide.start) / DURATION;
    const progress = curves.initCurve('Friction').interpolate(fraction);
    const { from, to } = slide;
    return { x: from.x + (to.x - from.x) * progress, y: from.y + (to.y - from.y) * progress };
  }

  /** Shifts the items that the Grid has just placed. */
  apply(shown: readonly Node[]): void {
    const { now } = this.grid.root.clock;
    const items = itemsOf(this.grid);
    const targets = (this.move ? shown : []).map((item): [Node, Point] => {
      const host = items.at(this.destinationOf(items.built.get(item) ?? 0));
      return [item, host?.placed ? { x: host.slotX - item.slotX, y: host.slotY - item.slotY } : STILL];
    });
    for (const [item, to] of targets) {
      const heading = this.slides.get(item)?.to ?? STILL;
      if (to.x !== heading.x || to.y !== heading.y)
        this.slides.set(item, { from: this.shiftOf(item), to, start: now });
      const { x, y } = this.shiftOf(item);
      item.slotX += x;
      item.slotY += y;
    }
    this.tick([...this.slides.values()].some(({ start }) => now < start + DURATION));
  }

  tick(sliding: boolean): void {
    if (sliding) {
      this.stopTicking ??= this.grid.root.clock.everyFrame(() => placesChanged(this.grid));
    } else {
      this.stopTicking?.();
      this.stopTicking = undefined;
    }
  }

  private destinationOf(index: number): number {
    const { from = index, to = index } = this.move ?? {};
    if (index === from) return to;
    return index + Number(to <= index && index < from) - Number(from < index && index <= to);
  }
}
