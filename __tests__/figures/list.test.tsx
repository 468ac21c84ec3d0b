import type { ReactElement } from 'react';
import { List, ListItem, ListItemGroup, Row, type ListProps, type ScrollAlign } from 'react-arkui';
import { columns, lazy, row, rows } from '../list/support';
import { watchConsole } from '../support/console';
import {
  by,
  byPage,
  call,
  check,
  drag,
  offsets,
  pull,
  set,
  times,
  to,
  toEdge,
  toIndex,
  type Case,
} from './support';

const logged = watchConsole();
const warned = (): void => expect(logged.warnings()).toHaveLength(1);

const ACROSS = { listDirection: 'Horizontal' } as const;

/** 240 × 400, with ten items of 100 unless it is given others. */
function list(
  props: ListProps = {},
  children = props.listDirection ? columns(10, 100) : (rows(10, 100) as ListProps['children']),
): ReactElement {
  return (
    <List width={240} height={400} {...props}>
      {children}
    </List>
  );
}

function sized(...heights: number[]): ReactElement[] {
  return heights.map((height, index) => row(index, height));
}

/** Groups `g0`… of items of 100. With a header or footer of 50 (`h0`, `f0`), the items are 10 apart. */
function groups(count: number, parts = '', items = 2, across = false) {
  const size = (length: number) =>
    across ? { width: length, height: '100%' } : { width: '100%', height: length };
  const part = (name: string, at: number) =>
    parts.includes(name) ? <Row id={`${name}${at}`} {...size(50)} /> : undefined;
  return times(count, (at) => (
    <ListItemGroup
      key={at}
      id={`g${at}`}
      space={parts ? 10 : 0}
      header={part('h', at)}
      footer={part('f', at)}
    >
      {times(items, (index) => (
        <ListItem key={index} id={`${at}.${index}`} {...size(100)} />
      ))}
    </ListItemGroup>
  ));
}

describe('space and divider', () => {
  check([
    ['space', list({ space: 10 }), { y: { 1: 110 } }],
    [
      'space between groups, across',
      list({ ...ACROSS, space: 10 }, groups(2, '', 2, true)),
      { x: { g1: 210 } },
    ],
    ['a space as long as the List is dropped', list({ space: 400 }), { y: { 1: 100 } }],
    ['a negative space is dropped', list({ space: -1 }), { y: { 1: 100 } }, warned],
    ['a divider makes a gap', list({ divider: { strokeWidth: 5 } }), { y: { 1: 105 } }],
    [
      'a divider widens a smaller space',
      list({ ...ACROSS, space: 4, divider: { strokeWidth: 5 } }),
      { x: { 1: 105 } },
    ],
    ['a divider as long as the List is dropped', list({ divider: { strokeWidth: 400 } }), { y: { 1: 100 } }],
  ]);
});

describe('initialIndex', () => {
  check([
    ['is 0 by default', list(), { offset: 0, atEnd: false, itemRect: { 0: [0, 0, 240, 100] } }],
    ['puts its item first', list({ initialIndex: 1 }), { offset: 100, y: { 1: 0 } }],
    ['does not move content that fits', list({ initialIndex: 1 }, rows(4, 100)), { offset: 0 }],
    [
      'stops at the end',
      list({ ...ACROSS, initialIndex: 5 }, columns(6, 60)),
      { offset: 120, atEnd: true, x: { 2: 0 } },
    ],
    ['is ignored out of range', list({ initialIndex: 100 }), { offset: 0 }],
    ['brings its whole line', list({ initialIndex: 3, lanes: 2 }, rows(20, 100)), { y: { 2: 0, 3: 0 } }],
    ['counts groups', list({ initialIndex: 1 }, groups(4)), { y: { g1: 0 } }],
    [
      'counts the groups before it into the offset',
      list({ initialIndex: 1 }, groups(4, 'f')),
      { offset: 260 },
      by(-25),
      { offset: 235, y: { g1: 25 } },
    ],
  ]);
});

