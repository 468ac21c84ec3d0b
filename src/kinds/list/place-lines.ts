import { endOf, type LaidLine } from '../../items/lines';
import { measure } from '../../layout/measure';
import { roundEdge } from '../../layout/rounding';
import type { ScrollAxis } from '../../scroll/axis';
import { impose } from '../../tree/constraint';
import { StickyStyle } from '../../values/enums';
import { clamp, sum } from '../../values/numbers';
import type { GroupNode } from './list-item-group';
import type { ListLines } from './list-lines';
import type { Run } from './runs';
import { SectionPlacer } from './section-placer';

/** The most that a group's frame reaches beyond its laid-out lines, in pixels, so that a browser can paint it. */
const LONGEST_OVERHANG = 2 ** 20;

/** The outer box of a group in the content. Where its lines are not laid out, they are taken to be like the rest. */
function groupSpan(
  lines: ListLines,
  run: Run,
  group: GroupNode,
  laid: readonly LaidLine[],
  pitch: number,
): [number, number] {
  const [first, last] = [laid[0] as LaidLine, laid.at(-1) as LaidLine];
  const footer = run.line + run.lines - 1;
  const { gap } = lines.sectionOf(group);
  const body = laid.filter(({ line }) => line > run.line && line < footer);
  const step = body.length > 0 ? sum(body, (each) => each.length) / body.length + gap : pitch;
  // Whole pixels, or the group and the items in it would round apart.
  const unseen = (count: number): number =>
    count > 0 ? Math.min(LONGEST_OVERHANG, Math.round(count * step - (body.length > 0 ? 0 : gap))) : 0;
  return [
    first.line === run.line
      ? first.start
      : roundEdge(first.start - unseen(first.line - run.line - 1) - lines.capLength(group, 'header')),
    last.line === footer
      ? endOf(last)
      : endOf(last) + unseen(footer - 1 - last.line) + lines.capLength(group, 'footer'),
  ];
}

/** Measures a group and places what is in it. Returns where its outer box starts in the content. */
function placeGroup(
  lines: ListLines,
  axis: ScrollAxis,
  run: Run,
  group: GroupNode,
  laid: readonly LaidLine[],
  pitch: number,
): number {
  const [start, end] = groupSpan(lines, run, group, laid, pitch);
  const { inner } = measure(group, impose(lines.groupConstraint, lines.axis, end - start))[lines.axis];
  const [header, footer] = [lines.part(group, 'header'), lines.part(group, 'footer')];
  const [headerLength, footerLength] = [lines.outerOf(header), lines.outerOf(footer)];
  const top = start + lines.capLength(group, 'header') - headerLength;
  const slotFor = (at: number, outer: number): number =>
    axis.reversed ? inner - (at - top) - outer : at - top;
  const placer = new SectionPlacer(lines, lines.sectionOf(group), slotFor);

  // Both terms are rounded as they will be painted, so that a pinned part does not tremble.
  const { value, range } = axis.position;
  const scrolled = roundEdge(value) - roundEdge(start) - (top - start);
  const { sticky } = lines.node.attrs;
  if (header) {
    header.raised = (sticky & StickyStyle.Header) !== 0;
    const pinned = clamp(scrolled + lines.offsets[0], 0, inner - footerLength - headerLength);
    placer.add(header, top + (header.raised ? pinned : 0));
  }
  for (const each of laid) {
    placer.addLine(each, axis.position);
    const offset = each.line - run.line;
    if (offset > 1 && offset < run.lines - 1) placer.addDivider(each.start, each.line);
  }
  if (footer) {
    footer.raised = (sticky & StickyStyle.Footer) !== 0;
    const pinned = Math.max(headerLength, scrolled + range.viewport - lines.offsets[1] - footerLength);
    placer.add(footer, top + Math.min(inner - footerLength, footer.raised ? pinned : Infinity));
  }
  group.state.placements = placer.placements;
  group.state.dividers = placer.dividers;
  group.finished = false;
  return start;
}

/** Finds the place of every item and group on the lines that are laid out. */
export function placeLines(
  lines: ListLines,
  axis: ScrollAxis,
  laid: readonly LaidLine[],
  pitch: number,
): SectionPlacer {
  const placer = new SectionPlacer(lines, lines.own, (start, outer) => axis.slotFor(start, outer));
  for (let at = 0; at < laid.length; at++) {
    const first = laid[at] as LaidLine;
    const run = lines.runs.at(first.line);
    if (run.group) {
      const own = laid.slice(at, at + run.line + run.lines - first.line);
      placer.add(run.group, placeGroup(lines, axis, run, run.group, own, pitch));
      if (first.line === run.line && first.line > 0) placer.addDivider(first.start);
      at += own.length - 1;
    } else {
      placer.addLine(first, axis.position);
      if (first.line > 0) placer.addDivider(first.start, first.line);
    }
  }
  return placer;
}
