import type { Point } from '../tree/geometry';
import type { Node } from '../tree/node';
import type { Contact, Pointer, Recogniser } from '../tree/recogniser';
import { isEnabled } from './events';

/** A finger's velocity is taken over this many milliseconds before it lifts. */
const VELOCITY_WINDOW = 80;

/** A finger that has not moved for this long has stopped. */
const STILL = 50;

/** A pointer that strays further than this many vp is not clicking. */
const CLICK_SLOP = 15;

/** One contact, and the gestures that compete for it. */
export class Arena implements Contact {
  /** Whether the contact is still a click. */
  clicks = true;
  winner: Recogniser | undefined;
  last: Pointer;
  private candidates: Recogniser[] = [];
  private samples: Pointer[];

  constructor(
    readonly down: Pointer,
    readonly path: readonly Node[],
  ) {
    this.last = down;
    this.samples = [down];
  }

  /** Collects the gestures of the components on the path. */
  open(): void {
    const all = this.path.filter(isEnabled).flatMap((node) => node.kind.recognisers?.(node, this) ?? []);
    this.candidates = [...all.filter((each) => each.urgent), ...all.filter((each) => !each.urgent)];
    this.move(this.down);
  }

  claim(recogniser: Recogniser): void {
    if (!this.candidates.includes(recogniser)) return;
    this.winner = recogniser;
    this.clicks = false;
    this.dropCandidates();
    recogniser.start?.(this.last);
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

    const keen = this.candidates.find((candidate) => candidate.wants(pointer));
    if (keen) this.claim(keen);
    this.winner?.move(pointer);
  }

  end(pointer: Pointer, cancelled: boolean): void {
    if (cancelled) this.clicks = false;
    else if (pointer.x !== this.last.x || pointer.y !== this.last.y) this.move(pointer);
    this.dropCandidates();
    this.winner?.end(this.last, cancelled ? undefined : this.velocityAt(pointer.time));
  }

  private dropCandidates(): void {
    for (const candidate of this.candidates.splice(0)) if (candidate !== this.winner) candidate.drop?.();
  }

  private velocityAt(time: number): Point {
    const [first, last] = [this.samples[0], this.samples.at(-1)];
    if (!first || !last || last.time <= first.time || time - last.time > STILL) return { x: 0, y: 0 };
    const seconds = (last.time - first.time) / 1000;
    // Rounded, so that an error in the last digit does not decide on which side of a threshold it falls.
    const speed = (travel: number): number => Math.round((1000 * travel) / seconds) / 1000;
    return { x: speed(last.x - first.x), y: speed(last.y - first.y) };
  }
}
