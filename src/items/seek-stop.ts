import { inDocumentOrder, isTabStop } from '../input/focusable';
import type { ScrollAxis } from '../scroll/axis';
import { jump, jumpBy, spanInViewport } from '../scroll/jump';
import { scrollableOf } from '../scroll/scrollable-of';
import { ancestry, type Node } from '../tree/node';

/** How many viewports of items with nothing to focus the Tab key looks through, before it leaves their container. */
const MOST_PAGES = 20;

/** Embedded content may hold a stop, which only the browser can tell. */
function stopAfter(container: Node, from: Node, direction: 1 | -1): Node | undefined {
  const nodes = inDocumentOrder(container).slice(1);
  if (direction < 0) nodes.reverse();
  return nodes.slice(nodes.indexOf(from) + 1).find((node) => isTabStop(node) || node.kind.embed);
}

function scrollToStop(axis: ScrollAxis, from: Node, direction: 1 | -1): Node | undefined {
  const { position, owner, root } = axis;
  const start = position.value - position.corrected;
  const forward = direction * axis.sign;
  for (let page = 0; page < MOST_PAGES && position.room(direction) !== 0; page++) {
    jumpBy(axis, forward * position.range.viewport);
    root.pipeline.refresh();
    const stop = stopAfter(owner.node, from, direction);
    if (!stop) continue;
    // It comes to lie at the edge by which it entered, as if it had been there all along.
    const [near, far] = spanInViewport(axis, stop);
    jumpBy(axis, forward > 0 ? far - position.range.viewport : near);
    return stop;
  }
  const offset = start + position.corrected;
  if (offset !== position.value) jump(axis, { offset, absolute: false });
  root.pipeline.refresh();
  return undefined;
}

/**
 * The next stop of the Tab key, if that is in an item which has no place yet, and so is scrolled to.
 * `from` has to stay mounted meanwhile.
 */
export function seekStop(from: Node, direction: 1 | -1): Node | undefined {
  for (const container of ancestry(from).slice(1)) {
    const { axes: [axis] = [], content } = scrollableOf(container) ?? {};
    if (!axis || !content?.indexed) continue;
    if (stopAfter(container, from, direction)) return undefined;
    const stop = scrollToStop(axis, from, direction);
    if (stop) return stop;
  }
  return undefined;
}