describe('lanes', () => {
  const narrow = <ListItem id="0" width={140} height={100} />;
  const aligned = (start: number, end: number) => [
    { x: { 0: start } },
    set({ alignListItem: 'Center' }),
    { x: { 0: 50 } },
    set({ alignListItem: 'End' }),
    { x: { 0: end } },
  ];
  check([
    ['by count', list({ lanes: 2 }), { x: { 0: 0, 1: 120, 2: 0 } }],
    ['by least breadth', list({ lanes: { minLength: 119, maxLength: 240 } }), { x: { 1: 120, 2: 0 } }],
    [
      'the least breadth outranks the most',
      list({ lanes: { minLength: 119, maxLength: 118 } }),
      { x: { 1: 120, 2: 0 }, width: { 0: 119 } },
    ],
    ['a gutter', list({ lanes: 2, laneGutter: 16 }), { width: { 0: 112 }, x: { 1: 128 } }],
    ['a gutter in %', list({ width: 250, lanes: 5, laneGutter: '10%' }), { width: { 0: 30 }, x: { 1: 55 } }],
    ['alignListItem', list({}, narrow), aligned(0, 100)],
    ['alignListItem in a group', list({}, <ListItemGroup>{narrow}</ListItemGroup>), aligned(0, 100)],
    [
      'a group has the lanes of its List',
      list({ lanes: 2 }, groups(1)),
      { height: { g0: 100 }, x: { '0.1': 120 } },
    ],
    [
      'a group is no wider than its List',
      list({ lanes: { minLength: 300, maxLength: 350 } }, groups(1, 'hf')),
      { width: { g0: 240, h0: 240 }, y: { '0.1': 160 } },
    ],
  ]);
  check(
    [['alignListItem is mirrored', list({}, <ListItemGroup>{narrow}</ListItemGroup>), aligned(100, 0)]],
    'Rtl',
  );
});

describe('scrollSnapAlign', () => {
  check([
    [
      'START',
      list({ height: 380, scrollSnapAlign: 'START' }, rows(6, 100)),
      offsets([drag(40), 0], [drag(60), 100], [drag(500), 220]),
    ],
    [
      'END',
      list({ height: 380, scrollSnapAlign: 'END' }, rows(6, 100)),
      { offset: 0 },
      offsets([drag(49), 20], [drag(60), 120]),
    ],
    [
      'CENTER starts before offset 0',
      list({ scrollSnapAlign: 'CENTER' }, rows(6, 100)),
      { offset: -150 },
      offsets([drag(40), -150], [drag(60), -50], [drag(1000), 350]),
    ],
    [
      'START, with a longer item',
      list({ scrollSnapAlign: 'START' }, sized(100, 150, 100, 100, 100, 100)),
      offsets([drag(60), 100], [drag(85), 250]),
    ],
    [
      'END, with a longer item',
      list({ scrollSnapAlign: 'END' }, sized(100, 100, 100, 100, 100, 150)),
      offsets([drag(60), 100], [drag(85), 250]),
    ],
    [
      'CENTER, with a longer item',
      list({ scrollSnapAlign: 'CENTER' }, sized(100, 150, 100, 100, 100, 100)),
      { offset: -150 },
      offsets([drag(70), -25], [drag(85), 100]),
    ],
  ]);
});

const BLANKS = { contentStartOffset: 100, contentEndOffset: 50 };

describe('contentStartOffset and contentEndOffset', () => {
  check([
    [
      'the end comes later',
      list({ contentEndOffset: 100 }, rows(16, 100)),
      by(1245),
      { atEnd: false },
      by(100),
      { atEnd: true },
    ],
    [
      'offset 0 is the edge of the first item',
      list(BLANKS),
      { offset: -100, y: { 0: 100, 1: 200, 2: 300 } },
      offsets([toEdge('Bottom'), 650], [toEdge('Top'), -100]),
    ],
    [
      'sticky parts keep clear of them',
      list({ ...BLANKS, sticky: 3 }, groups(5, 'hf')),
      by(100),
      { y: { h0: 100, f1: 360 } },
    ],
  ]);
});

