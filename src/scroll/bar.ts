import { rectAlong } from '../tree/constraint';
import { contains, type Point, type RectResult } from '../tree/geometry';
import type { Mark } from '../tree/kind';
import type { BarState } from '../values/enums';
import { toSize } from '../values/length';
import { clamp } from '../values/numbers';
import type { ScrollAxis } from './axis';

// Lengths in vp, times in milliseconds.
const WIDTH = 4;
const ACTIVE_WIDTH = 8;
const MARGIN = 4;
const SHORTEST = 48;
const SHORTEST_SQUEEZED = 8;
const FADE_IN = 100;
const LINGER = 2000;
const FADE_OUT = 300;

/** A thumb's start on its track, from the left or the top, and its length. In pixels. */
export interface Thumb {
  readonly start: number;
  readonly length: number;
}

/** The scroll bar of one axis: whether it shows, and where its thumb is. */
export class ScrollBarState {
  /** Figures from the app that replace the container's estimates. */
  given: { readonly offset: number; readonly distance: number } | undefined;
  private awake = false;
  private hovered = false;
  private pressed = false;
  private cancelTimer: (() => void) | undefined;

  constructor(private readonly axis: ScrollAxis) {}

  /** How far the content is scrolled, from 0 to 1. */
  get progress(): number {
    const { offset, distance } = this.figures;
    return distance > 0 ? clamp(offset / distance, 0, 1) : 0;
  }

  isShown(state: BarState): boolean {
    return this.axis.overflows && (state === 'On' || (state === 'Auto' && this.awake));
  }

  /** Shows an automatic bar, until a while after the last thing that keeps it has ended. */
  wake(): void {
    const { root, owner, drivers } = this.axis;
    this.cancelTimer?.();
    this.cancelTimer = undefined;
    this.setAwake(true);
    const automatic = owner.content.options().scrollBar === 'Auto' || owner.followers.size > 0;
    if (drivers.size > 0 || this.hovered || this.pressed) return;
    if (automatic)
      this.cancelTimer = root.clock.at(root.clock.now + LINGER, () => this.setAwake(false), true);
    else this.awake = false;
  }

  setHovered(hovered: boolean): void {
    if (hovered === this.hovered) return;
    this.hovered = hovered;
    this.wake();
  }

  setPressed(pressed: boolean): void {
    this.pressed = pressed;
    this.wake();
  }

  /** The thumb on a track of this length, with a length of its own or else one in proportion. */
  thumb(track: number, ownLength?: number): Thumb {
    const { position, root, reversed } = this.axis;
    const share = this.length / (this.length + this.figures.distance) || 0;
    const full = Math.min(track, Math.max(track * share, SHORTEST * root.units.vp));
    const squeezed = Math.max(
      full - Math.abs(position.over),
      Math.min(full, SHORTEST_SQUEEZED * root.units.vp),
    );
    const length = ownLength ?? squeezed;
    return { start: (track - length) * (reversed ? 1 - this.progress : this.progress), length };
  }

  /** The length of the container along the axis, which is the track of its own bar. */
  get length(): number {
    return this.axis.owner.node[this.axis.dimension === 'x' ? 'width' : 'height'];
  }

  /** Whether a point, from the container's corner, is near enough to its own thumb to take hold of it. */
  touches(point: Point): boolean {
    const { owner, root, overflows } = this.axis;
    if (!overflows || owner.content.options().scrollBar === 'Off') return false;
    return contains(
      this.rect(Math.max(this.width, ACTIVE_WIDTH * root.units.vp) + 2 * MARGIN * root.units.vp, 0),
      point,
    );
  }

  marks(): Mark[] {
    const { owner, root, overflows } = this.axis;
    const { scrollBar, scrollBarColor: color } = owner.content.options();
    if (scrollBar === 'Off' || !overflows || this.width === 0) return [];
    const rect = this.rect(this.width, MARGIN * root.units.vp);
    return [{ ...rect, ...this.appearance(scrollBar), color, radius: this.width / 2, part: 'scroll-bar' }];
  }

  appearance(state: BarState): { readonly opacity: number; readonly fade: number } {
    return this.isShown(state) ? { opacity: 1, fade: FADE_IN } : { opacity: 0, fade: FADE_OUT };
  }

  dispose(): void {
    this.cancelTimer?.();
  }

  private get figures(): { readonly offset: number; readonly distance: number } {
    const { offset, range } = this.axis.position;
    return this.given ?? { offset, distance: range.distance };
  }

  /** A bar that would be wider than it is long goes back to the default. */
  private get width(): number {
    const { units } = this.axis.root;
    const given = toSize(this.axis.owner.content.options().scrollBarWidth, units);
    if (given !== undefined && given <= this.thumb(this.length).length) return given;
    return (this.hovered || this.pressed ? ACTIVE_WIDTH : WIDTH) * units.vp;
  }

  private rect(width: number, margin: number): RectResult {
    const {
      dimension,
      owner: { node },
    } = this.axis;
    const { start, length } = this.thumb(this.length);
    const far = (dimension === 'x' ? node.height : node.width) - margin - width;
    return rectAlong(dimension, start, dimension === 'y' && node.rtl ? margin : far, length, width);
  }

  private setAwake(awake: boolean): void {
    this.awake = awake;
    this.axis.owner.repaint();
  }
}
