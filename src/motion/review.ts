import { isLaidOut, type RectResult } from '../tree/geometry';
import { ancestry, type Node } from '../tree/node';
import { fromWindow, isPainted, paintedFrame } from '../tree/painted';
import { changesOf } from './changes';
import type { Cue } from './cue';
import { Cues, type Causes } from './cues';
import { swingsOf } from './effects';
import type { Player } from './player';
import { poseOf, type Pose } from './pose';
import { FRAME } from './tracks';

export interface Situation extends Causes {
  readonly player: Player;
  readonly arrivals: ReadonlySet<Node>;
  readonly scrolled: ReadonlySet<Node>;
}

function isVisible({ style }: Node | Pose): boolean {
  return style.visibility === 'Visible';
}

/** One comparison of the nodes with their last poses, which starts the animations that are due. */
export class Review {
  private readonly cues: Cues;
  private readonly player: Player;
  /** By `geometryTransition`, the nodes that have gone and where they were. */
  private readonly departed = new Map<string, { readonly node: Node; readonly rect: RectResult }>();

  constructor(private readonly situation: Situation) {
    this.cues = new Cues(situation);
    this.player = situation.player;
  }

  /** Returns the new poses: of the nodes that had one, and of those that are `watched`. */
  run(watched: ReadonlySet<Node>): Map<Node, Pose> {
    const { poses, arrivals } = this.situation;
    const next = new Map<Node, Pose>();
    const gone: [Node, Pose][] = [];
    const come: Node[] = [];
    for (const node of new Set([...poses.keys(), ...watched])) {
      const before = poses.get(node);
      const shown = isVisible(node) && isLaidOut(node);
      // One that is hidden keeps a pose, by which it can be told from one that only scrolls into view.
      const after = shown || (node.connected && !isVisible(node)) ? poseOf(node) : undefined;
      if (after) next.set(node, after);
      if (!shown || !after) {
        if (before) gone.push([node, before]);
      } else if (before && isVisible(before)) this.compare(node, before, after);
      else if (before ?? arrivals.has(node)) come.push(node);
    }
    // The outermost go first, as what is inside them leaves only if they do.
    const depthOf = ({ container }: Pose): number => (container?.connected ? 0 : 1);
    for (const [node, before] of gone.sort((a, b) => depthOf(a[1]) - depthOf(b[1])))
      this.depart(node, before);
    for (const node of come) this.enter(node);
    return next;
  }

  private compare(node: Node, before: Pose, after: Pose): void {
    const scrolled = this.hasScrolled(after.container);
    for (const { name, props, from, to } of changesOf(node, before, after, scrolled)) {
      const cue = scrolled && (name === 'x' || name === 'y') ? undefined : this.cues.forChange(node, props);
      if (cue) this.player.tracksOf(node).send(name, cue.timeline, cue.leg, from, to);
      else this.player.find(node)?.stop(name);
    }
  }

  /** Whether it is a container of items that has scrolled in this frame, or a group in one. */
  private hasScrolled(container: Node | undefined): boolean {
    return (
      container?.kind.lazy === true &&
      (this.situation.scrolled.has(container) || this.hasScrolled(container.container))
    );
  }

  /** Plays a node's transition. Returns whether any of it has an animation to follow. */
  private swing(node: Node, way: 'appear' | 'disappear'): boolean {
    let played = false;
    for (const effect of node.style.transition?.[way] ?? []) {
      const cue = this.cues.forEffect(effect.animation);
      if (!cue) continue;
      for (const { name, away, home } of swingsOf(node, effect)) {
        const [from, to] = way === 'appear' ? [away, home] : [home, away];
        this.player.tracksOf(node).send(name, cue.timeline, cue.leg, from, to);
        played = true;
      }
    }
    return played;
  }

  private enter(node: Node): void {
    if (this.situation.arrivals.has(node) && ancestry(node).some((at) => this.hasScrolled(at.container)))
      return;
    this.player.turnBack(node, () => this.swing(node, 'appear'));
    const twin = this.departed.get(node.style.geometryTransition ?? '');
    const cue = twin && this.cues.forChange(node, undefined);
    if (!twin || !cue) return;
    if (this.player.find(twin.node)?.leaving) this.travel(twin.node, cue, twin.rect, paintedFrame(node));
    this.travel(node, cue, twin.rect, undefined);
  }

  /** Sends a node's frame between two rectangles of the window. Without `to`, it goes to its own. */
  private travel(node: Node, { timeline, leg }: Cue, from: RectResult, to: RectResult | undefined): void {
    const { container = node } = node;
    const shift = container.scrollable?.shift;
    const local = (rect: RectResult): RectResult => {
      const { x, y } = fromWindow(container, rect);
      return { ...rect, x: x - (shift?.x ?? 0), y: y - (shift?.y ?? 0) };
    };
    const [start, end] = [local(from), to ? local(to) : node];
    for (const name of FRAME)
      this.player.tracksOf(node).send(name, timeline, leg, [start[name]], [end[name]]);
  }

  private depart(node: Node, before: Pose): void {
    const { player } = this;
    const { container, siblings, onScreen, style } = before;
    // One that has only lost its place, as on a page that is turned away, has no transition.
    const left = isVisible(before) && !(node.connected && isVisible(node));
    if (left && style.geometryTransition && onScreen)
      this.departed.set(style.geometryTransition, { node, rect: onScreen });
    const leaving = player.find(node)?.leaving;
    if (!container || !(leaving || (left && isPainted(container) && !this.hasScrolled(container))))
      return player.land(node);

    // React has let go of it, but it has to find its container for as long as it is painted.
    if (!node.connected && container.connected) node.parent = container;
    if (leaving) return;
    if (!this.swing(node, 'disappear')) player.land(node);
    else player.leave(node, container, siblings.indexOf(node));
  }
}