describe.each([false, true])('with smooth %s', (smooth) => {
  type Jump = readonly [index: number, align: ScrollAlign, offset: number, extra?: number];
  const jumps = (name: string, element: ReactElement, ...all: Jump[]): Case => [
    name,
    element,
    offsets(
      ...all.map(([index, align, offset, extra]) => [toIndex(index, align, smooth, extra), offset] as const),
    ),
  ];
  const inGroup = (index: number, inner: number, align: ScrollAlign) =>
    call((scroller) => scroller.scrollToItemInGroup(index, inner, smooth, align));
  const ALIGNS = [
    ['START', 100, 500, 100],
    ['CENTER', 0, 350, 0],
    ['END', 0, 200, 0],
    ['AUTO', 0, 200, 100],
  ] as const;
  const tour = (align: ScrollAlign, near: number, far: number, back: number): Jump[] => [
    [0, align, 0],
    [1, align, near],
    [5, align, far],
    [1, align, back],
    [-100, align, back],
    [100, align, back],
    [9, align, 600],
  ];

  check([
    ...ALIGNS.map(([align, near, far, back]) =>
      jumps(`scrollToIndex ${align}`, list(), ...tour(align, near, far, back)),
    ),
    ...ALIGNS.slice(0, 3).map(([align, near, far, back]) =>
      jumps(
        `scrollToIndex ${align} under stackFromEnd`,
        list({ stackFromEnd: true }),
        ...tour(align, near, far, back),
      ),
    ),
    jumps(
      'scrollToIndex with a space',
      list({ space: 10 }),
      [1, 'START', 110],
      [5, 'CENTER', 400],
      [5, 'END', 250],
      [8, 'AUTO', 580],
    ),
    jumps(
      'scrollToIndex with lanes',
      list({ lanes: 2 }, rows(20, 100)),
      [2, 'START', 100],
      [9, 'CENTER', 250],
      [10, 'END', 200],
      [16, 'AUTO', 500],
    ),
    jumps(
      'scrollToIndex with small blanks',
      list({ contentStartOffset: 25, contentEndOffset: 25 }),
      [1, 'START', 75],
      [5, 'CENTER', 350],
      [5, 'END', 225],
      [9, 'AUTO', 625],
    ),
    jumps(
      'scrollToIndex with large blanks',
      list(BLANKS, rows(20, 100)),
      [0, 'START', -100],
      [1, 'START', 0],
      [2, 'START', 100],
      [19, 'END', 1650],
      [18, 'END', 1550],
      [17, 'END', 1450],
    ),
    jumps(
      'scrollToIndex with extraOffset',
      list({}, rows(20, 100)),
      [1, 'START', 0, -200],
      [18, 'START', 1600, -200],
      [18, 'END', 1300, -200],
      [19, 'END', 1400, -200],
      [1, 'START', 300, 200],
      [1, 'END', 0, 200],
      [18, 'END', 1600, 200],
    ),
    jumps(
      'scrollToIndex among groups',
      list({}, groups(5, 'hf')),
      [1, 'START', 310],
      [3, 'CENTER', 885],
      [3, 'END', 840],
      [4, 'AUTO', 1150],
    ),
    jumps(
      'scrollToIndex past items with no length',
      list({}, sized(100, 100, 0, 0, 200, ...Array<number>(8).fill(100))),
      [1, 'START', 100],
      [2, 'START', 200],
      [3, 'START', 200],
      [4, 'START', 200],
    ),
    jumps(
      'scrollToIndex to uneven items',
      list({}, sized(...Array<number>(8).fill(100), 50, 200)),
      [8, 'END', 450],
      [9, 'END', 650],
    ),
    [
      'scrollToIndex after an item is added',
      list(),
      set({ children: rows(11, 100) }),
      offsets([toIndex(5, 'CENTER', smooth), 350], [toIndex(10, 'AUTO', smooth), 700]),
    ],
    [
      'a group keeps clear of the blanks',
      list(BLANKS, groups(5)),
      [0, 1, 2].map((at) => [toIndex(at, 'START', smooth), { y: { [`g${at}`]: 100 } }]),
      [4, 3, 2].map((at) => [toIndex(at, 'END', smooth), { y: { [`g${at}`]: 150 } }]),
    ],
    [
      'an item of a group keeps clear of the blanks',
      list(BLANKS, groups(5, 'hf')),
      inGroup(1, 0, 'START'),
      { y: { '1.0': 100 } },
      inGroup(2, 1, 'END'),
      { y: { '2.1': 250 } },
    ],
    [
      'and of sticky parts',
      list({ ...BLANKS, sticky: 3 }, groups(5, 'hf')),
      inGroup(1, 0, 'START'),
      { y: { '1.0': 150 } },
      inGroup(2, 1, 'END'),
      { y: { '2.1': 200 } },
    ],
    ...(
      [
        ['START', 100, 600, 600, 100],
        ['CENTER', 0, 550, 600, 0],
        ['END', 0, 400, 500, 0],
        ['AUTO', 0, 400, 500, 100],
      ] as const
    ).map(([align, near, far, last, back]): Case => [
      `scrollToItemInGroup ${align}`,
      list({}, groups(5)),
      offsets(
        [inGroup(0, 0, align), 0],
        [inGroup(0, 1, align), near],
        [inGroup(3, 1, align), far],
        [inGroup(4, 0, align), last],
        [inGroup(0, 1, align), back],
        [inGroup(100, 100, align), back],
      ),
    ]),
    [
      'scrollToItemInGroup with a space',
      list({ space: 10 }, groups(5, 'hf')),
      offsets(
        [inGroup(0, 1, 'START'), 160],
        [inGroup(3, 1, 'CENTER'), 970],
        [inGroup(3, 1, 'END'), 820],
        [inGroup(5, 0, 'AUTO'), 820],
      ),
    ],
    [
      'scrollToItemInGroup with lanes',
      list({ lanes: 2 }, groups(10)),
      offsets(
        [inGroup(0, 1, 'START'), 0],
        [inGroup(6, 1, 'CENTER'), 450],
        [inGroup(6, 1, 'END'), 300],
        [inGroup(9, 0, 'AUTO'), 600],
      ),
    ],
    ['scrollTo', list(), offsets([to(100, smooth), 100], [to(1000, smooth), 600], [to(0, smooth), 0])],
    [
      'scrollTo, across',
      list(ACROSS),
      offsets([to(100, smooth), 100], [to(10_000, smooth), 760], [to(0, smooth), 0]),
    ],
    ['scrollPage', list(), offsets([byPage(true, smooth), 400], [byPage(false, smooth), 0])],
  ]);
  check(
    [
      [
        'scrollTo, from right to left',
        list(ACROSS),
        offsets([to(100, smooth), 100], [to(10_000, smooth), 760], [to(0, smooth), 0]),
      ],
    ],
    'Rtl',
  );
});

