import { asksForMotion, type MotionOwner } from '../tree/flight';
import type { Node } from '../tree/node';
import type { Root } from '../tree/root';
import type { Cue } from './cue';
import { Finishes } from './finishes';
import { Player } from './player';
import { poseOf, type Pose } from './pose';
import { Review } from './review';

/**
 * A root's animations. Layout runs once, to the final geometry. Before a paint, each node that may be animated is
 * compared with its last pose, and what differs is sent on its way. Without an animation, no node has a pose.
 */
export class Motion implements MotionOwner {
  /** While this is set, every change follows it. */
  private cue: Cue | undefined;
  private readonly player: Player;
  private readonly finishes = new Finishes();
  /** The nodes that ask for motion. */
  private readonly watched = new Set<Node>();
  private poses = new Map<Node, Pose>();
  /** Every node has a pose, and not only those that ask for motion or have some. */
  private posedAll = false;

  // What has happened since the last review.
  private due = false;
  private arrivals = new Set<Node>();
  private leaders = new Set<Node>();
  private scrolled = new Set<Node>();

  constructor(private readonly root: Root) {
    this.player = new Player(
      root,
      (node) => this.posedAll || this.watched.has(node) || this.poses.delete(node),
    );
  }

  arrive(node: Node): void {
    this.track(node);
    this.arrivals.add(node);
  }

  track(node: Node): void {
    this.due = true;
    if (node.connected && asksForMotion(node.style)) this.watched.add(node);
    else this.watched.delete(node);
  }

  lead(node: Node): void {
    // Layout has yet to run, so every node still has the frame that it is to travel from.
    this.poseAll();
    if (this.poses.has(node)) this.leaders.add(node);
  }

  scrolls(container: Node): void {
    if (this.watched.size + this.poses.size > 0) this.scrolled.add(container);
  }

  paintedIn(container: Node): readonly Node[] {
    return this.player.paintedIn(container);
  }

  /** A layout has run. */
  laidOut(): void {
    this.due ||= this.poses.size + this.watched.size > 0;
  }

  /** Has every change from now on follow a cue, or with none, ends that. Layout has to be up to date. */
  follow(cue: Cue | undefined): void {
    this.review();
    this.cue = cue;
    this.keepPoses();
  }

  /** Starts the animations that the changes since the last call ask for. */
  review(): void {
    if (!this.due && !this.cue) return;
    const { root, cue, player, finishes, poses, arrivals, leaders, scrolled } = this;
    [this.due, this.arrivals, this.leaders, this.scrolled] = [false, new Set(), new Set(), new Set()];
    this.poses = new Review({ root, cue, player, finishes, poses, arrivals, leaders, scrolled }).run(
      this.watched,
    );
    finishes.forgetRemoved();
    player.show();
    this.posedAll = false;
    this.keepPoses();
  }

  private poseAll(): void {
    const visit = (node: Node): void => {
      if (node.connected && !this.poses.has(node)) this.poses.set(node, poseOf(node));
      node.shown.forEach(visit);
    };
    if (!this.posedAll) this.root.page.shown.forEach(visit);
    this.posedAll = true;
  }

  /** Has poses for just the nodes that the next change may animate. */
  private keepPoses(): void {
    if (this.cue) return this.poseAll();
    this.posedAll = false;
    for (const node of this.poses.keys())
      if (!node.flight && !this.watched.has(node)) this.poses.delete(node);
  }
}
