import { windowFrame, type Point } from '../tree/geometry';
import type { KindSpec } from '../tree/kind';
import type { Node } from '../tree/node';
import type { Contact, Recogniser } from '../tree/recogniser';
import type { ScrollAxis } from './axis';
import { contentDrag } from './drag';
import { pressKey } from './keys';
import { scrollableOf } from './scrollable-of';
import { createScroller } from './scroller';
import { thumbDrag } from './thumb';

function thumbAt(node: Node, point: Point): ScrollAxis | undefined {
  const frame = windowFrame(node);
  const local = { x: point.x - frame.x, y: point.y - frame.y };
  return scrollableOf(node)?.axes.find((axis) => axis.interactive && axis.bar.touches(local));
}

export function scrollRecognisers(node: Node, contact: Contact): Recogniser[] {
  const scrollable = scrollableOf(node);
  if (!scrollable) return [];
  const axis = thumbAt(node, contact.down);
  const grabbed = axis?.bar.isShown(scrollable.content.options().scrollBar) || contact.down.type === 'mouse';
  if (axis && grabbed)
    return [thumbDrag(axis, contact, axis.bar.length - axis.bar.thumb(axis.bar.length).length)];
  const drag = contentDrag(scrollable, contact);
  return drag ? [drag] : [];
}

/** The hooks that every scrolling kind has. Its `createState` must give the node a Scrollable. */
export const SCROLLING = {
  clips: true,
  createHandle(node) {
    const scrollable = scrollableOf(node);
    return scrollable ? createScroller(scrollable) : {};
  },
  dispose: (node) => scrollableOf(node)?.dispose(),
  marks: (node) => scrollableOf(node)?.marks() ?? [],
  semantics: (node) => ({
    tabindex: scrollableOf(node)?.axes.some((axis) => axis.overflows && axis.interactive) ? 0 : undefined,
  }),
  recognisers: scrollRecognisers,
  hover(node, point) {
    const hovered = point && thumbAt(node, point);
    for (const axis of scrollableOf(node)?.axes ?? []) axis.bar.setHovered(axis === hovered);
  },
  press(node, key) {
    const scrollable = scrollableOf(node);
    return scrollable !== undefined && pressKey(scrollable, key);
  },
} satisfies Partial<KindSpec<unknown, unknown>>;