describe('other moves', () => {
  const timed = { duration: 1000, curve: 'Ease' } as const;
  check([
    ['scrollBy', list(), offsets([by(100), 100], [by(1000), 600], [by(0), 600], [by(-1000), 0])],
    [
      'scrollEdge',
      list(),
      offsets([toEdge('Bottom'), 600], [toEdge('Top', 200), 0], [toEdge('Bottom', 200), 600]),
    ],
    ['a timed scrollTo', list(), offsets([to(100, timed), 100], [to(1000, timed), 600], [to(0, timed), 0])],
    [
      'a scrollTo that overscrolls comes back',
      list(),
      offsets([to(1000, { ...timed, canOverScroll: true }), 600]),
    ],
    [
      'cached items lie beside the viewport',
      list(
        {},
        lazy(10, (at) => row(at, 100)),
      ),
      { y: { 4: 400 } },
      by(250),
      { y: { 1: -150, 7: 450 }, inView: [2, 6] },
    ],
    [
      'and so do cached lines',
      list(
        { lanes: 2 },
        lazy(20, (at) => row(at, 100)),
      ),
      { rect: { 9: [120, 400, 120, 100] } },
      by(250),
      { y: { 3: -150, 14: 450 }, inView: [4, 13] },
    ],
  ]);
});

describe('groups', () => {
  const long = <ListItemGroup id="g0">{lazy(30_000, (at) => row(at, 100))}</ListItemGroup>;
  check([
    [
      'the parts of one',
      list({}, groups(1, 'hf')),
      {
        rect: {
          g0: [0, 0, 240, 310],
          h0: [0, 0, 240, 50],
          '0.0': [0, 50, 240, 100],
          '0.1': [0, 160, 240, 100],
          f0: [0, 260, 240, 50],
        },
      },
    ],
    [
      'an empty one is its header and footer',
      list({}, groups(1, 'hf', 0)),
      { height: { g0: 100 } },
      set({ children: groups(1, 'h', 0) }),
      { height: { g0: 50 } },
    ],
    [
      'a header at the edge of the viewport',
      list({}, groups(3, 'h', 3)),
      by(450),
      { offset: 450, y: { g2: 290 } },
    ],
    [
      'getItemRect gives the whole group',
      list({}, groups(1, '', 10)),
      to(200),
      { itemRect: { 0: [0, -200, 240, 1000] }, y: { '0.2': 0 } },
    ],
    [
      'far moves within one',
      list({}, long),
      offsets([by(200_000), 200_000], [by(-100_000), 100_000]),
      { y: { 1000: 0 } },
    ],
    ['a sticky header', list({ sticky: 1 }, groups(4, 'hf')), to(100), { y: { h0: 0 } }],
    [
      'a sticky footer stays below its header',
      list({ sticky: 2 }, groups(4, 'hf')),
      { y: { f1: 360 } },
      to(100),
      { y: { f1: 350 } },
    ],
    [
      'a sticky footer alone',
      list({ sticky: 2 }, groups(4, 'f')),
      { y: { f1: 350 } },
      to(100),
      { y: { f1: 350 } },
    ],
  ]);
  const wide = (sticky: number, parts: string) =>
    list({ ...ACROSS, width: 400, sticky }, groups(4, parts, 2, true));
  check(
    [
      [
        'sticky parts from right to left',
        wide(1, 'hf'),
        { x: { h0: 350 } },
        to(100),
        { x: { h0: 350 } },
        to(0),
        set({ sticky: 2 }),
        { x: { f1: -10 } },
        to(100),
        { x: { f1: 0 } },
      ],
      ['a sticky header from right to left', wide(1, 'h'), { x: { h0: 350 } }, to(100), { x: { h0: 350 } }],
      ['a sticky footer from right to left', wide(2, 'f'), { x: { f1: 0 } }, to(100), { x: { f1: 0 } }],
    ],
    'Rtl',
  );
});

