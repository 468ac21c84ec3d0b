import fc from 'fast-check';
import { Activity, createElement, Fragment, Suspense, useRef, type ReactNode } from 'react';
import * as Ark from 'react-arkui';
import { COMMON, OWN, SIZES, TEXT_STYLE, type Choices, type Name } from './catalogue';

export type Props = Readonly<Record<string, unknown>>;

/** Numbers that choose a prop, a value for it, and how to spoil that. They mean something for any component. */
export type Pick = readonly [prop: number, value: number, spoil: number];

/** One component of a random tree, with the item that it needs around it in a List, a Grid and the like. */
export interface Spec {
  key: number;
  name: Name;
  picks: readonly Pick[];
  itemPicks: readonly Pick[];
  words: number;
  /** Its children come from a LazyForEach. */
  lazy: boolean;
  /** In a List, its item is a ListItemGroup. */
  group: boolean;
  veil: 'Activity' | 'Suspense' | undefined;
  hidden: boolean;
  children: Spec[];
}

/** How a property turns picks into props. */
export interface Dressing {
  /** More props to pick from. */
  readonly choices?: Partial<Record<Name, Choices>>;
  spoil?(value: unknown, seed: number): unknown;
  /** Props that every such component gets. */
  always?(name: Name, id: string): Props;
  /** Props to pick from for a Span. */
  readonly span?: Choices;
}

const LEAVES: Name[] = ['Text', 'Blank', 'Divider', 'Image', 'TextInput', 'Toggle', 'ScrollBar'];
const CONTAINERS: Name[] = [
  'Stack',
  'Row',
  'Column',
  'Flex',
  'RelativeContainer',
  'GridRow',
  'CustomLayout',
  'Button',
  'Refresh',
  'Scroll',
  'List',
  'Grid',
  'WaterFlow',
  'Swiper',
  'Tabs',
];
const ITEM_OF: Partial<Record<Name, Name>> = {
  GridRow: 'GridCol',
  List: 'ListItem',
  Grid: 'GridItem',
  WaterFlow: 'FlowItem',
  Tabs: 'TabContent',
};

export const anyNumber = fc.noBias(fc.nat(9999));
export const anyPicks = fc.array(fc.tuple(anyNumber, anyNumber, anyNumber), { maxLength: 6 });

export function anyTree(depth: number, names = depth > 0 ? CONTAINERS : LEAVES): fc.Arbitrary<Spec> {
  const child =
    depth > 1
      ? fc.oneof(anyTree(0), { arbitrary: anyTree(depth - 1), weight: 2 })
      : depth > 0 && anyTree(0, [...LEAVES, 'Text', 'Stack']);
  return fc.noBias(
    fc.record({
      key: fc.constant(0),
      name: fc.constantFrom(...names),
      picks: anyPicks,
      itemPicks: fc.oneof(fc.constant([]), anyPicks),
      words: fc.nat(12),
      lazy: fc.boolean(),
      group: fc.constantFrom(false, false, true),
      veil: fc.constantFrom(undefined, undefined, 'Activity', 'Suspense'),
      hidden: fc.constant(false),
      children: child ? fc.array(child, { minLength: depth - 1, maxLength: 4 }) : fc.constant([]),
    }),
  );
}

export function choose<Value>(values: readonly Value[], seed: number): Value {
  return values[seed % values.length]!;
}

function propsOf(name: Name, id: string, picks: readonly Pick[], dressing: Dressing): Props {
  const own: Choices = { ...OWN[name], ...dressing.choices?.[name] };
  const tables = [SIZES, COMMON, own, own].filter((table) => Object.keys(table).length > 0);
  const entries = picks.map(([prop, value, seed]) => {
    const [key, values] = choose(Object.entries(choose(tables, prop)), Math.floor(prop / 12));
    const valid = choose(values, value);
    return [key, dressing.spoil ? dressing.spoil(valid, seed) : valid];
  });
  return { id, ...dressing.always?.(name, id), ...Object.fromEntries(entries) };
}

const NEVER = new Promise<never>(() => undefined);

function Waits({ waiting, children }: { waiting: boolean; children: ReactNode }): ReactNode {
  // `use` would ask for an awaited `act`.
  if (waiting) throw NEVER;
  return children;
}

function veiled({ veil, hidden }: Spec, element: ReactNode): ReactNode {
  if (veil === 'Activity') return <Activity mode={hidden ? 'hidden' : 'visible'}>{element}</Activity>;
  if (veil === undefined) return element;
  return (
    <Suspense>
      <Waits waiting={hidden}>{element}</Waits>
    </Suspense>
  );
}

/** Each child lies below and to the right of the last. */
const STAIRS: Ark.CustomLayoutProps = {
  onMeasureSize(_, children, { maxWidth }) {
    const sizes = children.map((child) => child.measure({ maxWidth: maxWidth / 2 }));
    return { width: 100, height: sizes.reduce((sum, { height }) => sum + height, 0) };
  },
  onPlaceChildren(_, children) {
    let y = 0;
    children.forEach((child, index) => {
      child.layout({ x: 10 * index, y });
      y += child.measureResult.height;
    });
  },
};

