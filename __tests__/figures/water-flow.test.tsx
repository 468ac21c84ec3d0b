import type { ReactElement } from 'react';
import { FlowItem, Row, WaterFlow, type ScrollAlign, type WaterFlowProps } from 'react-arkui';
import { lazy } from '../list/support';
import { watchConsole } from '../support/console';
import { by, byPage, check, NOWHERE, offsets, set, times, to, toEdge, toIndex, type Case } from './support';

watchConsole();

const item = (at: number, height = at % 2 ? 200 : 100) => (
  <FlowItem key={at} id={`${at}`} width="100%" height={height} />
);
const FOOTER = { footer: <Row id="footer" width="100%" height={50} /> };

/** 480 × 800. Unless it is given others, its items are 100 and 200 high in turn. */
function flow(
  lanes: number,
  children: number | WaterFlowProps['children'],
  props?: WaterFlowProps,
): ReactElement {
  return (
    <WaterFlow width={480} height={800} columnsTemplate={`repeat(${lanes}, 1fr)`} {...props}>
      {typeof children === 'number' ? times(children, (at) => item(at)) : children}
    </WaterFlow>
  );
}

describe('the items in view', () => {
  const low = flow(3, 10, { height: 200 });
  check([
    ['an empty template is one lane', flow(1, 10, { columnsTemplate: '' }), { inView: [0, 5] }],
    ['and so is auto', flow(1, 10, { columnsTemplate: 'auto' }), { inView: [0, 5], width: { 0: 480 } }],
    ['rowsTemplate has no say in a column', flow(3, 10, { rowsTemplate: '1fr 1fr 1fr' }), { inView: [0, 9] }],
    ['in a low one', low, { inView: [0, 4] }],
    ['partly shown ones count', flow(3, 10, { height: 250 }), { inView: [0, 6] }],
    ['after a move that hides the first', low, by(100), { inView: [1, 6] }],
    ['after a jump to the first row', low, toIndex(1, 'START'), { inView: [0, 4] }],
    [
      'after a jump to the second',
      low,
      toIndex(3, 'START'),
      { itemRect: { 0: NOWHERE }, y: { 1: -100, 3: 0 } },
    ],
    [
      'after a jump to the end and back',
      low,
      toIndex(9, 'START'),
      { y: { 9: 0 } },
      toIndex(0, 'START'),
      { y: { 0: 0 }, itemRect: { 9: NOWHERE } },
    ],
    ['in one lane', flow(1, 10), { inView: [0, 5] }, by(50), { inView: [0, 5] }, by(100), { inView: [1, 6] }],
    [
      'in two',
      flow(2, 20),
      { inView: [0, 10] },
      by(10_000),
      { inView: [11, 19], atEnd: true },
      by(-200),
      { atEnd: false, itemRect: { 6: NOWHERE }, y: { 7: -100, 19: 800 } },
    ],
    [
      'from the bottom up',
      flow(4, 40, { layoutDirection: 'ColumnReverse' }),
      { inView: [0, 21] },
      by(200),
      { inView: [5, 27] },
      by(-100),
      { inView: [1, 24] },
    ],
    [
      'through changes of size',
      flow(2, 60, { width: 400, height: 600 }),
      { inView: [0, 8], width: { 0: 200 } },
      set({ width: 200, height: 700 }),
      { inView: [0, 9], width: { 4: 100 } },
      by(220),
      set({ width: 600 }),
      { y: { 3: -20 }, width: { 4: 300 } },
    ],
    [
      'of lazy items',
      flow(
        1,
        lazy(100, (at) => item(at, 100)),
        { rowsGap: 10, cachedCount: 10 },
      ),
      by(2000),
      { inView: [18, 25], y: { 18: -20 } },
      by(-200),
      { inView: [16, 23], y: { 18: 180 } },
    ],
    [
      'of lazy items over a footer',
      flow(
        3,
        lazy(50, (at) => item(at, at % 2 ? 100 : 200)),
        { ...FOOTER, rowsGap: 10, columnsGap: 10, cachedCount: 3 },
      ),
      { inView: [0, 15] },
      by(1e6),
      { inView: [36, 49], y: { 33: -250, 34: -250, 35: -140 } },
    ],
  ]);
});

describe('the sizes of items', () => {
  const heights = (...all: number[]) => all.map((height, at) => item(at, height));
  check([
    ['content that fits', flow(4, 10), { atEnd: true, y: { 9: 300 } }],
    [
      'a first item with no length',
      flow(2, heights(0, 100, 100), { rowsGap: 5 }),
      { inView: [0, 2], y: { 0: 0, 1: 0, 2: 5 } },
      by(100),
      { y: { 2: 5 } },
    ],
    [
      'a last item with no length',
      flow(1, heights(100, 100, 100, 100, 100, 0)),
      { inView: [0, 5], y: { 5: 500 } },
    ],
    [
      'itemConstraintSize',
      flow(1, 10),
      { itemRect: { 1: [0, 100, 480, 200] } },
      set({ itemConstraintSize: { minWidth: 300, maxWidth: 400 } }),
      { width: { 0: 400 } },
      set({ itemConstraintSize: { minHeight: 150, maxHeight: 250 } }),
      { height: { 0: 150, 1: 200 } },
    ],
    [
      'one that grows leaves those before it',
      flow(2, 80),
      toIndex(50, 'CENTER'),
      { y: { 45: -50 } },
      set({ children: times(80, (at) => item(at, at === 49 ? 300 : undefined)) }),
      { y: { 45: -50 }, height: { 49: 300 } },
    ],
  ]);
});

