import type { Point } from '../tree/geometry';
import type { Node } from '../tree/node';
import type { Contact, Pointer, Recogniser } from '../tree/recogniser';
import { clickTarget, isEnabled } from './events';
import { allows, gestureEvent, panFields } from './gesture-event';
import type { Referee } from './referee';

/** A finger's velocity is taken over this many milliseconds before it lifts. */
const VELOCITY_WINDOW = 80;

/** A finger that has not moved for this long has stopped. */
const STILL = 50;

/** A pointer that strays further than this many vp is not clicking, and not holding still. */
export const CLICK_SLOP = 15;

/**
 * One contact, and the components' own gestures that compete for it. The first to want it gets it, unless the app has
 * gestures on the path. Then a referee decides.
 */
export class Arena implements Contact {
  /** Whether the contact is still a click. */
  clicks = true;
  /** The part of the path that the click goes along. */
  clickPath: readonly Node[];
  winner: Recogniser | undefined;
  /** One of the app's gestures follows the contact. */
  taken = false;
  last: Pointer;
  /** Each with its component. */
  private candidates = new Map<Recogniser, Node>();
  private samples: Pointer[];
  private liftTime: number | undefined;

  constructor(
    readonly down: Pointer,
    readonly path: readonly Node[],
    /** No other pointer is down. Further fingers start none of the components' gestures. */
    private readonly first: boolean,
    private readonly referee: Referee | undefined,
  ) {
    this.last = down;
    this.samples = [down];
    this.clickPath = path;
  }

  /** In pixels per second. */
  get velocity(): Point {
    const [first, last] = [this.samples[0], this.samples.at(-1)];
    const time = this.liftTime ?? this.last.time;
    if (!first || !last || last.time <= first.time || time - last.time > STILL) return { x: 0, y: 0 };
    const seconds = (last.time - first.time) / 1000;
    // Rounded, so that an error in the last digit does not decide on which side of a threshold it falls.
    const speed = (travel: number): number => Math.round((1000 * travel) / seconds) / 1000;
    return { x: speed(last.x - first.x), y: speed(last.y - first.y) };
  }

  /** Collects the gestures of the components on the path. */
  open(): void {
    if (this.referee) this.referee.open(this);
    else for (const node of this.path.filter(isEnabled)) this.enlist(node);
    this.candidates = new Map([...this.candidates].sort(([a], [b]) => Number(!a.urgent) - Number(!b.urgent)));
    this.move(this.down);
  }

  enlist(node: Node): readonly Recogniser[] {
    const recognisers = (this.first && node.kind.recognisers?.(node, this)) || [];
    for (const recogniser of recognisers) this.candidates.set(recogniser, node);
    return recognisers;
  }

  /** Whether `onGestureJudgeBegin` lets a component's drag begin. If not, the drag is out. */
  admits(recogniser: Recogniser): boolean {
    const node = this.candidates.get(recogniser);
    if (node && this.judge(node, 'PAN_GESTURE')) return true;
    this.dismiss(recogniser);
    return false;
  }

  /** Whether `onGestureJudgeBegin` lets the click stand. */
  admitsClick(): boolean {
    const node = clickTarget(this.clickPath);
    return !node || this.judge(node, 'CLICK');
  }

  claim(recogniser: Recogniser): void {
    if (!this.candidates.has(recogniser)) return;
    this.winner = recogniser;
    this.clicks = false;
    this.dropCandidates();
    this.referee?.claimed(this, recogniser);
    recogniser.start?.(this.last);
  }

  dismiss(recogniser: Recogniser): void {
    if (this.candidates.delete(recogniser)) recogniser.drop?.(true);
  }

  cancelClick(): void {
    this.clicks = false;
  }

  move(pointer: Pointer): void {
    const { down, last } = this;
    if (pointer.x !== last.x || pointer.y !== last.y) {
      this.samples = [...this.samples.filter(({ time }) => pointer.time - time <= VELOCITY_WINDOW), pointer];
      // A lone sample gives no speed, so the one before it is kept, however old.
      if (this.samples.length === 1) this.samples.unshift(last);
    }
    this.last = pointer;
    const vp = this.path[0]?.root.units.vp ?? 1;
    if (Math.hypot(pointer.x - down.x, pointer.y - down.y) > CLICK_SLOP * vp) this.clicks = false;

    if (this.referee) this.referee.move(this);
    else this.choose();
    this.winner?.move(pointer);
  }

  end(pointer: Pointer, cancelled: boolean): void {
    if (cancelled) this.clicks = false;
    else if (pointer.x !== this.last.x || pointer.y !== this.last.y) this.move(pointer);
    this.liftTime = pointer.time;
    this.dropCandidates();
    this.winner?.end(this.last, cancelled ? undefined : this.velocity);
    this.last = { ...this.last, time: pointer.time };
    if (this.referee) this.referee.end(this, cancelled);
    else this.clicks &&= this.admitsClick();
  }

  private choose(): void {
    const keen = [...this.candidates.keys()].find((each) => each.wants(this.last) && this.admits(each));
    if (keen) this.claim(keen);
  }

  private dropCandidates(): void {
    const losers = [...this.candidates.keys()].filter((each) => each !== this.winner);
    this.candidates.clear();
    for (const loser of losers) loser.drop?.(this.winner !== undefined);
  }

  private judge(node: Node, type: 'CLICK' | 'PAN_GESTURE'): boolean {
    const { down, last } = this;
    return allows(node, { type, tag: undefined, isSystemGesture: true }, () => ({
      ...gestureEvent(node, [last]),
      ...(type === 'PAN_GESTURE' &&
        panFields(node, { x: last.x - down.x, y: last.y - down.y }, this.velocity)),
    }));
  }
}
