import { useState } from 'react';
import {
  FlowItem,
  Image,
  LazyForEach,
  Row,
  WaterFlow,
  type IDataSource,
  type WaterFlowProps,
} from 'react-arkui';
import { render } from 'react-arkui/testing';
import { counted, frame, item, range, setUp } from './support';

function sorted(mounts: readonly number[]): number[] {
  return [...mounts].sort((a, b) => a - b);
}

describe('mounting', () => {
  test.each([
    [0, 6],
    [undefined, 8],
    [3, 12],
    [1e9, 30],
  ])('with cachedCount %p builds %d items', (cachedCount, built) => {
    const { children, mounts } = counted(30);
    setUp({ cachedCount, children });
    expect(sorted(mounts)).toEqual(range(built));
  });

  test('a million items costs what a thousand do', () => {
    const [few, many] = [1000, 1_000_000].map((count) => {
      const getData = jest.fn((index: number) => index);
      const source: IDataSource<number> = {
        totalCount: () => count,
        getData,
        registerDataChangeListener: () => undefined,
        unregisterDataChangeListener: () => undefined,
      };
      const { view } = setUp({ children: <LazyForEach dataSource={source}>{(at) => item(at)}</LazyForEach> });
      return { ...view.stats(), reads: getData.mock.calls.length };
    });
    expect(many).toEqual(few);
  });

  test('scrolling mounts each item once, and lets go of those behind', () => {
    const { children, mounts } = counted(1000);
    const { view, scroll } = setUp({ children });
    for (let step = 0; step < 50; step++) scroll((scroller) => scroller.scrollBy(0, 40));
    expect(sorted(mounts)).toEqual(range(48));
    expect(view.getAllByType('FlowItem').map(({ id }) => Number(id))).toEqual(range(10, 38));
  });

  test.each<[string, WaterFlowProps, number]>([
    ['no height', { height: 0 }, 100],
    ['gaps longer than itself', { rowsGap: 5000 }, 100],
  ])('stays lazy with %s', (_, props, height) => {
    const { children, mounts } = counted(5000, () => height);
    setUp({ ...props, children }).scroll((scroller) => scroller.scrollBy(0, 200));
    expect(mounts.length).toBeLessThan(20);
  });

  test('gives up on items that all render nothing', () => {
    const renderItem = jest.fn(() => null);
    setUp({
      columnsTemplate: '1fr',
      children: <LazyForEach dataSource={range(100_000)}>{renderItem}</LazyForEach>,
    });
    expect(renderItem.mock.calls.length).toBeLessThan(5000);
  });

  test('keeps items that have no length until their pictures load', () => {
    const children = (
      <LazyForEach dataSource={range(6)}>
        {(at) => (
          <FlowItem id={`${at}`}>
            <Image id={`picture${at}`} src="fern.png" />
          </FlowItem>
        )}
      </LazyForEach>
    );
    const { view } = setUp({ children });
    for (const at of range(6)) view.loadImage(view.getById(`picture${at}`), { width: 100, height: 80 });
    expect(frame(view, 5)).toEqual([100, 160, 100, 80]);
  });
});

describe('the walk to a distant item', () => {
  function walked() {
    const set = counted(100_000);
    const rest = setUp({ children: set.children });
    rest.scroll((scroller) => scroller.scrollToIndex(2000));
    return { ...set, ...rest };
  }

  test('mounts each item before it once, and keeps none of them', () => {
    const { view, mounts } = walked();
    expect(sorted(mounts)).toEqual(range(2008));
    expect(view.getAllByType('FlowItem')).toHaveLength(10);
    expect(frame(view, 2000)).toEqual([0, 0, 100, 100]);
  });

  test('is not made again for another jump, a render, or items added at the end', () => {
    const { mounts, scroll, update, over } = walked();
    mounts.length = 0;
    scroll((scroller) => scroller.scrollToIndex(1000));
    update({ children: over(range(100_010)), backgroundColor: '#eeeeee' });
    scroll((scroller) => scroller.scrollToIndex(2000));
    expect(mounts).toEqual([...range(10, 998), ...range(10, 1998)]);
  });

  test('is made again only from an edit on', () => {
    const { view, mounts, update, over } = walked();
    mounts.length = 0;
    update({ children: over(range(100_000).filter((id) => id !== 1900)) });
    expect(Math.min(...mounts)).toBe(1901);
    expect(mounts.filter((id) => id >= 2000 && id < 2008)).toEqual([]);
    expect(frame(view, 2001)).toEqual([0, 0, 100, 100]);
  });
});

test('a new fontScale holds for the items that are out of view too', () => {
  const children = (
    <LazyForEach dataSource={range(200)}>
      {(at) => <FlowItem id={`${at}`} width="100%" height="50fp" />}
    </LazyForEach>
  );
  const { view, scroll } = setUp({ children });
  scroll((scroller) => scroller.scrollBy(0, 2000));
  view.resize({ fontScale: 2 });
  expect(frame(view, 40)).toEqual([0, 0, 100, 100]);
});

test('an item that comes to render nothing gives up its length', () => {
  const without = (gone: number) => (
    <LazyForEach dataSource={range(9)}>{(at) => (at === gone ? null : item(at))}</LazyForEach>
  );
  const { view, update } = setUp({ columnsTemplate: '1fr', children: without(-1) });
  update({ children: without(1) });
  expect(frame(view, 2)[1]).toBe(100);
});

describe('loading more from onReachEnd', () => {
  function feed(props?: WaterFlowProps) {
    const loads = jest.fn();
    const { over } = counted(0);
    function Feed() {
      const [count, setCount] = useState(10);
      const load = (): void => (loads(), setCount(count + 10));
      return (
        <WaterFlow
          id="flow"
          width={200}
          height={300}
          columnsTemplate="1fr 1fr"
          footer={<Row height={50} />}
          onReachEnd={load}
          {...props}
        >
          {over(range(count))}
        </WaterFlow>
      );
    }
    const view = render(<Feed />, { width: 200, height: 300 });
    return { view, loads, flow: view.getById('flow') };
  }

  test('loads once for each arrival, and moves nothing', () => {
    const { view, flow, loads } = feed();
    for (const round of range(3, 1)) {
      view.drag(flow, { dy: -900 });
      view.settle();
      expect(loads).toHaveBeenCalledTimes(round);
      expect(frame(view, 10 * round)).toEqual([0, 250, 100, 100]);
    }
  });

  test('fills an overscroll with the new items', () => {
    const { view, flow, loads } = feed({ edgeEffect: 'Spring', cachedCount: 0 });
    view.pointerDown(flow).moveBy({ dy: -900 });
    const ends = view.getAllByType('FlowItem').map(({ rect }) => rect.y + rect.height);
    expect(loads).toHaveBeenCalledTimes(1);
    expect(Math.max(...ends)).toBeGreaterThanOrEqual(300);
  });
});
