import type { Flight } from '../tree/flight';
import type { RectResult } from '../tree/geometry';
import type { Node } from '../tree/node';
import type { Style } from '../tree/style';
import { multiply, type Matrix } from '../values/matrix';
import { clamp } from '../values/numbers';
import { matrixFor } from '../values/transform';
import { CHANNELS, colorOf, type Channel } from './channels';
import type { Timeline } from './timeline';
import { Track, type Values } from './track';
import { rotateOf, scaleOf } from './transform-values';

export const FRAME = ['x', 'y', 'width', 'height'] as const;

/** The effects of a transition, which add to the node's own opacity, place and transforms. */
export type EffectName = 'fade' | 'slide' | 'move' | 'zoom' | 'turn' | 'dip';

export type TrackName = (typeof FRAME)[number] | keyof typeof CHANNELS | 'fontColor' | EffectName;

/** These change nothing of an element but its transform. */
const GLIDING: ReadonlySet<TrackName> = new Set([
  'x',
  'y',
  'scale',
  'rotate',
  'transform',
  'slide',
  'move',
  'zoom',
  'turn',
  'dip',
]);

type Present = Partial<Record<TrackName, Values>>;

function frameOf(node: Node, { x, y, width, height, slide, move }: Present): RectResult {
  return {
    x: (x?.[0] ?? node.x) + (slide?.[0] ?? 0) + (move?.[0] ?? 0),
    y: (y?.[0] ?? node.y) + (slide?.[1] ?? 0) + (move?.[1] ?? 0),
    width: Math.max(0, width?.[0] ?? node.width),
    height: Math.max(0, height?.[0] ?? node.height),
  };
}

function styleOf(own: Style, present: Present): Style {
  let style = own;
  for (const name in present) {
    const channel = CHANNELS[name as keyof typeof CHANNELS] as Channel | undefined;
    if (channel) style = { ...style, ...channel.write(present[name as TrackName] ?? []) };
  }
  return present.fade ? { ...style, opacity: style.opacity * clamp(present.fade[0] ?? 1, 0, 1) } : style;
}

function effectMatrix({ root }: Node, frame: RectResult, { zoom, turn, dip }: Present): Matrix | undefined {
  // A dip shrinks by its depth half way, and is whole at both ends.
  const dipped = dip && 1 - (dip[1] ?? 0) * (1 - Math.abs(2 * (dip[0] ?? 0) - 1));
  const scale = dipped === undefined ? zoom && scaleOf(zoom) : { x: dipped, y: dipped };
  return (scale ?? turn) && matrixFor({ scale, rotate: turn && rotateOf(turn) }, frame, root.units);
}

/** All that is animated of one node. */
export class Tracks {
  /** It is painted until the last of its tracks ends, with those that have ended at their last value. */
  leaving = false;
  /** When the last track ends that ever does. */
  until = -Infinity;
  private readonly tracks = new Map<TrackName, Track>();

  constructor(private readonly node: Node) {}

  /** Sends a value to `to`: from where it is if it is on its way, and otherwise from `from`. */
  send(name: TrackName, timeline: Timeline, leg: number, from: Values, to: Values): void {
    const running = this.tracks.get(name);
    const track =
      running?.timeline === timeline ? running : running?.handOver(timeline, this.node.root.clock.now);
    this.tracks.set(name, (track ?? new Track(timeline, from)).aim(leg, to));
  }

  stop(name: TrackName): void {
    if (this.tracks.delete(name)) this.node.root.repaint(this.node);
  }

  /** Runs `restart`, and stops every track that it does not send somewhere new. */
  replaceAll(restart: () => void): void {
    const before = new Map(this.tracks);
    restart();
    for (const [name, track] of before) if (this.tracks.get(name) === track) this.stop(name);
  }

  /** Gives the node its flight at a time. Returns false, and does nothing, once all is at rest. */
  show(now: number): boolean {
    const { node, tracks, leaving } = this;
    const present: Present = {};
    let [endless, glides] = [false, node.flight?.leaving === leaving];
    this.until = -Infinity;
    for (const [name, track] of tracks) {
      const { end } = track.timeline;
      glides &&= GLIDING.has(name);
      if (end === Infinity) endless = true;
      else this.until = Math.max(this.until, end);
      if (now < end || leaving) present[name] = track.at(now);
      else tracks.delete(name);
    }
    if (now >= this.until && (leaving || !endless)) return false;
    node.flight = this.flightOf(present);
    if (glides) node.root.glide(node);
    else node.root.repaint(node);
    return true;
  }

  private flightOf(present: Present): Flight {
    const { node, leaving } = this;
    const frame = frameOf(node, present);
    const style = styleOf(leaving ? { ...node.style, visibility: 'Visible' } : node.style, present);
    const [effect, own] = [effectMatrix(node, frame, present), matrixFor(style, frame, node.root.units)];
    const fontColor = present.fontColor && colorOf(present.fontColor);
    return { frame, style, matrix: (effect ?? own) && multiply(effect, own), fontColor, leaving };
  }
}