describe('the footer', () => {
  check([
    [
      'lies beyond the last item',
      flow(2, 30, { ...FOOTER, rowsGap: 5 }),
      { inView: [0, 10] },
      toIndex(29, 'END'),
      { y: { 29: 600 }, atEnd: false },
      by(45),
      { atEnd: false },
      by(5),
      { atEnd: true },
      by(-1),
      { atEnd: false },
    ],
    ['ends two lanes', flow(2, 100, FOOTER), toEdge('Bottom'), { y: { 99: 550, footer: 750 } }],
    ['ends three', flow(3, 100, FOOTER), toEdge('Bottom'), { y: { 99: 550, footer: 750 }, atEnd: true }],
    [
      'does not move content that fits',
      flow(3, 3, FOOTER),
      toEdge('Bottom'),
      { y: { 2: 0 }, inView: [0, 2], atEnd: true },
    ],
    [
      'leaves no blank when it goes',
      flow(2, 60, FOOTER),
      toEdge('Bottom'),
      { y: { 59: 550 } },
      set({ footer: undefined }),
      { y: { 59: 600 }, atEnd: true },
    ],
    ['counts into the range', flow(2, 50, FOOTER), offsets([toEdge('Bottom'), 3050])],
  ]);
});

describe('the Scroller', () => {
  check([
    [
      'scrollBy',
      flow(2, 20),
      offsets([by(-100), 0], [by(100), 100], [by(800), 800], [by(100), 800], [by(-100), 700]),
    ],
    [
      'scrollPage',
      flow(2, 20),
      byPage(true),
      { offset: 800, atEnd: true },
      byPage(false),
      { offset: 0, atEnd: false },
    ],
    [
      'scrollEdge',
      flow(2, 20),
      offsets(
        [toEdge('Bottom'), 800],
        [toEdge('Top'), 0],
        [toEdge('Bottom', 400), 800],
        [toEdge('Top', 400), 0],
      ),
    ],
    ['scrollTo', flow(1, 10), offsets([to(500), 500])],
    ['a page reaches the end of four lanes', flow(4, 40), { atEnd: false }, by(800), { atEnd: true }],
    ['scrollToIndex to no item', flow(1, 10), offsets([toIndex(20, 'START', true), 0])],
    [
      'scrollToIndex',
      flow(2, 30),
      offsets(
        [toIndex(3, 'AUTO'), 0],
        [toIndex(15, 'START'), 1100],
        [toIndex(29, 'START'), 1500],
        [toIndex(0, 'START'), 0],
        [toIndex(15, 'AUTO'), 500],
        [toIndex(7, 'CENTER'), 200],
        [toIndex(14, 'END'), 300],
        [toIndex(2, 'AUTO'), 100],
      ),
    ],
    [
      'a smooth scrollToIndex',
      flow(2, 30),
      offsets(
        [toIndex(3, 'START', true), 200],
        [toIndex(3, 'END', true), 0],
        [toIndex(15, 'AUTO', true), 500],
        [toIndex(15, 'CENTER', true), 800],
        [toIndex(3, 'AUTO', true), 200],
        [toIndex(29, 'START', true), 1500],
      ),
      { y: { 29: 600 } },
    ],
  ]);
});

describe('items that change', () => {
  const spaced = flow(
    2,
    lazy(50, (at) => item(at, at % 2 ? 100 : 200)),
    { rowsGap: 10, columnsGap: 10, cachedCount: 3 },
  );
  check([
    [
      'the indexes follow small moves',
      flow(2, 20),
      by(500),
      { inView: [7, 17] },
      by(10),
      { inView: [7, 18] },
    ],
    [
      'those with no length count at the very end',
      flow(
        1,
        times(12, (at) => item(at, at < 10 ? undefined : 0)),
      ),
      by(1500),
      { inView: [5, 11], y: { 9: 600, 10: 800, 11: 800 } },
    ],
    [
      'one that goes below the view moves nothing',
      flow(2, 30),
      [by(4500), { inView: [19, 29] }, by(-1000), { inView: [7, 17] }],
      set({ children: times(30, (at) => at !== 20 && item(at)) }),
      [{ inView: [7, 17] }, by(1000), { inView: [19, 28] }],
    ],
    [
      'cached ones have their places',
      spaced,
      toIndex(30, 'START'),
      { inView: [28, 39], y: { 26: -320, 40: 850 } },
      by(-300),
      { inView: [24, 35], y: { 22: -340 } },
    ],
    [
      'a new template keeps the offset',
      spaced,
      { x: { 13: 245 }, y: { 13: 960 } },
      by(300),
      set({ columnsTemplate: '1fr' }),
      { inView: [1, 6], y: { 0: -300, 9: 1190 }, width: { 1: 480 } },
    ],
  ]);
});

describe.each([false, true])('scrollToIndex with smooth %s', (smooth) => {
  const tour = (align: ScrollAlign, ...stops: [index: number, offset: number][]): Case => [
    align,
    flow(2, 20),
    offsets(...stops.map(([index, offset]) => [toIndex(index, align, smooth), offset] as const)),
  ];
  check([
    tour('START', [2, 100], [4, 200], [15, 800], [1, 0], [100, 0]),
    tour('CENTER', [6, 50], [8, 150], [15, 800], [1, 0]),
    tour('END', [3, 0], [14, 300], [13, 300], [1, 0]),
    [
      'with extraOffset',
      flow(2, 30),
      offsets(
        [toIndex(27, 'START', smooth, -200), 1500],
        [toIndex(29, 'END', smooth, -200), 1300],
        [toIndex(2, 'START', smooth, 200), 300],
        [toIndex(27, 'END', smooth, 200), 1500],
      ),
    ],
  ]);
});
