import { printRect } from '../../src/inspect/wording';
import { scrollableOf } from '../../src/scroll/scrollable-of';
import { clips, toVp } from '../../src/tree/geometry';
import { currentRect, paintedFrame, visibleFrame } from '../../src/tree/painted';
import { ancestry, type Node } from '../../src/tree/node';
import { describe, figure } from '../../src/values/describe';
import { EPSILON } from '../../src/values/numbers';
import { numbersOf, Tolerance } from './arguments';
import { MEASURES, measuresOf } from './measures';
import { subjectOf } from './subject';
import { placedVerdict, verdict, type Outcome, type Verdict } from './verdict';

/** Compares the numbers that were given with those of the same names. */
function compare<Name extends string>(
  matcher: string,
  wanted: Partial<Record<Name, number>>,
  actual: Readonly<Record<Name, number>>,
  tolerance: Tolerance,
): Omit<Outcome, 'nodes'> {
  const entries = Object.entries(wanted) as [Name, number][];
  if (entries.length === 0) throw new TypeError(`${matcher} needs at least one value to compare.`);
  const print = (valueOf: (name: Name, value: number) => number | string): string =>
    `{ ${entries.map(([name, value]) => `${name}: ${valueOf(name, value)}`).join(', ')} }`;
  return {
    pass: entries.every(([name, value]) => tolerance.same(actual[name], value)),
    expected: print((_name, value) => value) + tolerance.note,
    found: print((name) => figure(actual[name])),
  };
}

export function toHaveRect(received: unknown, rect: unknown, options?: unknown): Verdict {
  const matcher = 'toHaveRect';
  const node = subjectOf(matcher, received);
  const { tolerance, ...wanted } = numbersOf(matcher, rect, [...MEASURES, 'tolerance']);
  const outcome = compare(matcher, wanted, measuresOf(node), new Tolerance(matcher, options ?? tolerance));
  return verdict(matcher, { ...outcome, nodes: [node], expected: `have the rectangle ${outcome.expected}` });
}

export function toHaveScrollOffset(received: unknown, offset: unknown, options?: unknown): Verdict {
  const matcher = 'toHaveScrollOffset';
  const node = subjectOf(matcher, received);
  const scrollable = scrollableOf(node);
  if (!scrollable) {
    const around = ancestry(node).find((at) => at.scrollable);
    const hint = around ? ` Did you mean the ${around.label} around it?` : '';
    throw new TypeError(`${matcher} needs a component that scrolls, but got ${node.label}.${hint}`);
  }
  const [x = 0, y = 0] = (['x', 'y'] as const).map((axis) =>
    toVp(node, scrollable.axis(axis)?.position.reported ?? 0),
  );
  const main = scrollable.axes.at(-1)?.dimension ?? 'y';
  const wanted = numbersOf(matcher, offset, ['x', 'y', 'xOffset', 'yOffset'], main);
  const outcome = compare(matcher, wanted, { x, y, xOffset: x, yOffset: y }, new Tolerance(matcher, options));
  return verdict(matcher, {
    ...outcome,
    nodes: [node],
    expected: `have the scroll offset ${outcome.expected}`,
  });
}

export function toBeInViewport(received: unknown, options?: unknown): Verdict {
  const matcher = 'toBeInViewport';
  const node = subjectOf(matcher, received);
  const { ratio = 0 } = numbersOf(matcher, options, ['ratio'], 'ratio');
  if (ratio < 0 || ratio > 1) throw new TypeError(`${matcher} needs a ratio from 0 to 1, but got ${ratio}.`);
  const [seen, whole] = [visibleFrame(node), paintedFrame(node)];
  const share = (seen.width * seen.height) / (whole.width * whole.height) || 0;
  const hidden = ancestry(node).find((at) => at.style.visibility !== 'Visible');
  return placedVerdict(matcher, {
    pass: share > 0 && share >= ratio - 1e-9,
    nodes: [node],
    expected: `be in the viewport${ratio > 0 ? ` by at least ${figure(100 * ratio)}%` : ''}`,
    found: hidden
      ? `${hidden.label} has visibility ${hidden.style.visibility}`
      : `${figure(100 * share)}% of ${printRect(currentRect(node))} is in view`,
  });
}

/** Whether the node's own clip cuts into a line. */
function clipsText(node: Node): boolean {
  const block = node.kind.text?.(node);
  if (!block || !clips(node)) return false;
  const { width, height } = block.paragraph;
  return block.x + width > node.width + 1 + EPSILON || block.y + height > node.height + 1 + EPSILON;
}

export function toBeTruncated(received: unknown): Verdict {
  const matcher = 'toBeTruncated';
  const subject = subjectOf(matcher, received);
  const node = subject.kind.inline ? (subject.container ?? subject) : subject;
  if (!node.kind.holdsText)
    throw new TypeError(`${matcher} needs a component with text, such as a <Text>, but got ${node.label}.`);
  const paragraph = node.kind.text?.(node)?.paragraph;
  const lines = paragraph?.lines.map((line) => line.fragments.map(({ text }) => text).join('')) ?? [];
  const cut = clipsText(node);
  const pass = cut || paragraph?.truncated === true;
  return placedVerdict(matcher, {
    pass,
    nodes: [node],
    expected: 'be truncated',
    found: cut
      ? `it clips its lines, ${describe(lines)}`
      : `it shows ${pass ? 'only' : 'all of it, as'} ${describe(lines)}`,
  });
}
