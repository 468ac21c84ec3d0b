import { clips, contains, contentClip, type Point } from '../tree/geometry';
import { paintOrder, type Node } from '../tree/node';
import { paintedBox, pointIn } from '../tree/painted';
import { spanRects } from '../tree/text-block';
import { isClickable } from './events';
import { respondsAt } from './response-region';

/** Whether what lies under a node, or also what lies around it, can still be hit. */
type Outcome = 'passes' | 'covers' | 'blocks';

function spanAt(node: Node, point: Point): Node | undefined {
  const block = node.first && node.kind.text?.(node);
  if (!block) return undefined;
  return [...spanRects(block, node.rtl)].find(([, rects]) =>
    rects.some((rect) => contains(rect, point)),
  )?.[0];
}

/** `x` and `y` are from the corner of the node's frame. */
function visit(node: Node, x: number, y: number, path: Node[]): Outcome {
  const { enabled, visibility, hitTestBehavior: mode } = node.style;
  const { width, height } = paintedBox(node);
  const inFrame = x >= 0 && x < width && y >= 0 && y < height;
  const inside = node.style.responseRegion ? respondsAt(node, { x, y }) : inFrame;
  const reachesChildren = inFrame || (node.shown.length > 0 && !clips(node));
  if (visibility !== 'Visible' || node.inert || !node.connected || !(inside || reachesChildren))
    return 'passes';
  // A disabled control still takes the click, so that it does not land on something else.
  if (!enabled && !(inside && isClickable(node))) return 'passes';

  const hitsBefore = path.length;
  let covered = false;
  const clip = contentClip(node);
  if (enabled && reachesChildren && mode !== 'Block' && (!clip || contains(clip, { x, y }))) {
    const shift = node.scrollable?.shift;
    const children = paintOrder(node);
    for (let index = children.length - 1; index >= 0 && !covered; index--) {
      const child = children[index];
      const point = child && pointIn(child, { x, y }, shift);
      const outcome = point && visit(child, point.x, point.y, path);
      if (outcome === 'blocks') return outcome;
      covered = outcome === 'covers';
    }
    const span = inside ? spanAt(node, { x, y }) : undefined;
    if (span) path.push(span);
  }

  if (mode === 'None') return covered ? 'covers' : 'passes';
  if (!inside && path.length === hitsBefore) return 'passes';
  path.push(node);
  if (mode === 'Block') return 'blocks';
  return mode === 'Transparent' || !(inside || covered) ? 'passes' : 'covers';
}

/** The components that respond at a point of the window: innermost first, and topmost first among siblings. */
export function hitTest(page: Node, { x, y }: Point): Node[] {
  const path: Node[] = [];
  visit(page, x, y, path);
  return path;
}
