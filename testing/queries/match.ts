/** A string matches the whole value. Text is trimmed first, and its runs of white space become one space. */
export type Matcher = string | RegExp | ((value: string) => boolean);

export function matches(value: string | undefined, matcher: Matcher): boolean {
  if (value === undefined) return false;
  if (typeof matcher === 'function') return matcher(value);
  return typeof matcher === 'string' ? value === matcher : value.search(matcher) >= 0;
}

export function normalised(text: string): string {
  return text.trim().replace(/\s+/g, ' ');
}

export function printMatcher(matcher: Matcher): string {
  return typeof matcher === 'string' ? JSON.stringify(matcher) : String(matcher);
}
