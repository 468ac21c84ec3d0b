import { useEffect, useLayoutEffect, useRef, useState, type ReactElement } from 'react';
import { Button, Column, Grid, List, type ScrollAlign, type Scroller } from 'react-arkui';
import { act, render } from 'react-arkui/testing';
import { watchConsole } from '../support/console';
import { BUILDS, cell, cells, columns, group, mountGrid, mountList, plain, row, rows } from './support';

/** Unequal and even, with 60 at every tenth index. */
const heightAt = (index: number): number => 20 + (((index + 4) * 5) % 50) * 2;

/** Where an item of 60 lies in a viewport of 200. */
const TOPS = { START: 0, CENTER: 70, END: 140 } as const;
const ALIGNS = ['START', 'CENTER', 'END'] as const;
const SMOOTHNESS = [false, true];

describe.each(BUILDS)('among unequal %s items', (_, build) => {
  const listItems = (count = 300) => build(count, (index) => row(index, heightAt(index)));
  const gridItems = (count = 300) => build(count, (index) => cell(index, heightAt(index)));

  describe.each([
    ['List', () => mountList(listItems(), { space: 7 })],
    ['Grid', () => mountGrid(gridItems(), { columnsTemplate: '1fr', rowsGap: 7 })],
  ])('a %s', (_, mount) => {
    test.each(ALIGNS.flatMap((align) => SMOOTHNESS.map((smooth) => [align, smooth] as const)))(
      'lands exactly with %s, smooth: %p, both ways',
      (align, smooth) => {
        const scene = mount();
        for (const index of [250, 40]) {
          act(() => scene.scroller.scrollToIndex(index, smooth, align));
          scene.settle();
          expect(scene.rect(index).y).toBe(TOPS[align]);
        }
      },
    );

    test.each(SMOOTHNESS)('AUTO scrolls as little as it can, smooth: %p', (smooth) => {
      const scene = mount();
      const tops = [100, 100, 99, 50].map((index) => {
        act(() => scene.scroller.scrollToIndex(index, smooth, 'AUTO'));
        scene.settle();
        return scene.rect(index).y;
      });
      expect(tops).toEqual([140, 140, 140 - 7 - heightAt(99), 0]);
    });

    test.each(SMOOTHNESS)('adds extraOffset, and stops at the edges, smooth: %p', (smooth) => {
      const scene = mount();
      const go = (index: number, align: ScrollAlign, extraOffset = 0): number => {
        act(() => scene.scroller.scrollToIndex(index, smooth, align, { extraOffset }));
        scene.settle();
        return scene.rect(index).y;
      };
      expect([go(100, 'START', -30), go(299, 'START'), go(0, 'END')]).toEqual([30, 200 - heightAt(299), 0]);
      expect(scene.offset()).toBe(0);
    });

    test('an extraOffset may carry the item far out of view', () => {
      const scene = mount();
      // Every ten items take 650, and their gaps 70.
      act(() => scene.scroller.scrollToIndex(100, false, 'START', { extraOffset: 1440 }));
      expect(scene.rect(120).y).toBe(0);
      expect(scene.mounted().includes('100')).toBe(build === plain);
    });

    test.each([-1, 300, NaN])('ignores the index %p', (index) => {
      const scene = mount();
      scene.scrollBy(33);
      act(() => scene.scroller.scrollToIndex(index));
      expect(scene.offset()).toBe(33);
    });

    test('scrollEdge jumps to either end', () => {
      const scene = mount();
      act(() => scene.scroller.scrollEdge('Bottom'));
      expect([scene.rect(299).y, scene.scroller.isAtEnd()]).toEqual([200 - heightAt(299), true]);
      act(() => scene.scroller.scrollEdge('Top'));
      expect([scene.rect(0).y, scene.offset()]).toEqual([0, 0]);
    });

    test('scrollTo is exact near the start after a jump has left an estimate', () => {
      const scene = mount();
      act(() => scene.scroller.scrollToIndex(250));
      act(() => scene.scroller.scrollTo({ xOffset: 0, yOffset: 67 }));
      expect([scene.rect(1).y, scene.offset()]).toEqual([0, 67]);
    });
  });

  describe.each([
    ['List', (count: number, ref: object) => <List {...ref} height={200} children={listItems(count)} />, 0],
    [
      'Grid',
      (count: number, ref: object) => (
        <Grid {...ref} height={200} columnsTemplate="1fr" children={gridItems(count)} />
      ),
      140,
    ],
  ])('in a %s', (_, container, byDefault) => {
    test.each([
      ['a layout effect', useLayoutEffect, false],
      ['an effect', useEffect, false],
      ['an effect, smoothly', useEffect, true],
    ])('it lands from %s on mount', (_, useAnyEffect, smooth) => {
      function App(): ReactElement {
        const ref = useRef<Scroller>(null);
        useAnyEffect(() => ref.current?.scrollToIndex(120, smooth), []);
        return container(300, { ref });
      }
      const view = render(<App />);
      view.settle();
      expect(view.getById('120').rect.y).toBe(byDefault);
    });

    test.each<[string, (scroller: Scroller) => void]>([
      ['scrollToIndex', (scroller) => scroller.scrollToIndex(50, false, 'END')],
      ['a smooth scrollToIndex', (scroller) => scroller.scrollToIndex(50, true, 'END')],
      ['scrollEdge', (scroller) => scroller.scrollEdge('Bottom')],
    ])('%s reaches an item that the same handler adds', (_, call) => {
      function App(): ReactElement {
        const ref = useRef<Scroller>(null);
        const [count, setCount] = useState(20);
        const add = (): void => {
          setCount(51);
          call(ref.current!);
        };
        return (
          <Column>
            {container(count, { ref })}
            <Button onClick={add}>Add</Button>
          </Column>
        );
      }
      const view = render(<App />);
      view.click(view.getByText('Add'));
      view.settle();
      expect(view.getById('50').rect.y).toBe(140);
    });
  });

  describe('groups', () => {
    const groups = build(30, (at) =>
      group(`g${at}:`, 0, { children: build(at + 1, (index) => row(`g${at}:${index}`, heightAt(index))) }),
    );

    test.each(ALIGNS.flatMap((align) => SMOOTHNESS.map((smooth) => [align, smooth] as const)))(
      'scrollToItemInGroup lands exactly with %s, smooth: %p',
      (align, smooth) => {
        const list = mountList(groups);
        for (const at of [25, 12]) {
          act(() => list.scroller.scrollToItemInGroup(at, 10, smooth, align));
          list.settle();
          expect(list.rect(`g${at}:10`).y).toBe(TOPS[align]);
        }
      },
    );

    test('an extraOffset may carry a whole group out of view', () => {
      const items = (name: string) => build(3, (index) => row(`${name}${index}`));
      // Each group is 200 long.
      const list = mountList(
        ['a', 'b', 'c', 'd', 'e', 'f'].map((name) => group(name, 0, { children: items(name) })),
      );
      act(() => list.scroller.scrollToIndex(4, false, 'START', { extraOffset: -800 }));
      expect(list.rect('a0').y).toBe(30);
    });

    test.each([
      ['START', 'g20:-header', 0],
      ['END', 'g20:-footer', 180],
    ] as const)('scrollToIndex with %s takes a group as a whole', (align, id, y) => {
      const list = mountList(groups);
      act(() => list.scroller.scrollToIndex(20, false, align));
      expect(list.rect(id).y).toBe(y);
    });

    test.each([
      [20, 21],
      [30, 0],
    ])('scrollToItemInGroup(%i, %i) does nothing, as there is no such item', (index, inner) => {
      const list = mountList(groups);
      list.scrollBy(33);
      act(() => list.scroller.scrollToItemInGroup(index, inner));
      expect(list.rect('g0:0').y).toBe(-3);
    });
  });
});

