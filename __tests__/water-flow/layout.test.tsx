import { useState } from 'react';
import {
  FlowItem,
  LazyForEach,
  Row,
  Scroll,
  Text,
  WaterFlow,
  type FlowItemProps,
  type WaterFlowProps,
} from 'react-arkui';
import { render } from 'react-arkui/testing';
import { frame, item, items, range, setUp } from './support';

afterEach(() => jest.restoreAllMocks());

test.each<[string, WaterFlowProps, string]>([
  ['the lane that ends first, and the first of a tie', {}, '0,0 100,0 100,40 0,100 100,100'],
  ['gaps', { columnsGap: 20, rowsGap: 10 }, '0,0 110,0 110,50 0,110 110,120'],
  ['gaps in %', { columnsGap: '10%', rowsGap: '10%' }, '0,0 110,0 110,70 0,130 110,160'],
  [
    'one lane by default',
    { columnsTemplate: undefined, rowsTemplate: '1fr 1fr' },
    '0,0 0,100 0,140 0,200 0,230',
  ],
  ['unequal lanes', { columnsTemplate: '1fr 3fr' }, '0,0 50,0 50,40 0,100 50,100'],
  ['auto-fill', { columnsTemplate: 'repeat(auto-fill, 60)' }, '0,0 60,0 120,0 60,40 120,60'],
  ['padding', { padding: 10 }, '10,10 100,10 100,50 10,110 100,110'],
  ['RTL', { dir: 'Rtl' }, '100,0 0,0 0,40 100,100 0,100'],
  ['ColumnReverse', { layoutDirection: 'ColumnReverse' }, '0,200 100,260 100,200 0,170 100,170'],
])('places items by %s', (_, props, corners) => {
  const { view } = setUp({ ...props, children: items(100, 40, 60, 30, 30) });
  expect(
    range(5)
      .map((index) => frame(view, index).slice(0, 2).join())
      .join(' '),
  ).toBe(corners);
});

test.each<[WaterFlowProps, number[]]>([
  [{ layoutDirection: 'Row' }, [50, 160, 60, 140]],
  [{ layoutDirection: 'RowReverse' }, [90, 160, 60, 140]],
  [{ layoutDirection: 'Row', dir: 'Rtl' }, [90, 160, 60, 140]],
  [{ layoutDirection: 'RowReverse', dir: 'Rtl' }, [50, 160, 60, 140]],
])('%j goes by rowsTemplate', (props, third) => {
  const children = [100, 40, 60].map((width, at) => (
    <FlowItem key={at} id={`${at}`} width={width} height="100%" />
  ));
  const lanes = { rowsTemplate: '1fr 1fr', columnsTemplate: '1fr', rowsGap: 20, columnsGap: 10 };
  expect(frame(setUp({ ...props, ...lanes, children }).view, 2)).toEqual(third);
});

test.each<[string, FlowItemProps, WaterFlowProps, number[]]>([
  ['is not stretched', { children: <Row width={30} height={20} /> }, {}, [0, 0, 30, 20]],
  ['starts at the right in RTL', { width: 30, height: 20 }, { dir: 'Rtl' }, [170, 0, 30, 20]],
  ['takes % of the lane and the viewport', { width: '50%', height: '50%' }, {}, [0, 0, 50, 150]],
  ['keeps its margins', { width: 30, height: 20, margin: 5 }, {}, [5, 5, 30, 20]],
  ['follows its aspectRatio', { width: '100%', aspectRatio: 2 }, {}, [0, 0, 100, 50]],
  ['grows to a minimum', {}, { itemConstraintSize: { minWidth: '100%', minHeight: 50 } }, [0, 0, 100, 50]],
  [
    'is cut to a maximum',
    { width: 90, height: 90 },
    { itemConstraintSize: { maxHeight: 50 } },
    [0, 0, 90, 50],
  ],
  [
    'takes the larger minimum',
    { constraintSize: { minWidth: 60, minHeight: 20 } },
    { itemConstraintSize: { minWidth: 40, minHeight: 50 } },
    [0, 0, 60, 50],
  ],
  [
    'takes the smaller maximum',
    { width: 90, height: 90, constraintSize: { maxWidth: 60, maxHeight: 20 } },
    { itemConstraintSize: { maxWidth: 40, maxHeight: 50 } },
    [0, 0, 40, 20],
  ],
])('an item %s', (_, own, props, expected) => {
  expect(frame(setUp({ ...props, children: <FlowItem id="item" {...own} /> }).view, 'item')).toEqual(
    expected,
  );
});

