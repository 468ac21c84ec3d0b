import { rectAlong } from '../tree/constraint';
import type { Mark } from '../tree/kind';
import { clamp } from '../values/numbers';
import { THEME } from '../values/theme';
import type { ScrollAxis } from './axis';

const MOST_OPACITY = 0.5;

/** The radius of the arc's circle, and the depth to which it is cut, in widths of the container. */
const RADIUS = 1.5;
const DEPTH = 0.20096;

/** The grey arc of `EdgeEffect.Fade`. */
export class EdgeGlow {
  private side = 0;
  private opacity = 0;
  private size = 0;
  private pulled = 0;
  private fade = 0;
  private cancelTimer: (() => void) | undefined;

  constructor(private readonly axis: ScrollAxis) {}

  /** A finger pushes against the edge. */
  pull(delta: number): void {
    const { viewport } = this.axis.position.range;
    if (Math.sign(delta) !== this.side || this.opacity === 0) this.opacity = this.size = this.pulled = 0;
    this.pulled += Math.abs(delta) / 200;
    const size = Math.max(this.size, 1 - 1 / (0.7 * Math.sqrt(this.pulled * this.depth)));
    this.show(delta, this.opacity + (3.2 * Math.abs(delta)) / viewport, size, 167, 1000);
  }

  /** A fling runs into the edge. */
  absorb(velocity: number): void {
    const speed = clamp(Math.abs(velocity), 100, 10_000);
    this.show(
      velocity,
      Math.max(0.3, 0.00006 * speed),
      0.025 + 7.5e-7 * speed ** 2,
      0.15 + 0.02 * speed,
      600,
    );
  }

  marks(): Mark[] {
    if (this.side === 0 || this.thickness === 0) return [];
    const { axis, thickness, opacity, fade } = this;
    const length = axis.owner.node[axis.dimension === 'x' ? 'width' : 'height'];
    const scale = this.size * Math.min(1, length / thickness);
    const diameter = 2 * RADIUS * thickness;
    const depth = this.depth * scale;
    const start = this.side * axis.sign < 0 ? depth - diameter * scale : length - depth;
    const rect = rectAlong(axis.dimension, start, (thickness - diameter) / 2, diameter * scale, diameter);
    return [{ ...rect, radius: 'oval', color: THEME.edgeGlow, opacity, fade, part: 'edge-glow' }];
  }

  dispose(): void {
    this.cancelTimer?.();
  }

  private get thickness(): number {
    return this.axis.owner.node[this.axis.dimension === 'x' ? 'height' : 'width'];
  }

  private get depth(): number {
    return Math.min(this.axis.position.range.viewport, DEPTH * this.thickness);
  }

  private show(direction: number, opacity: number, size: number, hold: number, recede: number): void {
    const { root, owner } = this.axis;
    this.side = Math.sign(direction);
    this.opacity = Math.min(opacity, MOST_OPACITY);
    this.size = clamp(size, 0, 1);
    this.fade = hold;
    root.repaint(owner.node);
    this.cancelTimer?.();
    const release = (): void => {
      this.opacity = 0;
      this.fade = recede;
      root.repaint(owner.node);
    };
    this.cancelTimer = root.clock.at(root.clock.now + hold, release, true);
  }
}
