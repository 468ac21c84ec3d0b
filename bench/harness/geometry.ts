import type { RectResult } from 'react-arkui';

/** A rectangle, with the text in it where that tells it from its neighbours. */
export interface Shape extends RectResult {
  readonly text?: string;
}

/** The engines snap to pixels by different rules. */
const TOLERANCE = 1;

const MEASURES = ['x', 'y', 'width', 'height'] as const;

/** Throws unless a peer laid out what we did, since times for different work say nothing. */
export function assertSameGeometry(peer: string, ours: readonly Shape[], theirs: readonly Shape[]): void {
  if (ours.length === 0 || ours.length !== theirs.length)
    throw new Error(`We laid out ${ours.length} rectangles, and ${peer} ${theirs.length}.`);
  ours.forEach((shape, index) => {
    const other = theirs[index];
    const same =
      other !== undefined &&
      shape.text === other.text &&
      MEASURES.every((measure) => Math.abs(shape[measure] - other[measure]) <= TOLERANCE);
    if (!same)
      throw new Error(
        `Rectangle ${index} is ${JSON.stringify(shape)}, but in ${peer} ${JSON.stringify(other)}.`,
      );
  });
}
