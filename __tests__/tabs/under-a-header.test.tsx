import { createRef } from 'react';
import {
  Column,
  LazyForEach,
  List,
  ListItem,
  Row,
  Scroll,
  TabContent,
  Tabs,
  type Scroller,
} from 'react-arkui';
import { render } from 'react-arkui/testing';
import { places } from './support';

const ROWS = Array.from({ length: 30 }, (_, index) => index);

/** A header of 40% of 600, above Tabs as high as the window whose Lists are 30 × 72 + 29 × 10 long. */
function setUp() {
  const [outer, a, b] = [createRef<Scroller>(), createRef<Scroller>(), createRef<Scroller>()];
  const view = render(
    <Scroll id="page" ref={outer} width="100%" height="100%" edgeEffect="Spring">
      <Column width="100%">
        <Row id="header" width="100%" height="40%" />
        <Tabs id="tabs" height="100%">
          {Object.entries({ A: a, B: b }).map(([name, ref]) => (
            <TabContent key={name} id={name} tabBar={name}>
              <List
                ref={ref}
                space={10}
                width="100%"
                nestedScroll={{ scrollForward: 'PARENT_FIRST', scrollBackward: 'SELF_FIRST' }}
              >
                <LazyForEach dataSource={ROWS}>{() => <ListItem width="100%" height={72} />}</LazyForEach>
              </List>
            </TabContent>
          ))}
        </Tabs>
      </Column>
    </Scroll>,
    { height: 600 },
  );
  return {
    view,
    offsets: () => [outer, a, b].map((ref) => ref.current?.currentOffset().yOffset),
    drag(id: string, travel: { dx?: number; dy?: number }) {
      view.drag(view.getById(id), travel);
      view.settle();
    },
  };
}

test('the header leaves before the List moves, and comes back after it', () => {
  const { view, drag, offsets } = setUp();
  expect(view.getById('tabs').rect).toEqual({ x: 0, y: 240, width: 360, height: 600 });
  drag('A', { dy: -100 });
  expect(offsets()).toEqual([100, 0, 0]);
  drag('A', { dy: -200 });
  expect(offsets()).toEqual([240, 60, 0]);
  expect(view.getById('tabs').rect.y).toBe(0);
  drag('A', { dy: 40 });
  expect(offsets()).toEqual([240, 20, 0]);
  drag('A', { dy: 50 });
  expect(offsets()).toEqual([210, 0, 0]);
});

test('one fling runs through both to the end, and another back to the top', () => {
  const { view, offsets } = setUp();
  view.fling(view.getById('A'), { vy: -6000 });
  view.settle();
  expect(offsets()).toEqual([240, 2450 - 544, 0]);
  view.fling(view.getById('A'), { vy: 6000 });
  view.settle();
  expect(offsets()).toEqual([0, 0, 0]);
});

test('the wheel is shared in the same way', () => {
  const { view, offsets } = setUp();
  view.wheel(view.getById('A'), { dy: 300 });
  view.settle();
  expect(offsets()).toEqual([240, 60, 0]);
});

test('a sideways swipe turns the page, and each List keeps its own offset', () => {
  const { view, drag, offsets } = setUp();
  drag('A', { dy: -300 });
  drag('A', { dx: -200, dy: -20 });
  expect(places(view)).toEqual({ B: 0 });
  drag('B', { dy: -500 });
  view.click(view.getByText('A'));
  view.settle();
  expect([places(view), offsets()]).toEqual([{ A: 0 }, [240, 60, 500]]);
});

test('a drag on the header or on the bar moves the page alone', () => {
  const { view, drag, offsets } = setUp();
  drag('header', { dy: -50 });
  view.drag(view.getByText('B'), { dy: -400 });
  view.settle();
  expect([places(view), offsets()]).toEqual([{ A: 0 }, [240, 0, 0]]);
});
