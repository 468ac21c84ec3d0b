import { createRef, type ReactNode } from 'react';
import {
  Column,
  List,
  ListItem,
  Row,
  Scroll,
  type NestedScrollMode,
  type Scroller,
  type ScrollProps,
} from 'react-arkui';
import { act, render } from 'react-arkui/testing';
import { at, flingTravel, SLOP, stretch, V } from './scene';

/** How far each container of a nest can scroll. */
const ROOM = 100;

const both = (mode: NestedScrollMode): ScrollProps => ({
  nestedScroll: { scrollForward: mode, scrollBackward: mode },
});

/** Scrolls inside one another, innermost first. Each fills the viewport around it. */
function nest(levels: ScrollProps[], room = ROOM) {
  const refs = levels.map(() => createRef<Scroller>());
  const runs: string[] = [];
  const app = (from: number) =>
    levels.reduce<ReactNode>(
      (inner, props, level) =>
        level < from ? null : (
          <Scroll
            id={`level ${level}`}
            ref={refs[level]}
            width={300}
            height={V}
            onScrollStart={() => runs.push(`start ${level}`)}
            onScrollStop={() => runs.push(`stop ${level}`)}
            {...props}
          >
            <Column width={300} height={V + (level === 0 ? ROOM : room)}>
              {inner}
            </Column>
          </Scroll>
        ),
      null,
    );
  const view = render(app(0));
  return {
    view,
    runs,
    inner: view.getById('level 0'),
    scrollers: refs.map((ref) => ref.current!),
    offsets: () => refs.map((ref) => ref.current!.currentOffset().yOffset),
    removeInner: () => view.rerender(app(1)),
  };
}

const near = (offsets: readonly number[]) => offsets.map((offset) => expect.closeTo(offset));

describe('modes', () => {
  const SHARES = [
    ['SELF_ONLY', 150, [100, 0]],
    ['SELF_FIRST', 60, [60, 0]],
    ['SELF_FIRST', 150, [100, 50]],
    ['PARENT_FIRST', 60, [0, 60]],
    ['PARENT_FIRST', 150, [50, 100]],
    ['PARALLEL', 60, [60, 60]],
    ['PARALLEL', 150, [100, 100]],
  ] as const;

  test.each(SHARES)('%s shares a forward drag of %d as %j', (scrollForward, travel, shares) => {
    const { view, inner, offsets } = nest([
      { nestedScroll: { scrollForward, scrollBackward: 'SELF_ONLY' } },
      {},
    ]);
    view.drag(inner, { dy: -travel });
    expect(offsets()).toEqual(shares);
  });

  test.each(SHARES)('%s shares a backward drag of %d as %j', (scrollBackward, travel, shares) => {
    const { view, inner, offsets } = nest([
      { nestedScroll: { scrollForward: 'SELF_ONLY', scrollBackward }, ...at(ROOM) },
      at(ROOM),
    ]);
    view.drag(inner, { dy: travel });
    expect(offsets()).toEqual(shares.map((share) => ROOM - share));
  });

  test.each(SHARES)('%s shares a wheel of %d as %j', (mode, dy, shares) => {
    const { view, inner, offsets } = nest([both(mode), {}]);
    view.wheel(inner, { dy });
    expect(offsets()).toEqual(shares);
  });

  test.each([
    ['SELF_FIRST', 'SELF_FIRST', [100, 100, 50]],
    ['PARENT_FIRST', 'PARENT_FIRST', [50, 100, 100]],
    ['SELF_FIRST', 'PARENT_FIRST', [100, 50, 100]],
    ['PARENT_FIRST', 'SELF_ONLY', [100, 100, 0]],
    ['SELF_FIRST', 'PARALLEL', [100, 100, 100]],
  ] as const)('%s in %s shares a drag of 250 as %j', (first, second, shares) => {
    const { view, inner, offsets } = nest([both(first), both(second), {}]);
    view.drag(inner, { dy: -250 });
    expect(offsets()).toEqual(shares);
  });

  test('a snapping Scroll takes PARENT_FIRST for SELF_ONLY', () => {
    const { view, inner, offsets } = nest([{ ...both('PARENT_FIRST'), enablePaging: true }, {}]);
    view.drag(inner, { dy: -60 });
    expect(offsets()).toEqual([60, 0]);
  });

  test.each([
    [
      [{ enableScrollInteraction: false }, {}],
      [0, 60],
    ],
    [
      [both('PARENT_FIRST'), { enableScrollInteraction: false }],
      [60, 0],
    ],
  ])('a container that is locked is passed over: %j', (levels, shares) => {
    const { view, inner, offsets } = nest(levels);
    view.drag(inner, { dy: -60 });
    expect(offsets()).toEqual(shares);
  });
});

