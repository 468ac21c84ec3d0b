/** The name of our side in every comparison. */
export const OURS = 'react-arkui';

export const ms = (value: number): string => `${value.toFixed(value < 1 ? 3 : value < 100 ? 1 : 0)} ms`;
export const kB = (bytes: number): string => `${(bytes / 1000).toFixed(bytes < 10_000 ? 2 : 1)} kB`;

/** Prints past `console`, which Jest decorates. */
export function print(line: string): void {
  process.stdout.write(`  ${line}\n`);
}

export function printFigure(label: string, figure: string, remark = ''): void {
  print(`  ${label.padEnd(46)}${figure.padStart(12)}  ${remark}`.trimEnd());
}

export function verdict(value: number, limit: number, format: (value: number) => string = String): string {
  return `target ≤ ${format(limit)}: ${value <= limit ? 'met' : 'MISSED'}`;
}

/** Prints every side's time, and ours as a share of the best peer's. */
export function printComparison(work: string, times: Record<string, number>, target?: number): void {
  const { [OURS]: ours = NaN, ...peers } = times;
  const ratio = ours / Math.min(...Object.values(peers));
  print(work);
  for (const [side, value] of Object.entries(times)) printFigure(side, ms(value));
  printFigure(
    'ratio',
    ratio.toFixed(ratio < 0.2 ? 3 : 2),
    target === undefined ? '' : verdict(ratio, target),
  );
}