test.each([
  ['List', () => mountList(rows(30))],
  ['Grid', () => mountGrid(cells(90))],
])('scrollToItemInGroup does nothing in a %s without groups', (_, mount) => {
  const scene = mount();
  act(() => scene.scroller.scrollToItemInGroup(20, 0, false, 'START'));
  expect(scene.offset()).toBe(0);
});

test.each([
  ['START', 15],
  ['END', 125],
] as const)('%s keeps clear of the content offsets', (align, y) => {
  const list = mountList(rows(30), { contentStartOffset: 15, contentEndOffset: 25 });
  act(() => list.scroller.scrollToIndex(10, false, align));
  expect(list.rect(10).y).toBe(y);
});

test('START is the right edge in RTL', () => {
  const list = mountList(columns(30), { listDirection: 'Horizontal', dir: 'Rtl' });
  act(() => list.scroller.scrollToIndex(10));
  expect([list.rect(10).x, list.offset()]).toEqual([250, 500]);
});

test('a smooth call moves by the clock, as one run', () => {
  const [onScrollStart, onScrollStop] = [jest.fn(), jest.fn()];
  const list = mountList(rows(100), { onScrollStart, onScrollStop });
  act(() => list.scroller.scrollToIndex(60, true));
  list.advance(48);
  expect(list.offset()).toBeGreaterThan(0);
  expect(list.offset()).toBeLessThan(3000);
  list.settle();
  expect([list.offset(), onScrollStart.mock.calls.length, onScrollStop.mock.calls.length]).toEqual([
    3000, 1, 1,
  ]);
});

test("getItemRect counts from the List's corner, and is empty out of view", () => {
  const list = mountList(rows(30), { padding: 10, margin: 20, width: 200 });
  list.scrollBy(70);
  expect(list.scroller.getItemRect(2)).toEqual({ x: 10, y: 40, width: 180, height: 50 });
  for (const index of [0, 5, 99]) {
    expect(list.scroller.getItemRect(index)).toEqual({ x: 0, y: 0, width: 0, height: 0 });
  }
});

describe('an invalid option', () => {
  const logged = watchConsole();

  test.each<[any, any, string]>([
    ['Center', undefined, 'align: "Center". It uses the default, "START".'],
    ['START', { extraOffset: '10%' }, 'extraOffset: "10%". It uses the default, 0.'],
  ])('warns and falls back: %p, %j', (align, options, message) => {
    const list = mountList(rows(30));
    act(() => list.scroller.scrollToIndex(10, false, align, options));
    expect(list.rect(10).y).toBe(0);
    expect(logged.warnings()).toEqual([expect.stringContaining(`got an invalid ${message}`)]);
  });
});
