import { areaOf, type Area } from '../tree/area';
import { isLaidOut } from '../tree/geometry';
import { paintedFrame, visibleFrame } from '../tree/painted';
import type { Node } from '../tree/node';
import { sameValue } from '../values/equal';
import type { FrameRoot } from './root';

interface Seen {
  area: Area;
  ratio: number;
}

const NO_AREA: Area = { width: 0, height: 0, position: { x: 0, y: 0 }, globalPosition: { x: 0, y: 0 } };

function visibleRatio(node: Node): number {
  const { width, height } = visibleFrame(node);
  const whole = paintedFrame(node);
  return width * height === 0 ? 0 : (width * height) / (whole.width * whole.height);
}

/** A threshold of 0 is passed by any visible part, and the others on being reached. */
function reaches(ratio: number, threshold: number): boolean {
  return threshold === 0 ? ratio > 0 : ratio >= threshold - 1e-9;
}

/** Fires onAreaChange and onVisibleAreaChange. Only nodes that have one of them cost anything. */
export class AreaWatch {
  private readonly watched = new Map<Node, Seen>();

  constructor(private readonly root: FrameRoot) {}

  track(node: Node): void {
    const { connected, props } = node;
    if (!connected || (!props.onAreaChange && !props.onVisibleAreaChange)) this.watched.delete(node);
    else if (!this.watched.has(node)) this.watched.set(node, { area: NO_AREA, ratio: 0 });
  }

  check(): void {
    for (const [node, seen] of this.watched) {
      if (node.props.onAreaChange && isLaidOut(node)) this.checkArea(node, seen);
      if (node.props.onVisibleAreaChange) this.checkRatio(node, seen);
    }
  }

  private checkArea(node: Node, seen: Seen): void {
    const area = areaOf(node);
    if (sameValue(area, seen.area)) return;
    this.root.emit(node, 'onAreaChange', seen.area, area);
    seen.area = area;
  }

  private checkRatio(node: Node, seen: Seen): void {
    const ratio = visibleRatio(node);
    if (node.style.visibleAreaRatios.some((limit) => reaches(ratio, limit) !== reaches(seen.ratio, limit))) {
      this.root.emit(node, 'onVisibleAreaChange', ratio > seen.ratio, ratio);
    }
    seen.ratio = ratio;
  }
}
