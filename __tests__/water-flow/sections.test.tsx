import fc from 'fast-check';
import { createRef } from 'react';
import {
  FlowItem,
  LazyForEach,
  WaterFlow,
  WaterFlowSections,
  type Scroller,
  type SectionOptions,
  type WaterFlowProps,
} from 'react-arkui';
import { act, render } from 'react-arkui/testing';
import { watchConsole } from '../support/console';
import { framesOf, layout } from '../support/frames';

const logged = watchConsole();

const range = (count: number) => Array.from({ length: count }, (_, index) => index);

/** A WaterFlow of 300 × 400 whose items fill their lanes and have these heights. */
function flow(heights: readonly number[], props: WaterFlowProps) {
  return (
    <WaterFlow width={300} height={400} {...props}>
      {heights.map((height, index) => (
        <FlowItem key={index} id={`i${index}`} width="100%" height={height} />
      ))}
    </WaterFlow>
  );
}

test('each section has its own lanes, gaps and margins, and starts after the longest lane before it', () => {
  const sections = [
    { itemsCount: 1 },
    { itemsCount: 0, margin: 99 },
    { itemsCount: 3, crossCount: 2, columnsGap: 20, margin: { top: 5, bottom: '5%', left: 10, right: 30 } },
    { itemsCount: 2, crossCount: 3, rowsGap: 0 },
  ];
  expect(
    layout(
      flow([50, 80, 30, 20, 10, 10], { sections, rowsGap: 4, columnsGap: 15, columnsTemplate: '1fr 1fr' }),
    ),
  ).toEqual({
    i0: [0, 0, 300, 50],
    i1: [10, 55, 120, 80],
    i2: [150, 55, 120, 30],
    i3: [150, 89, 120, 20],
    i4: [0, 150, 90, 10],
    i5: [105, 150, 90, 10],
  });
});

test.each<[WaterFlowProps, number[]]>([
  [{ dir: 'Rtl' }, [150, 5, 120, 50]],
  [{ layoutDirection: 'ColumnReverse' }, [30, 335, 120, 50]],
  [{ layoutDirection: 'Row' }, [30, 5, 300, 50]],
])('margins keep to their sides with %j', (props, first) => {
  const sections = [{ itemsCount: 1, crossCount: 2, margin: { top: 5, bottom: 15, start: 30, end: 30 } }];
  expect(layout(flow([50], { sections, ...props })).i0).toEqual(first);
});

test('onGetItemMainSizeByIndex sets the lengths, so that a jump builds nothing on its way', () => {
  const ref = createRef<Scroller>();
  const built = new Set<number>();
  const sections = [
    { itemsCount: 1 },
    { itemsCount: 9999, crossCount: 2, onGetItemMainSizeByIndex: () => 100 },
  ];
  const view = render(
    <WaterFlow ref={ref} width={300} height={400} sections={sections}>
      <LazyForEach dataSource={range(10_000)}>
        {(index) => (built.add(index), (<FlowItem id={`i${index}`} width="100%" height={30} />))}
      </LazyForEach>
    </WaterFlow>,
  );
  act(() => ref.current!.scrollToIndex(8001));
  expect(view.getById('i8001').rect).toEqual({ x: 0, y: 0, width: 150, height: 100 });
  expect(ref.current!.currentOffset().yOffset).toBe(30 + 4000 * 100);
  expect(built.size).toBeLessThan(40);
});

test('a WaterFlowSections is followed as it is edited', () => {
  const sections = new WaterFlowSections();
  expect(sections.push({ itemsCount: 2 })).toBe(true);
  const view = render(flow([10, 10], { sections }));
  act(() => void sections.update(-1, { itemsCount: 2, crossCount: 2 }));
  expect(framesOf(view).i1).toEqual([150, 0, 150, 10]);
  act(() => void sections.splice(0, undefined, [{ itemsCount: 1 }, { itemsCount: 1, margin: 7 }]));
  expect(framesOf(view).i1).toEqual([7, 17, 286, 10]);

  expect(sections.splice(0, 1, [{ itemsCount: -1 }])).toBe(false);
  expect([sections.length(), sections.values()[1]]).toEqual([2, { itemsCount: 1, margin: 7 }]);
});

test('sections that miscount the items warn, and lose none', () => {
  expect(layout(flow([10, 10, 10], { sections: [{ itemsCount: 2, crossCount: 2 }] })).i2).toEqual([
    0, 10, 150, 10,
  ]);
  expect(logged.warnings()).toEqual([expect.stringContaining('count 2 items, but it has 3')]);
});

test('a length that is no number warns, and leaves the item its own', () => {
  const sections = [{ itemsCount: 1, onGetItemMainSizeByIndex: () => NaN }];
  expect(layout(flow([10], { sections })).i0).toEqual([0, 0, 300, 10]);
  expect(logged.warnings()).toEqual([expect.stringContaining('returned NaN')]);
});

test('after other sections, heights and offsets, what is in view is what a tall fresh mount has there', () => {
  const section = fc.record({
    heights: fc.array(fc.integer({ min: 10, max: 200 }), { minLength: 1, maxLength: 7 }),
    crossCount: fc.integer({ min: 1, max: 3 }),
    margin: fc.constantFrom(0, 12),
  });
  const edit = fc.record({ at: fc.nat(4), section, yOffset: fc.nat(600) });
  fc.assert(
    fc.property(fc.array(edit, { minLength: 1, maxLength: 8 }), (edits) => {
      const ref = createRef<Scroller>();
      const parts: (typeof edits)[number]['section'][] = [];
      const app = (props: WaterFlowProps) => {
        const sections: SectionOptions[] = parts.map(({ heights, ...rest }) => ({
          itemsCount: heights.length,
          ...rest,
        }));
        return flow(
          parts.flatMap(({ heights }) => heights),
          { sections, rowsGap: 6, ...props },
        );
      };
      const view = render(app({ ref }));
      for (const { at, section, yOffset } of edits) {
        parts.splice(at, 1, section);
        view.rerender(app({ ref }));
        act(() => ref.current!.scrollTo({ xOffset: 0, yOffset }));
      }
      const inView = (frames: object, offset: number) =>
        Object.entries(frames)
          .map(([id, [x, y, width, height]]) => [id, x, y - offset, width, height])
          .filter(([, , y, , height]) => y < 400 && y + height > 0 && height > 0);
      const { yOffset } = ref.current!.currentOffset();
      expect(inView(framesOf(view), 0)).toEqual(inView(layout(app({ height: 20_000 })), yOffset));
      view.unmount();
    }),
    { seed: 7, numRuns: 60 },
  );
});
