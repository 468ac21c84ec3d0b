import type { Strip } from '../../items/strip';
import type { ScrollAxis } from '../../scroll/axis';
import type { Destination, SnapIntent } from '../../scroll/content';
import { choosePoint, SNAP_LINES } from '../../scroll/snap';
import { clamp, EPSILON } from '../../values/numbers';
import type { ListLines } from './list-lines';

/** The item whose start, centre or end is nearest to where a fling would stop. */
export function snapToItem(
  lines: ListLines,
  strip: Strip,
  axis: ScrollAxis,
  intent: SnapIntent,
): Destination | undefined {
  if (lines.count === 0) return undefined;
  const { attrs } = lines.node;
  const { position, motion } = axis;
  const aim = ((intent.step === 0 ? undefined : motion?.target?.()) ?? position.offset) + intent.travel;
  if (intent.step === 0 && (aim <= EPSILON || aim >= position.range.distance - EPSILON)) return undefined;

  const lead = SNAP_LINES[attrs.scrollSnapAlign];
  const [before, after] = attrs.scrollSnapAlign === 'CENTER' ? [0, 0] : lines.offsets;
  const pointOf = (line: number): number => {
    const [start, end] = strip.spanOf(lines, [line, line]);
    const { viewport, distance } = position.range;
    return clamp(start - before + lead * (end + after - start + before - viewport), 0, distance);
  };
  const near = strip.lineAt(lines, aim + lead * position.range.viewport);
  const candidates = [-2, -1, 0, 1, 2].map((step) => clamp(near + step, 0, lines.count - 1));
  const point = choosePoint(candidates.map(pointOf), aim, intent.step);
  const line = candidates.find((each) => pointOf(each) === point);
  return line === undefined ? undefined : { offset: () => pointOf(line) };
}
