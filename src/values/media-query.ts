/** What a media query can ask about. Sizes are in physical pixels. */
export interface Media {
  readonly width: number;
  readonly height: number;
  readonly density: number;
  readonly dark: boolean;
}

type Test = (media: Media) => boolean;

const SIZES: Readonly<Partial<Record<string, (media: Media) => number>>> = {
  width: ({ width }) => width,
  height: ({ height }) => height,
  'device-width': ({ width }) => width,
  'device-height': ({ height }) => height,
  resolution: ({ density }) => density,
};

const WORDS: Readonly<Partial<Record<string, (media: Media) => string>>> = {
  orientation: ({ width, height }) => (width > height ? 'landscape' : 'portrait'),
  'dark-mode': ({ dark }) => String(dark),
  'round-screen': () => 'false',
  'device-type': ({ width, height, density }) =>
    Math.min(width, height) / density >= 600 ? 'tablet' : 'phone',
};

const UNITS: Readonly<Partial<Record<string, number>>> = {
  '': 1,
  px: 1,
  dppx: 1,
  dpi: 1 / 96,
  dpcm: 2.54 / 96,
};

const COMPARISONS: Readonly<Partial<Record<string, (a: number, b: number) => boolean>>> = {
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  ':': (a, b) => a === b,
};

function own<Value>(table: Readonly<Partial<Record<string, Value>>>, name = ''): Value | undefined {
  return Object.hasOwn(table, name) ? table[name] : undefined;
}

function term(text = ''): ((media: Media) => number) | undefined {
  const [, digits, unit] = /^(\d*\.?\d+)([a-z]*)$/.exec(text) ?? [];
  if (digits === undefined) return own(SIZES, text);
  if (unit === 'vp') return ({ density }) => Number(digits) * density;
  const factor = own(UNITS, unit);
  return factor === undefined ? undefined : () => Number(digits) * factor;
}

function all(tests: readonly (Test | undefined)[]): Test | undefined {
  return tests.every((test) => !!test) ? (media) => tests.every((test) => test(media)) : undefined;
}

function feature(text: string): Test | undefined {
  if (text === 'screen') return () => true;
  const inner = /^\((.*)\)$/.exec(text)?.[1]?.replace(/\s+/g, '') ?? '';
  const parts = inner
    .replace(/^min-(.*):/, '$1>=')
    .replace(/^max-(.*):/, '$1<=')
    .split(/([<>]=?|:)/);
  const word = own(WORDS, parts[0]);
  if (word) return (media) => word(media) === parts[2]?.replace('default', 'phone');
  const pairs = Array.from({ length: (parts.length - 1) / 2 }, (_, at): Test | undefined => {
    const [left, compare, right] = [
      term(parts[2 * at]),
      own(COMPARISONS, parts[2 * at + 1]),
      term(parts[2 * at + 2]),
    ];
    return left && compare && right && ((media) => compare(left(media), right(media)));
  });
  return pairs.length > 0 ? all(pairs) : undefined;
}

/** Reads a query such as `(600vp <= width < 840vp) and (orientation: landscape)`. None if it is not valid. */
export function mediaQuery(query: string): Test | undefined {
  const choices = query.split(/,|\bor\b/).map((choice): Test | undefined => {
    const [, prefix, rest = ''] = /^\s*(?:(not|only)\s+)?(.*)$/s.exec(choice) ?? [];
    const test = all(rest.split(/\band\b/).map((each) => feature(each.trim())));
    return test && prefix === 'not' ? (media) => !test(media) : test;
  });
  return choices.every((test) => !!test) ? (media) => choices.some((test) => test(media)) : undefined;
}