describe('edge effects', () => {
  test.each([
    ['SELF_ONLY', 'None', 'Spring', [0, 0]],
    ['SELF_FIRST', 'Spring', 'Spring', [0, 1]],
    ['SELF_FIRST', 'Spring', 'None', [1, 0]],
    ['PARENT_FIRST', 'Spring', 'Spring', [1, 0]],
    ['PARENT_FIRST', 'None', 'Spring', [0, 1]],
    ['PARALLEL', 'Spring', 'Spring', [1, 0]],
    ['PARALLEL', 'None', 'Spring', [0, 1]],
  ] as const)('%s with %s in %s stretches %j', (mode, own, parents, stretched) => {
    const { view, inner, offsets } = nest([{ ...both(mode), edgeEffect: own }, { edgeEffect: parents }]);
    view.drag(inner, { dy: 80 });
    expect(offsets()).toEqual(near(stretched.map((share) => -share * stretch(80))));
    view.settle();
    expect(offsets()).toEqual([0, 0]);
  });

  test("a drag unwinds the parent's overscroll before it moves the child", () => {
    const { view, inner, offsets } = nest([both('SELF_FIRST'), { edgeEffect: 'Spring' }]);
    const finger = view.pointerDown(inner);
    finger.moveBy({ dy: 80 });
    finger.moveBy({ dy: -110 });
    expect(offsets()).toEqual(near([30, 0]));
  });
});

test("a child that is bouncing comes home when its parent's Scroller takes over", () => {
  const { view, inner, scrollers, offsets } = nest([{ ...both('PARALLEL'), edgeEffect: 'Spring' }, {}]);
  view.drag(inner, { dy: 80 });
  act(() => scrollers[1]!.scrollEdge('Bottom'));
  view.settle();
  expect(offsets()).toEqual([0, ROOM]);
});

describe('a fling', () => {
  test("crosses the boundary on the child's friction", () => {
    const { view, inner, offsets } = nest([{ ...both('SELF_FIRST'), friction: 0.8 }, { friction: 5 }], 5000);
    view.fling(inner, { vy: -4000 });
    view.settle();
    expect(offsets()).toEqual(near([ROOM, SLOP + flingTravel(6000, 0.8) - ROOM]));
  });

  test('crosses two boundaries, and bounces in the outermost', () => {
    const { view, inner, offsets, runs } = nest([
      both('SELF_FIRST'),
      both('SELF_FIRST'),
      { edgeEffect: 'Spring' },
    ]);
    view.fling(inner, { vy: -4000 });
    view.advance(120);
    expect(offsets()[2]).toBeGreaterThan(ROOM + 50);
    view.settle();
    expect(offsets()).toEqual([ROOM, ROOM, ROOM]);
    expect(runs).toEqual(['start 0', 'start 1', 'start 2', 'stop 0', 'stop 1', 'stop 2']);
  });

  test('is the one Scroller call that moves the parent', () => {
    const { view, scrollers, offsets } = nest([both('SELF_FIRST'), {}]);
    act(() => scrollers[0]!.scrollTo({ xOffset: 0, yOffset: 500, animation: true }));
    view.settle();
    expect(offsets()).toEqual([ROOM, 0]);
    act(() => scrollers[0]!.fling(-2000));
    view.settle();
    expect(offsets()).toEqual([ROOM, ROOM]);
  });

  test("ends the parent's run when the child is removed", () => {
    const { view, inner, runs, removeInner } = nest([both('SELF_FIRST'), {}], 5000);
    view.fling(inner, { vy: -4000 });
    view.advance(100);
    removeInner();
    expect(runs).toEqual(['start 0', 'start 1', 'stop 1']);
  });
});

