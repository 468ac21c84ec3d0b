import { createRef, useState } from 'react';
import { FlowItem, Grid, GridItem, List, ListItem, WaterFlow, type Scroller } from 'react-arkui';
import { act, render } from 'react-arkui/testing';
import { BUILDS } from '../list/support';
import { watchConsole } from '../support/console';

watchConsole();

const CONTAINERS = [
  ['List', List, ListItem, { lanes: 2 }],
  ['Grid', Grid, GridItem, { columnsTemplate: '1fr 1fr' }],
  ['WaterFlow', WaterFlow, FlowItem, { columnsTemplate: '1fr 1fr' }],
] as const;

describe.each(CONTAINERS)('a %s in two lanes', (_, Container, Item, lanes) => {
  test.each(BUILDS)('loads %s items from onReachEnd until it is full', (_, build) => {
    const counts: number[] = [];
    function Feed() {
      const [count, setCount] = useState(4);
      const load = () => {
        counts.push(count);
        setCount(count + 4);
      };
      return (
        <Container {...lanes} height={500} onReachEnd={load}>
          {build(count, (at) => (
            <Item key={at} width="100%" height={50} />
          ))}
        </Container>
      );
    }
    render(<Feed />);
    // Twenty items end exactly at its edge.
    expect(counts).toEqual([4, 8, 12, 16, 20]);
  });

  test.each(BUILDS)('shows a %s item with a position only while its cell is in view', (_, build) => {
    const [ref, onClick] = [createRef<Scroller>(), jest.fn()];
    const pinned = { id: 'pinned', position: { x: 20, y: 60 }, zIndex: 1, onClick };
    const view = render(
      <Container {...lanes} id="host" ref={ref} height={200}>
        {build(40, (at) => (
          <Item key={at} width={100} height={50} {...(at === 0 && pinned)} />
        ))}
      </Container>,
    );
    const seen = [49, 50, 0].map((yOffset) => {
      act(() => ref.current!.scrollTo({ xOffset: 0, yOffset }));
      view.pointerDown(view.getById('host'), { at: { x: 30, y: 70 } }).up();
      return [view.getById('pinned').rect.height, onClick.mock.calls.length];
    });
    expect(seen).toEqual([
      [50, 1],
      [0, 1],
      [50, 2],
    ]);
  });
});

test.each([
  ['List', List, ListItem, {}, 0],
  ['Grid', Grid, GridItem, { columnsTemplate: '1fr' }, -525],
  ['WaterFlow', WaterFlow, FlowItem, {}, 0],
] as const)(
  'AUTO in a %s, for an item longer than the view whose end is cut off',
  (_, Container, Item, props, y) => {
    const ref = createRef<Scroller>();
    const view = render(
      <Container {...props} ref={ref} height={400}>
        <Item height={155} />
        <Item id="long" height={925} />
      </Container>,
    );
    act(() => ref.current!.scrollToIndex(1, false, 'AUTO'));
    expect(view.getById('long').rect.y).toBe(y);
  },
);

test('a Grid that cannot scroll has no end to reach', () => {
  const [onReachEnd, onScrollIndex] = [jest.fn(), jest.fn()];
  render(
    <Grid columnsTemplate="1fr" rowsTemplate="1fr" {...{ onReachEnd, onScrollIndex }}>
      <GridItem />
    </Grid>,
  );
  expect([onScrollIndex.mock.calls, onReachEnd.mock.calls]).toEqual([[[0, 0]], []]);
});
