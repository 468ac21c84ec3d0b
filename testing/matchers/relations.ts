import { listed, printRect } from '../../src/inspect/wording';
import { intersect } from '../../src/tree/geometry';
import { currentRect } from '../../src/tree/painted';
import type { Node } from '../../src/tree/node';
import { describe, figure } from '../../src/values/describe';
import { printName } from '../print-tree';
import { numbersOf, Tolerance } from './arguments';
import { measuresOf, type Measure } from './measures';
import { partnerOf, subjectOf } from './subject';
import { placedVerdict, type Verdict } from './verdict';

function pairOf(matcher: string, received: unknown, other: unknown): readonly [Node, Node] {
  const subject = subjectOf(matcher, received);
  return [subject, partnerOf(matcher, other, subject)];
}

/** A matcher for one side. `own` is the subject's edge that faces the other's edge, `facing`. */
function beside(matcher: string, side: string, own: Measure, facing: Measure) {
  const sign = own === 'bottom' || own === 'right' ? 1 : -1;
  return (received: unknown, other: unknown, options?: unknown): Verdict => {
    const nodes = pairOf(matcher, received, other);
    const { gap, minGap, ...rest } = numbersOf(matcher, options, ['gap', 'minGap', 'tolerance'], 'gap');
    const tolerance = new Tolerance(matcher, rest);
    const [from, to] = [measuresOf(nodes[0])[own], measuresOf(nodes[1])[facing]];
    const actual = sign * (to - from);
    const wanted =
      (gap === undefined ? '' : ` with a gap of ${gap}`) +
      (minGap === undefined ? '' : ` by at least ${minGap}`);
    return placedVerdict(matcher, {
      pass: tolerance.atLeast(actual, minGap ?? gap ?? 0) && tolerance.same(actual, gap ?? actual),
      nodes,
      expected: `be ${side} ${printName(nodes[1])}${wanted}${tolerance.note}`,
      found: `a gap of ${figure(actual)}: its ${own} is at ${figure(from)}, and the other's ${facing} at ${figure(to)}`,
    });
  };
}

export const toBeAbove = beside('toBeAbove', 'above', 'bottom', 'top');
export const toBeBelow = beside('toBeBelow', 'below', 'top', 'bottom');
export const toBeLeftOf = beside('toBeLeftOf', 'left of', 'right', 'left');
export const toBeRightOf = beside('toBeRightOf', 'right of', 'left', 'right');

const LINES = ['left', 'right', 'top', 'bottom', 'centerX', 'centerY'] as const;

/** The lines that a name stands for. One of them has to be shared. */
function linesNamed(edge: unknown, rtl: boolean): readonly Measure[] {
  const name = typeof edge === 'string' ? edge.toLowerCase() : '';
  if (name === 'start' || name === 'end') return [(name === 'start') === rtl ? 'right' : 'left'];
  if (name === 'center') return ['centerX', 'centerY'];
  const line = LINES.find((each) => each.toLowerCase() === name);
  if (line) return [line];
  throw new TypeError(
    `toBeAlignedWith needs an edge out of ${LINES.join(', ')}, center, start and end, but got ${describe(edge)}.`,
  );
}

export function toBeAlignedWith(
  received: unknown,
  other: unknown,
  edges?: unknown,
  options?: unknown,
): Verdict {
  const matcher = 'toBeAlignedWith';
  const nodes = pairOf(matcher, received, other);
  const inObject = typeof edges === 'object' && edges !== null && !Array.isArray(edges);
  const { edge, ...rest } = inObject ? (edges as { edge?: unknown }) : { edge: edges };
  const tolerance = new Tolerance(matcher, options ?? rest);
  const names: unknown[] = edge === undefined ? [] : [edge].flat();
  const demands = names.length > 0 ? names.map((name) => linesNamed(name, nodes[0].rtl)) : [LINES];
  const [own, theirs] = [measuresOf(nodes[0]), measuresOf(nodes[1])];
  const compare = (line: Measure): string => `${line} ${figure(own[line])} against ${figure(theirs[line])}`;
  return placedVerdict(matcher, {
    pass: demands.every((lines) => lines.some((line) => tolerance.same(own[line], theirs[line]))),
    nodes,
    expected: `be aligned with ${printName(nodes[1])} at ${listed(names.map(String)) || 'an edge or centre line'}${tolerance.note}`,
    found: demands.flat().map(compare).join(', '),
  });
}

export function toBeInside(received: unknown, other: unknown, options?: unknown): Verdict {
  const matcher = 'toBeInside';
  const nodes = pairOf(matcher, received, other);
  const tolerance = new Tolerance(matcher, options);
  const [inner, outer] = [measuresOf(nodes[0]), measuresOf(nodes[1])];
  const outside = Object.entries({
    left: inner.left - outer.left,
    top: inner.top - outer.top,
    right: outer.right - inner.right,
    bottom: outer.bottom - inner.bottom,
  }).flatMap(([side, room]) => (tolerance.atLeast(room, 0) ? [] : [`${figure(-room)} at the ${side}`]));
  return placedVerdict(matcher, {
    pass: outside.length === 0,
    nodes,
    expected: `be inside ${printName(nodes[1])}${tolerance.note}`,
    found:
      outside.length > 0
        ? `it sticks out by ${listed(outside)}`
        : `${printRect(inner)} is within ${printRect(outer)}`,
  });
}

export function toOverlap(received: unknown, other: unknown, options?: unknown): Verdict {
  const matcher = 'toOverlap';
  const nodes = pairOf(matcher, received, other);
  const tolerance = new Tolerance(matcher, options);
  const [own, theirs] = [currentRect(nodes[0]), currentRect(nodes[1])];
  const shared = intersect(own, theirs);
  return placedVerdict(matcher, {
    pass: !tolerance.same(shared.width, 0) && !tolerance.same(shared.height, 0),
    nodes,
    expected: `overlap ${printName(nodes[1])}${tolerance.note}`,
    found:
      shared.width * shared.height > 0
        ? `they share ${printRect(shared)}`
        : `${printRect(own)} and ${printRect(theirs)} share no area`,
  });
}
