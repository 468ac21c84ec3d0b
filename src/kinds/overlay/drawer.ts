import { measure, place } from '../../layout/measure';
import { dragsAlong } from '../../scroll/drag';
import type { Pull } from '../../scroll/pull';
import { RELEASE_TIMING, Slide } from '../../scroll/slide';
import type { Box } from '../../tree/box';
import { Limits } from '../../tree/constraint';
import { placesChanged } from '../../tree/dirty';
import type { Node } from '../../tree/node';
import type { Contact, Recogniser } from '../../tree/recogniser';
import { sameValue } from '../../values/equal';
import { toPx } from '../../values/length';
import { clamp } from '../../values/numbers';
import type { LayerAttrs } from './props';

/** What the tallest sheet leaves of the safe area, in vp. */
const TOP_GAP = 8;
const MEDIUM_SHARE = 0.6;
/** From this many vp per second, a release goes to the next detent and not to the nearest. */
const FLING = 1000;

/** A sheet at the bottom of a layer: the detent at which it rests, and how far a finger has taken it from there. */
export class Drawer implements Pull {
  /** How far it is below that detent. */
  private readonly slide: Slide;
  /** The heights of the detents in pixels, in the app's order. */
  private heights: readonly number[] = [];
  private index = 0;
  private selection: LayerAttrs['detentSelection'];
  private finger: 'near' | 'dragging' | undefined;
  private readonly told = { onHeightDidChange: 0, onDetentsDidChange: 0 };

  constructor(private readonly layer: Node<LayerAttrs>) {
    this.slide = new Slide(layer.root, () => placesChanged(layer));
  }

  private get rest(): number {
    return this.heights[this.index] ?? 0;
  }

  private get shown(): number {
    return this.rest - this.slide.value;
  }

  update(): void {
    const { open, detents, detentSelection } = this.layer.attrs;
    const chosen = detents.findIndex((detent) => sameValue(detent, detentSelection));
    if (!open || !this.layer.connected) {
      this.slide.set(0);
      this.heights = [];
    } else if (this.heights.length === 0) this.index = Math.max(0, chosen);
    else if (chosen >= 0 && !sameValue(detentSelection, this.selection)) this.goTo(chosen);
    this.selection = detentSelection;
  }

  place(panel: Node, box: Box): void {
    const { attrs, root } = this.layer;
    const x = box.x.forChildren();
    const room = Math.max(0, box.y.size - box.y.inset.start);
    const most = Math.max(0, room - TOP_GAP * root.units.vp);
    const heightOf = (detent: LayerAttrs['detents'][number]): number => {
      if (detent === 'LARGE') return most;
      if (detent === 'MEDIUM') return MEDIUM_SHARE * box.y.size;
      if (detent !== 'FIT_CONTENT') return toPx(detent, root.units, room);
      return measure(panel, { x, y: new Limits(0, most, most, undefined, undefined) }).y.outer;
    };
    this.heights = attrs.detents.map((detent) => Math.min(heightOf(detent), most));
    this.index = Math.min(this.index, this.heights.length - 1);

    // Below its lowest detent it slides out of the window, and keeps its size.
    const height = Math.max(this.shown, Math.min(...this.heights));
    const { outer } = measure(panel, { x, y: Limits.exactly(height) }).x;
    place(panel, (box.x.inner - outer) / 2, room - this.shown);
    root.pipeline.afterPaint(this.report);
  }

  /** Goes to the next detent up, or with −1 down. With `round`, the lowest follows the highest. */
  step(direction: 1 | -1, round = false): void {
    const rising = [...new Set(this.heights)].sort((a, b) => a - b);
    const height = rising[rising.indexOf(this.rest) + direction] ?? (round ? rising[0] : undefined);
    if (height !== undefined) this.goTo(this.heights.indexOf(height));
  }

  grab(): void {
    this.finger = this.layer.attrs.drawer ? 'near' : undefined;
  }

  drag(delta: number): number {
    const { shown, heights } = this;
    if (!this.finger || heights.length === 0) return delta;
    const next = clamp(shown - delta, 0, Math.max(...heights));
    if (next === shown) return delta;
    this.finger = 'dragging';
    this.slide.set(this.rest - next);
    return delta - (shown - next);
  }

  release(velocity: number | undefined): boolean {
    const { finger, shown, heights, layer } = this;
    this.finger = undefined;
    if (finger !== 'dragging' || heights.length === 0) return false;
    const speed = velocity ?? 0;
    const stops = [0, ...heights].sort((a, b) => Math.abs(a - shown) - Math.abs(b - shown));
    const flung = Math.abs(speed) >= FLING * layer.root.units.vp;
    const goal = stops.find((stop) => flung && (shown - stop) * speed > 0) ?? stops[0] ?? 0;
    if (velocity === undefined || goal > 0) {
      this.goTo(velocity === undefined ? this.index : heights.indexOf(goal), speed);
    } else {
      layer.root.call(layer, 'onDismiss', 'SLIDE_DOWN');
      // It leaves from where it is, and only comes back if the app has kept it open.
      layer.root.pipeline.afterPaint(() => this.heights.length > 0 && this.goTo(this.index));
    }
    return speed > 0 || shown < Math.max(...heights);
  }

  /** A drag on a part of the panel that does not scroll. What does scroll passes its steps on. */
  recogniser({ down }: Contact): Recogniser {
    let last = down;
    return {
      wants: (pointer) => dragsAlong({ dimension: 'y', root: this.layer.root }, down, pointer),
      start: () => this.grab(),
      move: (pointer) => {
        this.drag(pointer.y - last.y);
        last = pointer;
      },
      end: (_, velocity) => this.release(velocity?.y),
    };
  }

  private goTo(index: number, velocity = 0): void {
    const { shown } = this;
    const tallest = Math.max(...this.heights);
    this.index = index;
    this.slide.set(this.rest - shown);
    this.slide.to(() => 0, {
      timing: RELEASE_TIMING,
      velocity,
      limit: (below) => Math.max(below, this.rest - tallest),
    });
    placesChanged(this.layer);
  }

  private readonly report = (): void => {
    const { layer, told } = this;
    const now = { onHeightDidChange: this.shown, onDetentsDidChange: this.rest };
    for (const name of ['onHeightDidChange', 'onDetentsDidChange'] as const) {
      const height = Math.round(now[name]);
      if (height !== told[name] && layer.connected) layer.root.call(layer, name, (told[name] = height));
    }
  };
}
