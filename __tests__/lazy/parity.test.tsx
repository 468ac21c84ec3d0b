import fc from 'fast-check';
import { createRef, type ReactElement, type ReactNode, type RefObject } from 'react';
import { Grid, GridItem, LazyForEach, List, ListItem, ListItemGroup, Row, type Scroller } from 'react-arkui';
import { act, cleanup, render, type TestNode, type View } from 'react-arkui/testing';
import { contentOf, isGroup, type Group, type Item, type Shape } from './model';

/** Set SEED and RUNS to search further. */
const SEARCH = { seed: Number(process.env.SEED ?? 4), numRuns: Number(process.env.RUNS ?? 12) };

const VIEWPORT = 200;
const BREADTH = 300;

type Kind = 'List' | 'List of groups' | 'List of groups and items' | 'Grid';

const itemLength = fc.oneof(fc.integer({ min: 10, max: 70 }), fc.constantFrom(0, 4, 50, 260));
const lengths = (maxLength: number): fc.Arbitrary<number[]> =>
  fc.array(itemLength, { maxLength, size: 'max' });
/** An entry: its length, and those of its items if it is a group. */
const seed = fc.record({ length: itemLength, items: lengths(7) });
const place = fc.nat(60);
const align = fc.constantFrom('START', 'CENTER', 'END' as const);

const extra = fc.constantFrom(0, 0, -330, 330);

const step = fc.oneof(
  fc.record({ type: fc.constant('by' as const), distance: fc.integer({ min: -700, max: 700 }) }),
  fc.record({ type: fc.constant('by' as const), distance: fc.integer({ min: -60, max: 60 }) }),
  fc.record({ type: fc.constant('index' as const), at: place, align, smooth: fc.boolean(), extra }),
  fc.record({ type: fc.constant('fling' as const), speed: fc.integer({ min: -5000, max: 5000 }) }),
  fc.record({ type: fc.constant('inner' as const), at: place, inner: place, align, smooth: fc.boolean() }),
  fc.record({ type: fc.constant('edge' as const), edge: fc.constantFrom('Start', 'End' as const) }),
  fc.record({
    type: fc.constant('splice' as const),
    at: place,
    inner: fc.option(place),
    remove: fc.nat(6),
    insert: fc.array(seed, { maxLength: 4 }),
  }),
  fc.record({ type: fc.constant('resize' as const), at: place, length: itemLength }),
  fc.record({ type: fc.constant('move' as const), at: place, to: place }),
);

const setup = fc.record({
  seeds: fc.array(seed, { maxLength: 40, size: 'max' }),
  lanes: fc.integer({ min: 1, max: 3 }),
  gap: fc.constantFrom(0, 6),
  blank: fc.constantFrom(0, 30),
  cachedCount: fc.nat(2),
  flow: fc.constantFrom('down', 'right', 'left'),
  sized: fc.boolean(),
  maintain: fc.boolean(),
  steps: fc.array(step, { maxLength: 12, size: 'max' }),
});

type ValueOf<Arbitrary> = Arbitrary extends fc.Arbitrary<infer Value> ? Value : never;
type Setup = ValueOf<typeof setup>;
type Step = ValueOf<typeof step>;

interface AppProps {
  readonly kind: Kind;
  readonly setup: Setup;
  readonly entries: readonly Item[];
  readonly lazy: boolean;
  readonly scroller: RefObject<Scroller | null>;
}

