import { scrollableOf } from '../scroll/scrollable-of';
import { gesturesOf, type Need } from '../tree/bound-gesture';
import { ancestry, type Node } from '../tree/node';

/** What a browser may do with a finger, by the need that keeps it from that. */
const ACTIONS = [
  ['x', 'pan-x'],
  ['y', 'pan-y'],
  ['zoom', 'pinch-zoom'],
] as const;

const UNSELECTABLE = '-webkit-user-select:none;user-select:none;-webkit-touch-callout:none;';

function needsOf(node: Node): Need[] {
  const axes = scrollableOf(node)?.axes.filter((axis) => axis.interactive) ?? [];
  return [...axes.map((axis) => axis.dimension), ...gesturesOf(node).flatMap((each) => each.needs(node))];
}

/** What a node keeps from the browser. When that changes, so does the style of the scrolling containers inside it. */
export function touchNeedsOf(node: Node): string {
  return node.scrollable || node.listens ? needsOf(node).join() : '';
}

/** Keeps the browser away from the fingers that a node's scrolling and gestures need. */
export function touchCss(node: Node): string {
  if (!node.scrollable && !node.listens) return '';
  const own = needsOf(node);
  // A box that scrolls gives a finger back to the browser, whatever the elements around it say.
  const taken = node.scrollable ? ancestry(node).flatMap(needsOf) : own;
  if (taken.length === 0) return '';
  const left = ACTIONS.filter(([need]) => !taken.includes(need)).map(([, action]) => action);
  return `touch-action:${left.join(' ') || 'none'};${own.includes('press') ? UNSELECTABLE : ''}`;
}