describe('events', () => {
  test('the parent starts and stops even if it never moves', () => {
    const { view, inner, runs } = nest([both('SELF_FIRST'), {}]);
    view.drag(inner, { dy: -10 });
    expect(runs).toEqual(['start 0', 'start 1', 'stop 0', 'stop 1']);
  });

  test("SELF_FIRST hands on what the child's onScrollFrameBegin holds back", () => {
    const onScrollFrameBegin = jest.fn();
    const { view, inner, offsets } = nest([
      { ...both('SELF_FIRST'), onScrollFrameBegin: () => ({ offsetRemain: 20 }) },
      { onScrollFrameBegin },
    ]);
    view.drag(inner, { dy: -50 });
    expect([offsets(), onScrollFrameBegin.mock.calls]).toEqual([[20, 30], [[30, 'Scroll']]]);
  });

  test('PARENT_FIRST shows the child only what is left', () => {
    const onScrollFrameBegin = jest.fn();
    const { view, inner } = nest([{ ...both('PARENT_FIRST'), onScrollFrameBegin }, {}]);
    view.drag(inner, { dy: -70 });
    view.drag(inner, { dy: -70 });
    expect(onScrollFrameBegin.mock.calls).toEqual([[40, 'Scroll']]);
  });
});

describe('the wheel and the keys', () => {
  test('a stream of wheel events stays in its container, and the next one moves the parent', () => {
    const { view, inner, offsets } = nest([{}, {}]);
    view.wheel(inner, { dy: 150 });
    view.wheel(inner, { dy: 30 });
    expect(offsets()).toEqual([ROOM, 0]);
    view.advance(200);
    view.wheel(inner, { dy: 30 });
    expect(offsets()).toEqual([ROOM, 30]);
  });

  test.each([
    ['SELF_ONLY', [ROOM, 0]],
    ['SELF_FIRST', [ROOM, ROOM]],
    ['PARENT_FIRST', [ROOM, ROOM]],
  ] as const)('End under %s goes to %j', (mode, ends) => {
    const { view, inner, offsets } = nest([both(mode), {}]);
    view.click(inner);
    view.press('End');
    expect(offsets()).toEqual(ends);
  });
});

test.each([
  [{ dx: -60, dy: -20 }, 60, 0],
  [{ dx: -20, dy: -60 }, 0, 60],
])('on different axes, a drag of %j goes to the Scroll that it matches', (travel, x, y) => {
  const view = render(
    <Scroll height={V}>
      <Column height={1000}>
        <Scroll id="shelf" scrollable="Horizontal" width={360} {...both('SELF_FIRST')}>
          <Row id="books" width={1000} height={200} />
        </Scroll>
      </Column>
    </Scroll>,
  );
  view.drag(view.getById('shelf'), travel);
  expect(view.getById('books').rect).toMatchObject({ x: 0 - x, y: 0 - y });
});

describe('a List that moves its parent from onScrollFrameBegin', () => {
  /** The List can scroll by 600, and the Scroll by 400. */
  function handOver() {
    const [page, list] = [createRef<Scroller>(), createRef<Scroller>()];
    let edge: 'start' | 'end' | undefined;
    const view = render(
      <Scroll ref={page} height={600}>
        <Column height={1000}>
          <List
            id="list"
            ref={list}
            width="100%"
            height={V}
            edgeEffect="None"
            onReachStart={() => (edge = 'start')}
            onReachEnd={() => (edge = 'end')}
            onScrollFrameBegin={(offset) => {
              if (edge !== (offset > 0 ? 'end' : 'start')) {
                edge = undefined;
                return { offsetRemain: offset };
              }
              page.current!.scrollBy(0, offset);
              return { offsetRemain: 0 };
            }}
          >
            {Array.from({ length: 10 }, (_, index) => (
              <ListItem key={index} height={100} />
            ))}
          </List>
        </Column>
      </Scroll>,
    );
    return {
      view,
      node: view.getById('list'),
      offsets: () => [list, page].map((ref) => ref.current!.currentOffset().yOffset),
    };
  }

  test('under a finger, in both directions', () => {
    const { view, node, offsets } = handOver();
    const finger = view.pointerDown(node);
    for (let step = 0; step < 8; step++) finger.moveBy({ dy: -100 });
    expect(offsets()).toEqual([600, 200]);
    for (let step = 0; step < 7; step++) finger.moveBy({ dy: 100 });
    expect(offsets()).toEqual([0, 100]);
  });

  test('under the wheel', () => {
    const { view, node, offsets } = handOver();
    for (let step = 0; step < 8; step++) view.wheel(node, { dy: 100 });
    expect(offsets()).toEqual([600, 200]);
  });

  test('in a fling that starts at the edge', () => {
    const { view, node, offsets } = handOver();
    view.drag(node, { dy: -600 });
    view.fling(node, { vy: -1000 });
    view.settle();
    expect(offsets()).toEqual(near([600, SLOP + flingTravel(1200, 1)]));
  });
});