function App({ kind, setup, entries, lazy, scroller }: AppProps): ReactElement {
  const { lanes, gap, blank, flow } = setup;
  const size = (length: number | undefined, breadth: number | string = '100%'): object =>
    flow === 'down' ? { height: length, width: breadth } : { width: length, height: breadth };
  const Cell = kind === 'Grid' ? GridItem : ListItem;
  const one = (entry: Item): ReactElement =>
    isGroup(entry) ? (
      <ListItemGroup
        key={entry.id}
        space={gap}
        header={<Row id={`${entry.id}-header`} {...size(entry.length)} />}
        footer={<Row id={`${entry.id}-footer`} {...size(entry.length / 2)} />}
      >
        {all(entry.items)}
      </ListItemGroup>
    ) : (
      <Cell key={entry.id} id={entry.id} {...size(entry.length)} />
    );
  const all = (items: readonly Item[]): ReactNode =>
    lazy ? (
      <LazyForEach dataSource={items} keyGenerator={({ id }) => id}>
        {one}
      </LazyForEach>
    ) : (
      items.map(one)
    );

  const shared = {
    ref: scroller,
    edgeEffect: 'None' as const,
    cachedCount: setup.cachedCount,
    children: all(entries),
  };
  const frame = size(setup.sized ? VIEWPORT : undefined, BREADTH);
  const template = { [flow === 'down' ? 'columnsTemplate' : 'rowsTemplate']: `repeat(${lanes}, 1fr)` };
  return kind === 'Grid' ? (
    <Grid {...shared} {...frame} {...template} {...{ [flow === 'down' ? 'rowsGap' : 'columnsGap']: gap }} />
  ) : (
    <List
      {...shared}
      {...frame}
      listDirection={flow === 'down' ? 'Vertical' : 'Horizontal'}
      lanes={lanes}
      space={gap}
      contentStartOffset={blank}
      contentEndOffset={blank}
      maintainVisibleContentPosition={setup.maintain}
    />
  );
}

interface Seen {
  readonly start: number;
  readonly end: number;
  readonly lane: number;
}

/** One container under test, which is checked against the model after every step. */
class Subject {
  private readonly scroller = createRef<Scroller>();
  private readonly view: View;
  private readonly shape: Shape;
  private entries: readonly Item[];
  private serial = 0;
  /** The true distance from the start, which the container itself may only estimate. */
  private offset = 0;
  private nodes = new Map<string, TestNode>();

  constructor(
    private readonly kind: Kind,
    private readonly setup: Setup,
    private readonly lazy: boolean,
  ) {
    this.shape = { ...setup, blank: kind === 'Grid' ? 0 : setup.blank };
    this.entries = setup.seeds.map((each) => this.grow(each));
    const [width, height] = setup.flow === 'down' ? [BREADTH, VIEWPORT] : [VIEWPORT, BREADTH];
    this.view = render(this.element(), { width, height, dir: setup.flow === 'left' ? 'Rtl' : 'Ltr' });
  }

  /** Takes a step, or with none stays put, and returns what is in view. */
  take(step?: Step): Map<string, Seen> {
    const aim = step ? this.perform(step) : 0;
    const { places, length } = contentOf(this.entries, this.shape);
    const [seen, nodes] = this.look();
    const [first] = seen;
    const shown = first && places.get(first[0])!.start - first[1].start;
    this.offset = Math.max(0, Math.min(aim ?? shown ?? NaN, length - VIEWPORT));

    const expected = [...places]
      .map(
        ([id, { start, end, lane }]) =>
          [id, { start: start - this.offset, end: end - this.offset, lane }] as const,
      )
      .filter(([, { start, end }]) => end > Math.max(0, start) && start < VIEWPORT);
    expect(seen).toEqual(new Map(expected));
    if (aim !== undefined && aim > length) expect(this.scroller.current!.isAtEnd()).toBe(true);

    // An item that stays in view is never mounted afresh.
    const remounted = [...nodes].filter(([id, node]) => (this.nodes.get(id) ?? node) !== node);
    const animated = step && ('smooth' in step ? step.smooth : step.type === 'fling');
    if (!animated) expect(remounted.map(([id]) => id)).toEqual([]);
    this.nodes = nodes;
    return seen;
  }