describe('the indexes in view', () => {
  const centred = (count: number) => list({ scrollSnapAlign: 'CENTER' }, rows(count, 100));
  const padded = list({ contentStartOffset: 50, contentEndOffset: 50 }, rows(5, 100));
  check([
    [
      'of two items that meet at the centre, the earlier is there',
      list(),
      to(100),
      { inView: [1, 4], centre: 2 },
      to(200),
      { inView: [2, 5], centre: 3 },
    ],
    ['under CENTER', centred(2), { inView: [0, 1], centre: 0 }, drag(300), { inView: [0, 1], centre: 1 }],
    [
      'under CENTER they outlast a pull past the start',
      centred(4),
      { inView: [0, 2], centre: 0 },
      pull(-100),
      { inView: [0, 2], centre: 0 },
    ],
    [
      'with blanks they do too',
      padded,
      { offset: -50, inView: [0, 3], centre: 1 },
      pull(-100),
      { inView: [0, 3], centre: 1 },
    ],
    [
      'and a pull past the end',
      padded,
      toIndex(4, 'END'),
      { offset: 150, inView: [1, 4], centre: 3 },
      pull(100),
      { inView: [1, 4], centre: 3 },
    ],
  ]);
});

describe('items that change', () => {
  const nine = (heights: Record<number, number>) => ({
    children: times(9, (at) => row(at, heights[at] ?? 100)),
  });
  check([
    [
      'under CENTER the central item stays centred',
      list({ scrollSnapAlign: 'CENTER', initialIndex: 4 }, rows(9, 100)),
      { offset: 250 },
      offsets([set(nine({ 4: 120 })), 260], [set(nine({ 3: 50, 4: 50, 5: 50 })), 175]),
    ],
    [
      'one that grows above the view counts once it is reached',
      list({}, rows(9, 100)),
      by(250),
      set(nine({ 1: 120 })),
      offsets([by(-100), 170]),
    ],
    [
      'the last goes under END',
      list({ scrollSnapAlign: 'END' }, rows(6, 100)),
      offsets([toIndex(5, 'END'), 200], [set({ children: rows(5, 100) }), 100]),
    ],
    [
      'all in view go under START',
      list({ scrollSnapAlign: 'START' }, rows(9, 100)),
      offsets([toIndex(5, 'START'), 500], [set({ children: rows(5, 100) }), 100]),
    ],
    [
      'under stackFromEnd those before a removed one close the gap',
      list({ stackFromEnd: true }),
      { offset: 600 },
      offsets([toIndex(5, 'END'), 200], [set({ children: rows(10, 100).filter((_, at) => at !== 5) }), 100]),
      { inView: [1, 4] },
    ],
    [
      'the first arrives after the blank',
      list({ contentStartOffset: 50, contentEndOffset: 50 }, []),
      { offset: 0 },
      offsets([set({ children: rows(1, 100) }), -50]),
    ],
    [
      'START snaps clear of the blank',
      list({ ...BLANKS, scrollSnapAlign: 'START' }, rows(20, 100)),
      offsets([drag(120), 0], [drag(80), 100]),
    ],
  ]);
});

describe('lazy items in a group', () => {
  const headed = (count: number, width?: number) => (
    <ListItemGroup id="g0" width={width} header={<Row width="100%" height={50} />}>
      {lazy(count, (at) => row(at, 100))}
    </ListItemGroup>
  );
  check([
    ['in one lane', list({}, headed(10)), { y: { 4: 450 } }, by(300), { y: { g0: -300, 1: -150, 7: 450 } }],
    [
      'in two',
      list({ lanes: 2 }, headed(20)),
      { rect: { 9: [120, 450, 120, 100] } },
      by(300),
      { y: { g0: -300, 3: -150, 15: 450 }, x: { 15: 120 } },
    ],
    [
      'a narrow group fits fewer lanes than its List',
      list({ lanes: { minLength: 100, maxLength: 240 } }, headed(5, 180)),
      { rect: { 1: [0, 150, 180, 100] }, y: { 4: 450 } },
    ],
  ]);
});
