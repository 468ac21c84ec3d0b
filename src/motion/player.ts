import type { Node } from '../tree/node';
import { isPainted } from '../tree/painted';
import type { Root } from '../tree/root';
import { Tracks } from './tracks';

/** Moves a root's animated nodes on, frame by frame. That runs neither React nor a solver. */
export class Player {
  private readonly playing = new Map<Node, Tracks>();
  /** By container, the children that are leaving it, each with the place that it had among them. */
  private readonly leavers = new Map<Node, Map<Node, number>>();
  private ticking: { readonly stop: () => void; readonly endless: boolean } | undefined;

  /** `landed` hears of each node that has come to rest or has left. */
  constructor(
    private readonly root: Root,
    private readonly landed: (node: Node) => void,
  ) {}

  find(node: Node): Tracks | undefined {
    return this.playing.get(node);
  }

  tracksOf(node: Node): Tracks {
    let tracks = this.playing.get(node);
    if (!tracks) this.playing.set(node, (tracks = new Tracks(node)));
    return tracks;
  }

  /** Keeps a node painted in its container until its tracks end. */
  leave(node: Node, container: Node, index: number): void {
    const tracks = this.tracksOf(node);
    tracks.leaving = true;
    // What is inside it counts as painted once it has its flight, and may have a transition too.
    tracks.show(this.root.clock.now);
    this.leavers.set(container, (this.leavers.get(container) ?? new Map<Node, number>()).set(node, index));
    this.root.repaint(container);
  }

  /** A node is shown, perhaps again. Whatever of its leaving `enter` does not take over is undone at once. */
  turnBack(node: Node, enter: () => void): void {
    const tracks = this.playing.get(node);
    if (!tracks?.leaving) return enter();
    this.endLeave(node);
    tracks.replaceAll(enter);
  }

  paintedIn(container: Node): readonly Node[] {
    const leavers = this.leavers.size > 0 ? this.leavers.get(container) : undefined;
    if (!leavers) return container.shown;
    // One that is only hidden still has its place.
    const all = container.shown.filter((child) => !leavers.has(child));
    for (const [node, index] of [...leavers].sort((a, b) => a[1] - b[1])) all.splice(index, 0, node);
    return all;
  }

  /** Puts a node where it is meant to be, at once. */
  land(node: Node): void {
    this.endLeave(node);
    if (!this.playing.delete(node)) return;
    node.flight = undefined;
    this.root.repaint(node);
    this.landed(node);
  }

  /** Shows the present moment, and asks for frames for as long as anything moves. */
  readonly show = (): void => {
    const { playing, root } = this;
    const { now } = root.clock;
    let endless = true;
    for (const [node, tracks] of playing) {
      if (tracks.show(now)) endless &&= tracks.until <= now;
      else this.land(node);
    }
    // What has been removed moves only for as long as something around it is leaving.
    for (const node of playing.keys()) if (!node.connected && !isPainted(node)) this.land(node);
    if (playing.size > 0 && endless === this.ticking?.endless) return;
    this.ticking?.stop();
    this.ticking =
      playing.size > 0 ? { stop: root.clock.everyFrame(this.show, endless), endless } : undefined;
  };

  private endLeave(node: Node): void {
    const tracks = this.playing.get(node);
    if (!tracks?.leaving) return;
    tracks.leaving = false;
    for (const [container, leavers] of this.leavers) {
      if (!leavers.delete(node)) continue;
      if (leavers.size === 0) this.leavers.delete(container);
      this.root.repaint(container);
    }
  }
}
