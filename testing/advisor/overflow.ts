import { mainAxisOf } from '../../src/inspect/imposed';
import { inVp, listed, SIZE_NAMES } from '../../src/inspect/wording';
import { boxOf } from '../../src/layout/measure';
import { scrollableOf } from '../../src/scroll/scrollable-of';
import { AXES, type Dimension } from '../../src/tree/constraint';
import { clips } from '../../src/tree/geometry';
import { ancestry, type Node } from '../../src/tree/node';
import { shownUnder, type Finding } from './finding';

/** Rounding alone can put an edge this many pixels outside. */
const SLACK = 1;

const EDGES = { x: ['left', 'right'], y: ['top', 'bottom'] } as const;

/** Whether the app itself has said where the node goes on this axis, so that it may stick out. */
function isPlacedByHand(node: Node, container: Node, axis: Dimension): boolean {
  const { position, offset, translate, markAnchor, alignRules } = node.style;
  const { margin } = boxOf(node)[axis];
  if (position || offset || translate || markAnchor || margin.start < 0 || margin.end < 0) return true;
  if (container.kind.name === 'CustomLayout') return true;
  const size = SIZE_NAMES[axis];
  return (
    container.kind.name === 'RelativeContainer' && alignRules !== undefined && node[size] <= container[size]
  );
}

/** Whether the container is there to show part of something longer. */
function pansAlong(container: Node, axis: Dimension): boolean {
  const scrollable = scrollableOf(container) ?? (container.kind.lazy && scrollableOf(container.container));
  if (container.kind.name === 'Scroll' && container.scrollable?.axes.length === 0) return true;
  return (
    Boolean(scrollable && scrollable.axis(axis)) ||
    /^(Swiper|ScrollBar|Tabs\.Pages)$/.test(container.kind.name)
  );
}

/** How far a rectangle at `start` lies beyond each end of a container, in pixels. */
function excess(start: number, node: Node, container: Node, axis: Dimension): readonly number[] {
  const size = SIZE_NAMES[axis];
  return [-start, start + node[size] - container[size]];
}

/** `clip` is how a picture or a shape is cropped on purpose. Nobody means to crop text or a control. */
function losesContent(child: Node, container: Node, axis: Dimension): boolean {
  const size = SIZE_NAMES[axis];
  if (child[axis] >= container[size] || child[axis] + child[size] <= 0) return true;
  return shownUnder(child).some((node) => {
    if (!node.kind.holdsText && !node.kind.field) return false;
    const path = ancestry(node);
    const start = path.slice(0, path.indexOf(container)).reduce((total, at) => total + at[axis], 0);
    return excess(start, node, container, axis).some((px) => px > SLACK);
  });
}

function mendFor(container: Node, axis: Dimension): string {
  const size = SIZE_NAMES[axis];
  const ways = [`Reduce its ${size} or margin`];
  if (container.container) ways.push(`give the ${container.kind.name} more ${size}`);
  if (mainAxisOf(container) === axis) ways.push('let a child yield with layoutWeight or flexShrink');
  return `${ways.join(', ')}, or put the content in a Scroll.`;
}

function childOverflow(node: Node, container: Node): Finding[] {
  const axes = AXES.filter(
    (axis) =>
      excess(node[axis], node, container, axis).some((px) => px > SLACK) &&
      !pansAlong(container, axis) &&
      !isPlacedByHand(node, container, axis) &&
      (!container.style.clip || losesContent(node, container, axis)),
  );
  if (!axes[0]) return [];
  const amounts = axes.flatMap((axis) =>
    excess(node[axis], node, container, axis).flatMap((px, end) =>
      px > SLACK ? [`${inVp(node, px)} at the ${EDGES[axis][end]}`] : [],
    ),
  );
  const around = container.container ? `its ${container.kind.name}` : 'the window';
  const cut = clips(container);
  return [
    {
      rule: cut ? 'clipped' : 'overflow',
      node,
      message: `This ${node.kind.name} overflows ${around} by ${listed(amounts)}${cut ? ', and is clipped' : ''}.`,
      mend: mendFor(container, axes[0]),
    },
  ];
}

/** A line is taller than its glyphs, so only the better part of one counts. */
function textOverflow(node: Node): Finding[] {
  const block = node.kind.name === 'Text' ? node.kind.text?.(node) : undefined;
  const last = block?.paragraph.lines.at(-1);
  const beyond = block ? block.y + block.paragraph.height - node.height : 0;
  if (!last || beyond <= last.height / 2) return [];
  const cut = clips(node);
  return [
    {
      rule: cut ? 'clipped' : 'overflow',
      node,
      message: `The lines of this Text overflow it by ${inVp(node, beyond)} at the bottom${cut ? ', and are clipped' : ''}.`,
      mend: 'Give it more room, or set maxLines with a textOverflow of Ellipsis.',
    },
  ];
}

function isSeen(node: Node): boolean {
  return (
    node.width > 0 &&
    node.height > 0 &&
    ancestry(node).every(({ style }) => style.visibility === 'Visible' && style.opacity > 0)
  );
}

/** Children and text that stick out of their container without having been put there. */
export function overflows(nodes: readonly Node[]): Finding[] {
  return nodes
    .flatMap((node) => [
      ...(node.container ? childOverflow(node, node.container) : []),
      ...textOverflow(node),
    ])
    .filter(({ node }) => isSeen(node));
}