  /** Returns the offset that the step should lead to, where the rules say. */
  private perform(step: Step): number | undefined {
    const scroller = this.scroller.current!;
    if (step.type === 'by') {
      act(() => scroller.scrollBy(step.distance, step.distance));
      return Number.isNaN(this.offset) ? undefined : this.offset + step.distance;
    }
    if (step.type === 'fling') {
      act(() => scroller.fling(step.speed));
      this.view.advance(48);
      return undefined;
    }
    if (step.type === 'edge') {
      act(() => scroller.scrollEdge(step.edge));
      return step.edge === 'Start' ? 0 : Infinity;
    }
    const at = step.at % Math.max(1, this.entries.length);
    if (step.type !== 'index' && step.type !== 'inner') {
      this.entries = this.edited(step, at);
      this.view.rerender(this.element());
      return undefined;
    }

    const entry = this.entries[at];
    const items = entry && isGroup(entry) && step.type === 'inner' ? entry.items : [];
    const inner = step.type === 'inner' ? step.inner % items.length : NaN;
    const extraOffset = step.type === 'index' ? step.extra : 0;
    if (items[inner]) act(() => scroller.scrollToItemInGroup(at, inner, step.smooth, step.align));
    else act(() => scroller.scrollToIndex(at, step.smooth, step.align, { extraOffset }));
    this.view.settle();
    if (!entry) return 0;
    const { start, end } = contentOf(this.entries, this.shape).lines.get((items[inner] ?? entry).id)!;
    const { blank } = this.shape;
    const offsets = {
      START: start - blank,
      CENTER: (start + end - VIEWPORT) / 2,
      END: end + blank - VIEWPORT,
    };
    return offsets[step.align] + extraOffset;
  }

  private edited(step: Extract<Step, { type: 'splice' | 'resize' | 'move' }>, at: number): Item[] {
    const entries = [...this.entries];
    const entry = entries[at];
    if (step.type === 'move') entries.splice(step.to, 0, ...entries.splice(at, 1));
    else if (step.type === 'resize')
      entries.splice(at, 1, ...(entry ? [{ ...entry, length: 4 * step.length }] : []));
    else if (entry && isGroup(entry) && step.inner !== null) {
      const items = [...entry.items];
      items.splice(
        step.inner % (items.length + 1),
        step.remove,
        ...step.insert.map((each) => this.item(each.length)),
      );
      entries[at] = { ...entry, items } as Group;
    } else entries.splice(at, step.remove, ...step.insert.map((each) => this.grow(each)));
    return entries;
  }

  /** Lengths are even, so that centring leaves nothing to round. */
  private item(length: number): Item {
    return { id: `item${this.serial++}`, length: length - (length % 2) };
  }

  private grow({ length, items }: ValueOf<typeof seed>): Item | Group {
    const mixed = this.kind === 'List of groups and items';
    if (mixed ? items.length % 2 === 1 : this.kind !== 'List of groups') return this.item(length);
    return { ...this.item(4 * (length % 5)), items: items.map((each) => this.item(each)) };
  }

  private element(): ReactElement {
    const { kind, setup, entries, lazy, scroller } = this;
    return <App {...{ kind, setup, entries, lazy, scroller }} />;
  }

  private look(): [Map<string, Seen>, Map<string, TestNode>] {
    const { flow, lanes } = this.setup;
    const host = this.scroller.current!.rect;
    const [seen, nodes] = [new Map<string, Seen>(), new Map<string, TestNode>()];
    for (const node of this.view.queryAllById(/^item/)) {
      const { x, y, width, height } = node.rect;
      const start = { down: y - host.y, right: x - host.x, left: host.x + host.width - x - width }[flow];
      const [length, side] = flow === 'down' ? [height, x] : [width, y];
      if (length === 0 || start + length <= 0 || start >= VIEWPORT) continue;
      seen.set(node.id!, { start, end: start + length, lane: side / (BREADTH / lanes) });
      nodes.set(node.id!, node);
    }
    return [seen, nodes];
  }
}

test.each<Kind>(['List', 'List of groups', 'List of groups and items', 'Grid'])(
  'a lazy and a plain %s show the same rectangles, with no blank, under random edits and scrolling',
  (kind) => {
    const property = fc.property(setup, (drawn) => {
      // Lanes restart after each group, which a lazy List cannot know of one that it has not built.
      const given = kind === 'List of groups and items' ? { ...drawn, lanes: 1 } : drawn;
      const [lazy, plain] = [new Subject(kind, given, true), new Subject(kind, given, false)];
      for (const step of [undefined, ...given.steps]) expect(lazy.take(step)).toEqual(plain.take(step));
    });
    fc.assert(property.afterEach(cleanup), SEARCH);
  },
);