function BarredScroll(props: Props): ReactNode {
  const scroller = useRef<Ark.Scroller>(null);
  return (
    <Ark.Stack>
      <Ark.Scroll ref={scroller} height={60}>
        <Ark.Stack width={500} height={300} />
      </Ark.Scroll>
      <Ark.ScrollBar scroller={scroller} {...props}>
        <Ark.Stack id={`${String(props.id)}-thumb`} width={8} height={20} />
      </Ark.ScrollBar>
    </Ark.Stack>
  );
}

function make(name: Name, props: Props, ...children: ReactNode[]): ReactNode {
  return createElement((name === 'ScrollBar' ? BarredScroll : Ark[name]) as any, props, ...children);
}

function inItem(parent: Name, child: Spec, dressing: Dressing): ReactNode {
  const name = ITEM_OF[parent];
  const element = build(child, dressing);
  if (!name) return element;
  const id = `n${child.key}-item`;
  if (name === 'ListItem' && child.group) {
    const edge = (part: string): ReactNode => <Ark.Text id={`${id}-${part}`}>{part}</Ark.Text>;
    const props = propsOf('ListItemGroup', id, child.itemPicks, dressing);
    return make(
      'ListItemGroup',
      { ...props, header: edge('header'), footer: child.words % 2 === 0 ? edge('footer') : undefined },
      <Ark.ListItem>{element}</Ark.ListItem>,
      <Ark.ListItem id={`${id}-last`} width={40} height={40} />,
    );
  }
  const props = propsOf(name, id, child.itemPicks, dressing);
  return make(name, name === 'TabContent' ? { ...props, tabBar: `Tab ${child.key}` } : props, element);
}

function contentOf(spec: Spec, dressing: Dressing): ReactNode {
  const { name, children, words, lazy } = spec;
  if (name === 'Text') {
    if (!lazy) return 'moss '.repeat(words);
    const [style, values] = choose(Object.entries(TEXT_STYLE), words);
    const more = Object.entries(dressing.span ?? {}).filter((_, index) => (index + spec.key) % 5 === 0);
    const props = Object.fromEntries(more.map(([name, all]) => [name, choose(all, words)]));
    const span = (
      <Ark.Span {...props} {...{ [style]: values[0] }}>
        {'fern '.repeat(words)}
      </Ark.Span>
    );
    return <>reed {veiled({ ...spec, hidden: words % 3 === 0 }, span)}</>;
  }
  if (LEAVES.includes(name)) return undefined;
  if (name === 'Button' && children.length === 0) return 'ivy '.repeat(words);
  const item = (child: Spec): ReactNode => veiled(child, inItem(name, child, dressing));
  const items = lazy ? (
    <Ark.LazyForEach dataSource={children} keyGenerator={({ key }) => key}>
      {item}
    </Ark.LazyForEach>
  ) : (
    children.map((child) => <Fragment key={child.key}>{item(child)}</Fragment>)
  );
  return ['Button', 'Refresh', 'Scroll'].includes(name) ? <Ark.Column>{items}</Ark.Column> : items;
}

export function build(spec: Spec, dressing: Dressing = {}): ReactNode {
  const { name, key, picks, words } = spec;
  const extras: Partial<Record<Name, object>> = {
    CustomLayout: words > 2 ? STAIRS : {},
    WaterFlow: words > 6 ? { footer: <Ark.Text id={`n${key}-footer`}>end</Ark.Text> } : {},
  };
  return make(
    name,
    { ...extras[name], ...propsOf(name, `n${key}`, picks, dressing) },
    contentOf(spec, dressing),
  );
}

export function isContainer({ name }: Spec): boolean {
  return CONTAINERS.includes(name);
}

export function flatten(spec: Spec): Spec[] {
  return [spec, ...spec.children.flatMap(flatten)];
}

export function copy(spec: Spec): Spec {
  return { ...spec, children: spec.children.map(copy) };
}

/** A copy whose keys count up from `first`. */
export function numbered(spec: Spec, first = 0): Spec {
  const tree = copy(spec);
  flatten(tree).forEach((each, index) => (each.key = first + index));
  return tree;
}

/** The tree in a form that a person can read, for the report of a failure. */
export function print(spec: Spec, dressing: Dressing = {}, parent?: Name, indent = ''): string {
  const { name, key, picks, itemPicks, children, words, lazy, group, veil, hidden } = spec;
  const item = parent === 'List' && group ? 'ListItemGroup' : parent && ITEM_OF[parent];
  const tag = (of: Name, chosen: readonly Pick[]): string =>
    `${of} ${fc.stringify(propsOf(of, `n${key}`, chosen, { ...dressing, always: undefined }))}`;
  const notes = [`${words} words`, lazy && 'lazy', veil, veil && hidden && 'hidden']
    .filter(Boolean)
    .join(', ');
  const line = `${indent}${item ? `${tag(item, itemPicks)} > ` : ''}${tag(name, picks)} (${notes})`;
  return [line, ...children.map((child) => print(child, dressing, name, `${indent}  `))].join('\n');
}
