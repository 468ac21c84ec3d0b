// Past an edge, a finger loses its effect by the factor e for each `length / resistance` pixels, up to `length`.

/** How much of a finger's speed is left at a distance past the edge. */
export function giveAt(over: number, length: number, resistance: number): number {
  return Math.exp(-resistance * Math.min(1, Math.abs(over) / length));
}

/**
 * The distance past the edge after a finger has moved by `delta`, and the part of `delta` that is left if that
 * brings it back to 0. The damping is integrated, so the number of events does not matter.
 */
export function stretch(
  over: number,
  delta: number,
  length: number,
  resistance: number,
): readonly [over: number, left: number] {
  const side = Math.sign(over || delta);
  const share = Math.abs(over) / length;
  const steepest = Math.exp(resistance);
  const pull = Math.expm1(resistance * Math.min(1, share)) / resistance + Math.max(0, share - 1) * steepest;
  const next = pull + (side * delta) / length;
  if (next <= 0) return [0, side * next * length];
  const curved = Math.min(next, (steepest - 1) / resistance);
  return [side * length * (Math.log1p(resistance * curved) / resistance + (next - curved) / steepest), 0];
}
