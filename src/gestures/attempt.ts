import type { Arena } from '../input/arena';
import { allows, gestureEvent, type GestureEvent } from '../input/gesture-event';
import type { Point } from '../tree/geometry';
import type { Pointer } from '../tree/recogniser';
import { integer, where, type Parser } from '../values/parser';
import type { Contender, Standing } from './contender';
import type { Single } from './description';
import type { Site } from './site';
import { between, freezeSpace, lengthOf } from './vectors';

export interface Finger {
  readonly arena: Arena;
  /** Where the gesture first met it. */
  readonly from: Pointer;
  /** Where it was before its latest move. */
  before: Pointer;
  at: Pointer;
}

/** The options that every gesture has. */
export interface Fingering {
  readonly fingers?: number;
  readonly isFingerCountLimited?: boolean;
}

export function fingerCount(least: number, most: number): Parser<number> {
  return where(integer, (count) => count >= least && count <= most);
}

/** One try at recognising one of the app's gestures, from its first finger to its last. */
export abstract class Attempt<Options extends Fingering = Fingering> implements Contender {
  standing: Standing = 'open';
  /** It is a step of a sequence but not the last, and has no `onActionEnd`. */
  leadsOn = false;
  /** Told when a timer has run. */
  onTimer: () => void = () => undefined;
  /** Those that are down, in the order in which they came. */
  protected fingers: Finger[] = [];
  /** The fingers of its events. */
  protected shown: Pointer[] = [];
  protected toLocal = (point: Point): Point => point;
  private cancelTimer: (() => void) | undefined;

  constructor(
    readonly site: Site,
    protected readonly options: Options,
    /** The default of `fingers`. */
    private readonly usual = 1,
  ) {}

  /** Whether the next finger is one more of this attempt, and not the first of another. */
  get goesOn(): boolean {
    return this.fingers.length > 0 || this.standing === 'pending';
  }

  get touched(): boolean {
    return this.fingers.length > 0;
  }

  protected get needed(): number {
    return this.options.fingers ?? this.usual;
  }

  /** Whether as many fingers are down as it asks for. */
  protected get complete(): boolean {
    const { length } = this.fingers;
    return this.options.isFingerCountLimited ? length === this.needed : length >= this.needed;
  }

  protected get vp(): number {
    return this.site.node.root.units.vp;
  }

  press(arena: Arena): void {
    const { last } = arena;
    const finger = { arena, from: last, before: last, at: last };
    if (this.fingers.length === 0) this.anchor(last);
    this.fingers.push(finger);
    this.show();
    if (this.standing === 'over') return;
    if (this.standing === 'active') arena.taken = true;
    else if (this.options.isFingerCountLimited && this.fingers.length > this.needed) return this.lose();
    this.down?.(finger);
  }

  follow(arena: Arena): void {
    const finger = this.fingers.find((each) => each.arena === arena);
    if (!finger || lengthOf(between(finger.at, arena.last)) === 0) return;
    [finger.before, finger.at] = [finger.at, arena.last];
    this.show();
    if (this.standing !== 'over') this.move?.(finger);
  }

  release(arena: Arena): void {
    const finger = this.fingers.find((each) => each.arena === arena);
    if (!finger) return;
    finger.at = arena.last;
    this.show();
    this.fingers = this.fingers.filter((each) => each !== finger);
    if (this.standing !== 'over') this.up(finger);
  }

  /** The system or the app has taken it away. Returns whether it had begun. */
  cancel(): boolean {
    const begun = this.standing === 'active';
    this.stop();
    if (begun) this.tell('onActionCancel');
    return begun;
  }

  /** Ends it without a word. */
  stop(): void {
    this.standing = 'over';
    this.clearTimer();
  }

  approve(): boolean {
    const { node, gesture, settings } = this.site;
    const info = { type: (gesture as Single).recipe.type, tag: settings.tag, isSystemGesture: false };
    return this.site.stands && allows(node, info, () => this.event());
  }

  lose(): void {
    if (this.standing !== 'active') this.stop();
  }

  abstract win(): void;

  /** One step of a pinch on a trackpad. Only a gesture that can be made there has this. */
  zoom?(pointer: Pointer, factor: number): void;

  protected down?(finger: Finger): void;
  protected move?(finger: Finger): void;
  /** The finger is no longer among `fingers`. */
  protected abstract up(finger: Finger): void;
  /** Its own fields of an event. */
  protected fields?(): Partial<GestureEvent>;

  protected anchor(near: Point): void {
    this.toLocal = freezeSpace(this.site.node, near);
  }

  /** Starts to follow its fingers. */
  protected begin(): void {
    this.standing = 'active';
    for (const { arena } of this.fingers) arena.taken = true;
  }

  protected end(): void {
    const begun = this.standing === 'active';
    this.stop();
    if (begun && !this.leadsOn) this.tell('onActionEnd');
  }

  protected tell(name: Parameters<Site['call']>[0]): void {
    this.site.call(name, () => this.event());
  }

  /** Sets its one timer. A test's `settle()` does not wait for one that is `ambient`. */
  protected after(delay: number, run: () => void, ambient = false): void {
    const { clock } = this.site.node.root;
    this.clearTimer();
    const fire = (): void => {
      run();
      this.onTimer();
    };
    this.cancelTimer = clock.at(clock.now + delay, fire, ambient);
  }

  protected clearTimer(): void {
    this.cancelTimer?.();
  }

  protected show(): void {
    this.shown = this.fingers.map(({ at }) => at);
  }

  private event(): GestureEvent {
    return { ...gestureEvent(this.site.node, this.shown, this.toLocal), ...this.fields?.() };
  }
}

/** A gesture with a start, updates and an end. */
export abstract class Continuous<Options extends Fingering> extends Attempt<Options> {
  win(): void {
    this.begin();
    this.tell('onActionStart');
    this.tell('onActionUpdate');
  }

  /** Its fingers have moved, and may have `reached` its threshold. */
  protected advance(reached: boolean): void {
    if (!this.complete) return;
    if (this.standing === 'active') this.tell('onActionUpdate');
    else if (reached) this.standing = 'ready';
  }

  protected up(_finger: Finger): void {
    if (this.fingers.length >= this.needed) return;
    this.end();
    // With a finger still down, it can begin again when another comes.
    if (this.touched) this.standing = 'open';
  }
}
