import { boxOf } from '../../../layout/measure';
import type { Timing } from '../../../scroll/content';
import { scrollableOf } from '../../../scroll/scrollable-of';
import { RELEASE_TIMING, Slide } from '../../../scroll/slide';
import type { Dimension } from '../../../tree/constraint';
import { contentChanged } from '../../../tree/dirty';
import { toVp } from '../../../tree/geometry';
import type { Node } from '../../../tree/node';
import { curves } from '../../../values/curves';
import type { SwipeActionState } from '../../../values/enums';
import { clamp, EPSILON } from '../../../values/numbers';
import { listOf } from '../delete-button';
import type { Side, SideOptions, SwipeAttrs } from './props';
import { measureActions, Reach, swipeDimensionOf } from './reach';

/** The share of its actions by which an item has to move in order to open or to close. */
const THRESHOLD = 0.25;

/** A finger that lifts faster than this many pixels per second opens or closes it from anywhere. */
const FLICK = 1200;

const ACTION_TIMING: Timing = { curve: curves.initCurve('Friction'), duration: 400 };

const swipes = new WeakMap<Node, Swipe>();

/** The item of each List that was swiped last, until it has closed. */
const current = new WeakMap<Node, Swipe>();

/** How far a ListItem is swiped aside, and what it tells the app of that. */
export class Swipe {
  /** The side that is uncovered, or was last. */
  side: Side = 'end';
  state: SwipeActionState = 'COLLAPSED';
  /** How much of that side is uncovered. */
  readonly slide: Slide;
  /** The length of its actions, while they are laid out. */
  laidActions: number | undefined;
  /** How far the finger that holds it has gone from where it is closed, toward `side`. */
  private travel: number | undefined;
  private inArea = false;
  private readonly onClosed: (() => void)[] = [];
  /** Where its List was scrolled to when it opened. */
  private listOffset = 0;
  private readonly list: Node;

  constructor(readonly item: Node<SwipeAttrs>) {
    this.list = listOf(item).list ?? item;
    this.slide = new Slide(item.root, () => {
      contentChanged(item);
      item.root.pipeline.afterPaint(this.reportOffset);
    });
  }

  get dimension(): Dimension {
    return swipeDimensionOf(this.item);
  }

  get held(): boolean {
    return this.travel !== undefined;
  }

  /** How far it is swiped. While it rests open, that follows the length of its actions. */
  get distance(): number {
    const rests = this.state === 'EXPANDED' && !this.held && !this.slide.moving;
    return (rests ? this.laidActions : undefined) ?? this.slide.value;
  }

  /** 1 if the item moves right or down to uncover a side, and else −1. */
  signOf(side: Side): 1 | -1 {
    return (side === 'start') !== (this.dimension === 'x' && this.item.rtl) ? 1 : -1;
  }

  /** The side that a move to the right or down uncovers, or with a negative one, a move to the left or up. */
  sideFor(move: number): Side {
    return move * this.signOf('start') > 0 ? 'start' : 'end';
  }

  reachOf(side = this.side): Reach {
    const { item } = this;
    const laid = side === this.side ? this.laidActions : undefined;
    return new Reach(item, side, laid ?? measureActions(item, side, boxOf(item)));
  }

  grab(): void {
    this.takeOver();
    const reach = this.reachOf();
    this.slide.set(this.distance);
    this.travel = this.state === 'ACTIONING' ? this.slide.value : reach.travelFor(this.slide.value);
  }

  /** Follows a step of the finger to the right or down. */
  drag(delta: number): void {
    if (this.travel === undefined) return;
    const { side, travel: before } = this;
    const moved = before * this.signOf(side) + delta;
    if (moved !== 0 && this.sideFor(moved) !== side) this.turnTo(this.sideFor(moved));
    const reach = this.reachOf();
    // One that has been swiped away comes back with the finger.
    const direct = this.state === 'ACTIONING';
    this.travel = Math.min(Math.abs(moved), direct ? reach.whole : reach.travelFor(reach.limit));
    this.slide.set(direct ? this.travel : reach.distanceFor(this.travel));
    this.setInArea(!direct && this.slide.value >= (reach.area ?? Infinity) - EPSILON);
  }

  /** `velocity` points right or down. A drag that was cancelled has none, and runs no action. */
  release(velocity: number | undefined): void {
    if (!this.held) return;
    const reach = this.reachOf();
    const { value } = this.slide;
    const outward = (velocity ?? 0) * this.signOf(this.side);
    const backward = outward < -FLICK;
    if (this.inArea && velocity !== undefined && !backward && this.options.onAction) return this.act();

    const opens =
      this.state === 'EXPANDED'
        ? value >= reach.actions * (backward ? 1 : 1 - THRESHOLD)
        : this.state === 'COLLAPSED' && !backward && (value > reach.actions * THRESHOLD || outward > FLICK);
    const speed = outward * reach.giveAt(value);
    if (opens && reach.actions > 0) this.open(this.side, speed);
    else this.close(speed);
  }

