import { leadOf } from '../../layout/alignment';
import type { Dimension } from '../../tree/constraint';
import type { Node } from '../../tree/node';

/** The anchor that stands for the container's inner box. */
export const CONTAINER = '__container__';

/** Puts a line of the child on a line of its anchor. A line is 0 for the start, 0.5 the middle, 1 the end. */
export interface Rule {
  readonly own: number;
  readonly anchor: string;
  readonly line: number;
}

/** A child's rules on one axis, in the order in which they count. */
export function rulesOf(child: Node, axis: Dimension): Rule[] {
  const all = child.style.alignRules;
  if (!all) return [];
  const given =
    axis === 'x'
      ? [all.start ?? all.left, all.middle, all.end ?? all.right]
      : [all.top, all.center, all.bottom];
  return given.flatMap((rule, rank) =>
    rule?.anchor === undefined
      ? []
      : [{ own: rank / 2, anchor: rule.anchor, line: leadOf(rule.align ?? 'Start') }],
  );
}

export function biasOf(child: Node, axis: Dimension): number {
  return child.style.alignRules?.bias?.[axis === 'x' ? 'horizontal' : 'vertical'] ?? 0.5;
}
