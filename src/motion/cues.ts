import { ancestry, type Node } from '../tree/node';
import type { Root } from '../tree/root';
import type { Animation } from '../values/animation';
import { sameValue } from '../values/equal';
import { timelineFor, type Cue } from './cue';
import type { Finishes } from './finishes';
import type { Pose } from './pose';

export interface Causes {
  readonly root: Root;
  readonly finishes: Finishes;
  /** That of `animateTo`, if the changes were made in its callback. */
  readonly cue: Cue | undefined;
  readonly poses: ReadonlyMap<Node, Pose>;
  /** The nodes whose `animation` is for a change of layout. As on a device, all that this moves follows it. */
  readonly leaders: ReadonlySet<Node>;
}

/** Tells which animation each change of one frame follows. */
export class Cues {
  /** Nodes with equal props share their animations, and so a timeline. */
  private readonly made = new Map<Animation, Cue>();
  /** The animations that have begun, of each node that waits for their finish. */
  private readonly begun = new Map<Node, Set<Animation>>();

  constructor(private readonly causes: Causes) {}

  /** For a change to these props, or without any, to the frame. A node's own `animation` beats that of `animateTo`. */
  forChange(node: Node, props: readonly string[] | undefined): Cue | undefined {
    const { cue, leaders } = this.causes;
    const own = this.own(node, props) ?? cue;
    if (own ?? props) return own;
    const [first] = leaders;
    return first && this.own(ancestry(node).find((at) => leaders.has(at)) ?? first, undefined);
  }

  forEffect(animation: Animation | undefined): Cue | undefined {
    return animation ? this.cueOf(animation) : this.causes.cue;
  }

  private own(node: Node, props: readonly string[] | undefined): Cue | undefined {
    const all = node.style.animation;
    const before = this.causes.poses.get(node)?.props ?? node.props;
    // Any prop that it covers may have changed the frame.
    const applies = (name: string): boolean =>
      props?.includes(name) ?? !sameValue(before[name], node.props[name]);
    const animation = all?.find(({ covers }) => covers?.some(applies) ?? true);
    if (!all || !animation) return undefined;
    const cue = this.cueOf(animation);
    if (animation.onFinish && !this.begun.get(node)?.has(animation)) {
      this.begun.set(node, (this.begun.get(node) ?? new Set<Animation>()).add(animation));
      this.causes.finishes.expect(node, all.indexOf(animation), animation, cue.timeline);
    }
    return cue;
  }

  private cueOf(animation: Animation): Cue {
    let cue = this.made.get(animation);
    if (!cue)
      this.made.set(animation, (cue = { timeline: timelineFor(this.causes.root, animation), leg: 0 }));
    return cue;
  }
}
