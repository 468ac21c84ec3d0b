const LONGEST = 80;

function stringify(value: unknown, depth: number): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, LONGEST));
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (depth === 0) return '…';
  const inner = (entry: unknown): string => stringify(entry, depth - 1);
  if (Array.isArray(value)) return `[${value.slice(0, LONGEST).map(inner).join(', ')}]`;
  const entries = Object.entries(value).filter(([, entry]) => entry !== undefined);
  return `{ ${entries.map(([key, entry]) => `${key}: ${inner(entry)}`).join(', ')} }`;
}

/** Any value, cyclic or huge, as a short piece of a message. */
export function describe(value: unknown): string {
  const text = stringify(value, 3);
  return text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text;
}

/** How a warning names the value that stands in for an invalid one. */
export function describeDefault(fallback: unknown): string {
  return fallback === undefined || fallback === null ? 'the default' : `the default, ${describe(fallback)}`;
}

/** The end of a warning: a parser's reasons, and then its repairs, or what replaced the whole value. */
export function describeOutcome(notes: readonly string[], replacement: string | false): string {
  const distinct = [...new Set(notes)];
  const reasons = distinct.filter((note) => note.endsWith('.'));
  const repairs = distinct.filter((note) => !note.endsWith('.'));
  return [...reasons, `It uses ${replacement || repairs.join(' and ')}.`].join(' ');
}

/** A number to two decimals at most. */
export function figure(value: number): string {
  return String(Number(value.toFixed(2)));
}