test('an empty lane comes before one whose items have no length', () => {
  expect(frame(setUp({ children: items(0, 50) }).view, 1)).toEqual([100, 0, 100, 50]);
});

test('an item with Visibility.None keeps its gaps', () => {
  const children = [item(0), <FlowItem key="gone" height={50} visibility="None" />, item(2)];
  expect(frame(setUp({ columnsTemplate: '1fr', rowsGap: 10, children }).view, 2)[1]).toBe(120);
});

describe('the footer', () => {
  const footer = <Row id="footer" width="100%" height={50} />;

  test('follows the longest lane with no gap', () => {
    expect(frame(setUp({ footer, rowsGap: 10, children: items(100, 40) }).view, 'footer')).toEqual([
      0, 100, 200, 50,
    ]);
  });

  test('shows without items', () => {
    expect(frame(setUp({ footer, rowsGap: 10, children: [] }).view, 'footer')).toEqual([0, 0, 200, 50]);
  });

  test('counts toward the length, for as long as it is there', () => {
    const { view, scroll, offset, update } = setUp({ footer });
    scroll((scroller) => scroller.scrollEdge('Bottom'));
    expect([offset(), frame(view, 'footer')[1]]).toEqual([1750, 250]);
    update({ footer: undefined });
    expect(offset()).toBe(1700);
  });
});

describe('its size', () => {
  test('fills the room, however few the items', () => {
    const { view } = setUp({ width: undefined, height: undefined, children: items(10) });
    expect(frame(view, 'flow')).toEqual([0, 0, 360, 780]);
  });

  test.each([
    ['plain', range(25).map((index) => item(index))],
    [
      'lazy',
      <LazyForEach key="lazy" dataSource={range(25)}>
        {(index) => item(index)}
      </LazyForEach>,
    ],
  ])('wraps %s items and the footer inside a Scroll', (_, children) => {
    const view = render(
      <Scroll width={200} height={300}>
        <WaterFlow id="flow" columnsTemplate="1fr 1fr" rowsGap={10} footer={<Row height={50} />}>
          {children}
        </WaterFlow>
      </Scroll>,
    );
    expect([frame(view, 'flow')[3], frame(view, 24)[1]]).toEqual([13 * 110 - 10 + 50, 12 * 110]);
  });
});

describe('a change', () => {
  test('in the size of an item places the later ones again', () => {
    function Growing() {
      const [height, setHeight] = useState(20);
      return <Row id="growing" width={100} height={height} onClick={() => setHeight(150)} />;
    }
    const first = (
      <FlowItem key="first">
        <Growing />
      </FlowItem>
    );
    const { view } = setUp({ children: [first, item(1), item(2)] });
    expect(frame(view, 2)).toEqual([0, 20, 100, 100]);
    view.click(view.getById('growing'));
    expect(frame(view, 2)).toEqual([100, 100, 100, 100]);
  });

  test.each<[WaterFlowProps, number[]]>([
    [{ columnsTemplate: '1fr' }, [0, 200, 200, 100]],
    [{ rowsGap: 10 }, [0, 110, 100, 100]],
    [{ itemConstraintSize: { maxHeight: 60 } }, [0, 60, 100, 60]],
    [{ width: 300 }, [0, 100, 150, 100]],
    [{ dir: 'Rtl' }, [100, 100, 100, 100]],
  ])('to %j shows', (props, third) => {
    const { view, update } = setUp();
    update(props);
    expect(frame(view, 2)).toEqual(third);
  });

  test('of density keeps the offset in vp', () => {
    const { view, scroll, offset } = setUp();
    scroll((scroller) => scroller.scrollToIndex(20));
    view.resize({ density: 2.5 });
    expect([offset(), frame(view, 20)]).toEqual([1000, [0, 0, 100, 100]]);
  });
});

test('warns of an invalid value, and refuses a wrong structure', () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => undefined);
  jest.spyOn(console, 'error').mockImplementation(() => undefined);
  expect(frame(setUp({ columnsTemplate: '1fr wide' }).view, 1)).toEqual([0, 100, 200, 100]);
  expect(warn.mock.calls).toEqual([
    [expect.stringContaining('<WaterFlow id="flow"> got an invalid columnsTemplate')],
  ]);
  expect(() => setUp({ children: <Text>Fern</Text> })).toThrow(
    '<Text> cannot be a child of <WaterFlow>. Wrap it in <FlowItem>.',
  );
  expect(() => render(<Row>{item(0)}</Row>)).toThrow('Put it directly inside <WaterFlow>.');
});
