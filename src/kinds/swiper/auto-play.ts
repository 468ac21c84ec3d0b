import { isLaidOut } from '../../tree/geometry';
import type { Node } from '../../tree/node';
import type { SwiperAttrs } from './props';

/** The timer that turns a Swiper after it has rested for its interval. */
export class AutoPlay {
  private cancel: (() => void) | undefined;

  constructor(
    private readonly node: Node<SwiperAttrs>,
    private readonly turn: () => void,
  ) {}

  /** Starts to wait, unless it is waiting already. */
  resume(): void {
    const { attrs, root, connected } = this.node;
    if (this.cancel || !attrs.autoPlay || !connected) return;
    // Time has to pass between turns, even if they are jumps.
    this.cancel = root.clock.at(root.clock.now + Math.max(1, attrs.interval), this.play, true);
  }

  pause(): void {
    this.cancel?.();
    this.cancel = undefined;
  }

  restart(): void {
    this.pause();
    this.resume();
  }

  /** A Swiper that is put away, as on another tab, keeps its page, and so does one in which the user is at work. */
  private readonly play = (): void => {
    this.cancel = undefined;
    if (isLaidOut(this.node) && !this.node.root.focus.occupies(this.node)) this.turn();
    else this.resume();
  };
}
