import type { Timing } from '../../scroll/content';
import type { Pull } from '../../scroll/pull';
import { giveAt, stretch } from '../../scroll/resistance';
import { RELEASE_TIMING, Slide } from '../../scroll/slide';
import { placesChanged } from '../../tree/dirty';
import { toVp } from '../../tree/geometry';
import type { Node, Props } from '../../tree/node';
import { curves } from '../../values/curves';
import type { RefreshStatus } from '../../values/enums';
import { clamp, EPSILON } from '../../values/numbers';
import { refreshOffsetOf, type RefreshAttrs } from './props';

/** How quickly a pull loses its effect, unless the app sets a ratio. */
const RESISTANCE = 5;

/** The timing of a refresh that the app starts or ends. */
const APP_TIMING: Timing = { curve: curves.cubicBezierCurve(0.2, 0, 0.1, 1), duration: 350 };

export type RefreshNode = Node<RefreshAttrs, Puller>;

/** How far a Refresh is pulled down, and the status that follows from that. */
export class Puller implements Pull {
  status: RefreshStatus = 'Inactive';
  readonly slide: Slide;
  /** A drag is `near` until it has moved the pull. */
  private finger: 'near' | 'pulling' | undefined;
  /** The app has rendered since the pull, and has not said that it is refreshing. */
  private unanswered = false;

  constructor(private readonly node: Node<RefreshAttrs>) {
    this.slide = new Slide(node.root, () => {
      placesChanged(node);
      node.root.pipeline.afterPaint(this.reportOffset);
    });
  }

  get refreshing(): boolean {
    return this.status === 'Refresh';
  }

  /** Whether a finger that moves up has anything to push back. What is closing by itself is left to. */
  get isOpen(): boolean {
    return this.slide.value > 0 && (this.refreshing || this.finger === 'pulling');
  }

  grab(): void {
    this.finger = 'near';
  }

  drag(delta: number): number {
    if (!this.finger || !this.node.connected || (delta <= 0 && !this.isOpen)) return delta;
    const [distance, left] = this.follow(delta);
    if (distance === this.slide.value) return left;
    this.finger = 'pulling';
    this.slide.set(distance);
    if (!this.refreshing) this.enter(this.isFarEnough ? 'OverDrag' : 'Drag');
    return left;
  }

  release(velocity: number | undefined): boolean {
    const { finger, node } = this;
    this.finger = undefined;
    if (finger !== 'pulling' || !node.connected) return false;
    const asks = this.status === 'OverDrag' && node.attrs.pullToRefresh && velocity !== undefined;
    if (asks) this.enter('Refresh');
    else if (!this.refreshing || !this.isFarEnough) this.enter(this.refreshing ? 'Done' : 'Inactive');

    const spent = this.refreshing || (this.slide.value > 0 && (velocity ?? 0) > 0);
    this.goHome(
      RELEASE_TIMING,
      (velocity ?? 0) * (this.ratio ?? giveAt(this.slide.value, this.height, RESISTANCE)),
    );
    return spent;
  }

  start(): void {
    if (!this.refreshing) this.switchTo('Refresh');
  }

  /** Follows the props after a commit. */
  update(previous: Props | undefined): void {
    const { refreshing } = this.node.attrs;
    const before = previous?.refreshing === true;
    if (refreshing && !before) this.start();
    if (!this.refreshing) return;
    // The state that answers a pull may take longer to arrive than other props, so it has until the content rests.
    this.unanswered = !refreshing;
    if (!refreshing && (before || !this.slide.moving)) this.switchTo('Done');
    else if (!this.slide.moving && this.finger !== 'pulling') this.goHome(APP_TIMING);
  }

  private get ratio(): number | undefined {
    return this.node.attrs.pullDownRatio ?? this.node.attrs.friction;
  }

  private get height(): number {
    return Math.max(1, this.node.box?.y.inner ?? 0);
  }

  private get isFarEnough(): boolean {
    return this.slide.value >= refreshOffsetOf(this.node) - EPSILON;
  }

  /** The pull after a step of the finger, and the part of the step that is left if that closes it. */
  private follow(delta: number): readonly [distance: number, left: number] {
    const { ratio, node } = this;
    const { value } = this.slide;
    // An app may have started a refresh further down than a finger can pull.
    const most = Math.max(value, node.attrs.maxPullDownDistance * node.root.units.vp);
    if (ratio === 0) return [value, Math.min(0, delta)];
    const [distance, left] =
      ratio === undefined
        ? stretch(value, delta, this.height, RESISTANCE)
        : [value + delta * ratio, Math.min(0, value / ratio + delta)];
    return [clamp(distance, 0, most), left];
  }

  private switchTo(status: 'Refresh' | 'Done'): void {
    this.finger &&= 'near';
    this.enter(status);
    this.goHome(APP_TIMING);
  }

  private goHome(timing: Timing, velocity = 0): void {
    this.slide.to(() => (this.refreshing ? refreshOffsetOf(this.node) : 0), {
      timing,
      velocity,
      limit: (distance) => Math.max(0, distance),
      done: () => this.refreshing && this.unanswered && this.switchTo('Done'),
    });
  }

  private enter(status: RefreshStatus): void {
    const { node, refreshing: before } = this;
    if (status === this.status) return;
    this.status = status;
    this.unanswered = false;
    placesChanged(node);
    if (this.refreshing !== before) node.root.emit(node, 'onChange', this.refreshing);
    if (this.refreshing) node.root.emit(node, 'onRefreshing');
    node.root.emit(node, 'onStateChange', status);
  }

  private readonly reportOffset = (): void => {
    const { node } = this;
    if (node.connected) node.root.call(node, 'onOffsetChange', toVp(node, this.slide.value));
  };
}