  open(side: Side, velocity = 0, done?: () => void): void {
    this.travel = undefined;
    this.takeOver();
    this.turnTo(side);
    this.setInArea(false);
    this.enter('EXPANDED');
    this.spring(() => this.reachOf().actions, velocity, done);
  }

  close(velocity = 0, done?: () => void): void {
    this.slide.set(this.distance);
    this.travel = undefined;
    if (done) this.onClosed.push(done);
    this.setInArea(false);
    this.enter('COLLAPSED');
    this.spring(
      () => 0,
      velocity,
      () => {
        this.leave();
        for (const tell of this.onClosed.splice(0)) tell();
      },
    );
  }

  /** Slides the item out of sight, and runs the action of a side. */
  act(side = this.side): void {
    this.travel = undefined;
    this.takeOver();
    this.turnTo(side);
    this.inArea = false;
    this.slide.to(() => this.reachOf().whole, { timing: ACTION_TIMING });
    this.enter('ACTIONING');
    this.tell('onAction');
  }

  /** Takes the List's present offset as the one at which it may stay open. */
  noteListOffset(): void {
    this.listOffset = this.scrolledTo;
  }

  closeIfScrolled(): void {
    if (this.state !== 'COLLAPSED' && !this.held && Math.abs(this.scrolledTo - this.listOffset) >= 1)
      this.close();
  }

  dispose(): void {
    this.travel = undefined;
    this.slide.stop();
    this.leave();
    for (const tell of this.onClosed.splice(0)) tell();
  }

  private get options(): SideOptions {
    return this.item.attrs.swipeAction?.[this.side] ?? {};
  }

  private get scrolledTo(): number {
    const [axis] = scrollableOf(this.list)?.axes ?? [];
    return axis ? axis.wanted + axis.position.over - axis.position.corrected : 0;
  }

  private spring(target: () => number, velocity: number, done: (() => void) | undefined): void {
    const most = Math.max(this.slide.value, this.reachOf().limit);
    const limit = (distance: number): number => clamp(distance, 0, most);
    this.slide.to(target, { timing: RELEASE_TIMING, velocity, limit, done });
  }

  private takeOver(): void {
    const other = current.get(this.list);
    current.set(this.list, this);
    if (other !== this) other?.close();
    this.noteListOffset();
  }

  private leave(): void {
    if (current.get(this.list) === this) current.delete(this.list);
  }

  private turnTo(side: Side): void {
    if (side === this.side) return;
    this.setInArea(false);
    this.enter('COLLAPSED');
    this.slide.set(0);
    this.side = side;
    this.laidActions = undefined;
  }

  private setInArea(inArea: boolean): void {
    if (inArea !== this.inArea) this.tell(inArea ? 'onEnterActionArea' : 'onExitActionArea');
    this.inArea = inArea;
  }

  private enter(state: SwipeActionState): void {
    if (state !== this.state) this.tell('onStateChange', state);
    this.state = state;
  }

  private tell(name: Exclude<keyof SideOptions, 'actionAreaDistance'>, ...args: unknown[]): void {
    const { item, side } = this;
    const run = (): unknown => item.attrs.swipeAction?.[side]?.[name]?.(...args);
    if (this.options[name])
      item.root.pipeline.afterPaint(() => item.connected && item.root.invoke(item, name, run));
  }

  private readonly reportOffset = (): void => {
    const { item } = this;
    const handler = item.attrs.swipeAction?.onOffsetChange;
    const offset = toVp(item, this.slide.value * this.signOf(this.side));
    if (handler && item.connected) item.root.invoke(item, 'onOffsetChange', () => handler(offset));
  };
}

/** The swipe of an item that has a `swipeAction`. */
export function swipeOf(item: Node): Swipe | undefined {
  return swipes.get(item);
}

/** Gives an item a swipe when it gets a `swipeAction`, and takes that away with it. */
export function followSwipeAction(item: Node<SwipeAttrs>): void {
  const swipe = swipes.get(item);
  if (item.attrs.swipeAction) {
    if (!swipe) swipes.set(item, new Swipe(item));
  } else if (swipe) {
    swipe.dispose();
    swipes.delete(item);
    contentChanged(item);
  }
}

export function closeSwipeActions(list: Node, done: () => void): void {
  current.get(list)?.close(0, done);
}

export function closeSwipeActionsIfScrolled(list: Node): void {
  current.get(list)?.closeIfScrolled();
}
