import type { ScrollAxis } from '../../scroll/axis';
import type { Node } from '../../tree/node';
import { EPSILON } from '../../values/numbers';
import type { Gate, Pager } from '../swiper/pager';

/** Asks `onContentWillChange` before another page shows. A drag asks once about each page. */
export class ContentGate implements Gate {
  private readonly answers = new Map<number, boolean>();

  constructor(
    private readonly pager: Pager,
    private readonly tabs: () => Node,
  ) {}

  allows(index: number): boolean {
    const tabs = this.tabs();
    return (
      this.answers.get(index) ??
      tabs.root.call(tabs, 'onContentWillChange', this.pager.index, index) !== false
    );
  }

  permit(axis: ScrollAxis, delta: number): number {
    const { pager, answers } = this;
    const { lines, line: current } = pager;
    // A turn has asked about its target, and only passes the pages before that.
    if (axis.motion || delta === 0 || !lines || !this.tabs().props.onContentWillChange) return delta;
    const direction = Math.sign(delta);
    const { offset } = axis.position;
    for (let line = current; line + direction >= 0 && line + direction <= lines.lastStop; line += direction) {
      const room = direction * (pager.offsetOf(line, axis) - offset);
      if (room >= Math.abs(delta) - EPSILON) break;
      const index = lines.indexOf(line + direction);
      answers.set(index, this.allows(index));
      if (!answers.get(index)) return direction * Math.max(0, room);
    }
    return delta;
  }

  forget(): void {
    this.answers.clear();
  }
}
