import { color } from '../../src/values/color';
import { warn } from './window';

/** The number by which a device tells each type of resource. */
const TYPES: Readonly<Record<string, number>> = {
  color: 10001,
  float: 10002,
  string: 10003,
  plural: 10004,
  boolean: 10005,
  intarray: 10006,
  integer: 10007,
  pattern: 10008,
  strarray: 10009,
  media: 20000,
  rawfile: 30000,
  symbol: 40000,
};

/** A grey picture, crossed out. */
const NO_PICTURE = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" width="96" height="96" viewBox="0 0 96 96" preserveAspectRatio="none">' +
    '<path d="M0 0h96v96H0z" fill="#dde1e6"/><path d="M0 0l96 96M96 0L0 96" stroke="#aab1ba" vector-effect="non-scaling-stroke"/></svg>',
)}`;

/** Code compares resources by their ids, and uses those as keys. A device counts from here. */
const FIRST_ID = 0x1000000;
const ids = new Map<string, number>();

function idOf(name: string): number {
  if (!ids.has(name)) ids.set(name, FIRST_ID + ids.size);
  return ids.get(name) as number;
}

/** What `$r` gives: a name, which is looked up when an attribute gets it. */
export class Resource {
  readonly id: number;
  readonly bundleName = '';
  readonly moduleName = '';

  constructor(
    readonly type: number,
    /** The name, and then the format arguments. */
    readonly params: readonly unknown[],
  ) {
    this.id = idOf(String(params[0]));
  }
}

export function $r(name: string, ...args: unknown[]): Resource {
  return new Resource(TYPES[String(name).split('.')[1] ?? ''] ?? -1, [name, ...args]);
}

export function $rawfile(name: string): Resource {
  return new Resource(TYPES.rawfile as number, [name]);
}

/** The value of a resource. A file that stands alone has none, so this gives what shows that one is missing. */
export function resolve({ type, params: [name, ...args] }: Resource, at: string): unknown {
  if (type === TYPES.color && color(name)) return name;
  const lacks = (outcome: string, value?: string): unknown => {
    warn(`The resource ${String(name)} (${at}) was not found. ${outcome}`);
    return value;
  };
  if (type === TYPES.media || type === TYPES.rawfile) return lacks('A placeholder is shown.', NO_PICTURE);
  if (type !== TYPES.string && type !== TYPES.plural) return lacks('The default is used.');
  const words = [String(name).split('.').at(-1), ...args.filter((each) => typeof each !== 'object')];
  return lacks('Its name is shown.', words.join(' '));
}
