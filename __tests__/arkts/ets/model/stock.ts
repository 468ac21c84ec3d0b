export enum Level {
  Low,
  Full,
}

export function levelOf(count: number): Level {
  if (count < 0) throw new RangeError('A count cannot be negative.');
  return count < 3 ? Level.Low : Level.Full;
}
