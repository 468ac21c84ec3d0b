import { borderOf } from '../layout/box-model';
import { boxOf } from '../layout/measure';
import type { Ends } from '../tree/box';
import { AXES, type Dimension } from '../tree/constraint';
import { isLaidOut, rectInVp, windowFrame } from '../tree/geometry';
import { ancestry, type Node } from '../tree/node';
import { mainAxisOf } from './imposed';
import { sizeRule } from './size-rule';
import { inVp, nameOf, printRect, SIZE_NAMES } from './wording';

export interface Explanation {
  /** The component and its rectangle. */
  readonly title: string;
  readonly facts: readonly (readonly [topic: string, text: string])[];
}

function whyLeftOut(node: Node): string {
  if (!node.connected) return 'it has been unmounted';
  const outermost = ancestry(node).reduce((found, at) => (isLaidOut(at) ? found : at));
  const { container, style } = outermost;
  const subject = outermost === node ? 'it' : `${outermost.label} around it`;
  if (style.visibility === 'None') return `${subject} has visibility None`;
  if (!container?.children.includes(outermost)) return `${subject} is hidden by Suspense or Activity`;
  if (container.scrollable ? container.scrollable.axes.length > 0 : container.kind.lazy)
    return `${subject} is out of view in ${container.label}`;
  if (!mainAxisOf(container)) return `${nameOf(container)} gave ${subject} no place`;
  return container.children.some((child) => child.style.displayPriority > style.displayPriority)
    ? `${container.label} has no room for ${subject} at displayPriority ${style.displayPriority}`
    : `${container.label} shrank ${subject} to nothing`;
}

function offer(node: Node, axis: Dimension): string {
  const { min, max, imposed } = boxOf(node)[axis].limits;
  if (imposed !== undefined) return `exactly ${inVp(node, imposed)}`;
  if (max < Infinity) return `${inVp(node, min)} to ${inVp(node, max)}`;
  return min > 0 ? `at least ${inVp(node, min)}` : 'unbounded';
}

function sizeFact(node: Node, axis: Dimension): string {
  const exact = inVp(node, boxOf(node)[axis].size);
  const painted = inVp(node, node[SIZE_NAMES[axis]]);
  return `${painted}: ${sizeRule(node, axis)}${exact === painted ? '' : `; rounded to pixels from ${exact}`}`;
}

function spacingFacts(node: Node): Explanation['facts'] {
  const { x, y } = boxOf(node);
  const border = borderOf(node);
  const fact = (topic: string, horizontal: Ends, vertical: Ends): Explanation['facts'] => {
    const sides = Object.entries({
      top: vertical.start,
      right: horizontal.end,
      bottom: vertical.end,
      left: horizontal.start,
    }).filter(([, px]) => px !== 0);
    if (sides.length === 0) return [];
    const even = sides.length === 4 && sides.every(([, px]) => px === vertical.start);
    const each = sides.map(([side, px]) => `${side} ${inVp(node, px)}`);
    return [[topic, even ? inVp(node, vertical.start) : each.join(', ')]];
  };
  return [
    ...fact('margin', x.margin, y.margin),
    ...fact('border', border.x, border.y),
    ...fact('padding', x.padding, y.padding),
  ];
}

/** Why a node has its size, as of the last layout. */
export function explain(node: Node): Explanation {
  if (!isLaidOut(node)) return { title: node.label, facts: [['not laid out', whyLeftOut(node)]] };
  const title = `${node.label} ${printRect(rectInVp(node, windowFrame(node)))}`;
  const from = nameOf(node.container ?? node);
  if (node.kind.inline) return { title, facts: [['size', `the box around its glyphs in ${from}`]] };

  const offers = AXES.map((axis) => `${SIZE_NAMES[axis]} ${offer(node, axis)}`);
  return {
    title,
    facts: [
      ['constraint', `${offers.join(', ')}, from ${from}`],
      ...AXES.map((axis) => [SIZE_NAMES[axis], sizeFact(node, axis)] as const),
      ...spacingFacts(node),
    ],
  };
}

export function printExplanation({ title, facts }: Explanation): string {
  const column = Math.max(...facts.map(([topic]) => topic.length));
  return [title, ...facts.map(([topic, text]) => `  ${topic.padEnd(column)}  ${text}`)].join('\n');
}
