import fc from 'fast-check';
import {
  Column,
  Flex,
  Stack,
  type FlexProps,
  type RowProps,
  type StackProps,
  type FlexAlign,
} from 'react-arkui';
import { render } from 'react-arkui/testing';
import { watchConsole } from '../support/console';

watchConsole();

const EXACT = { start: 'NO_FORCE_ROUND', end: 'NO_FORCE_ROUND' } as const;
const RUNS = { seed: 1, numRuns: 100 };

const total = (values: readonly number[]) => values.reduce((a, b) => a + b, 0);
const tenths = (min: number, max: number) => fc.integer({ min: min * 10, max: max * 10 }).map((n) => n / 10);

function line(props: FlexProps, children: readonly StackProps[]) {
  const view = render(
    <Flex {...props}>
      {children.map((child, key) => (
        <Stack key={key} height={1} pixelRound={EXACT} {...child} />
      ))}
    </Flex>,
  );
  const rects = view.getAllByType(Stack).map(({ rect }) => rect);
  view.unmount();
  return rects;
}

/** The room ahead of the first child, and between neighbours. */
const SPREADS: Record<FlexAlign, (free: number, count: number) => [number, number]> = {
  Start: () => [0, 0],
  Center: (free) => [free / 2, 0],
  End: (free) => [free, 0],
  SpaceBetween: (free, count) => [0, count > 1 ? free / (count - 1) : 0],
  SpaceAround: (free, count) => [free / count / 2, free / count],
  SpaceEvenly: (free, count) => [free / (count + 1), free / (count + 1)],
};

const sizes = fc.array(tenths(1, 100), { minLength: 1, maxLength: 8 });

test('justification agrees with its formulas', () => {
  const modes = fc.constantFrom(...(Object.keys(SPREADS) as FlexAlign[]));
  fc.assert(
    fc.property(sizes, tenths(0, 900), modes, (widths, width, justifyContent) => {
      const [lead, between] = SPREADS[justifyContent](Math.max(0, width - total(widths)), widths.length);
      line(
        { width, justifyContent },
        widths.map((each) => ({ width: each, flexShrink: 0 })),
      ).forEach(({ x }, index) => {
        expect(x).toBeCloseTo(lead + total(widths.slice(0, index)) + index * between, 2);
      });
    }),
    RUNS,
  );
});

test.each(['layoutWeight', 'flexGrow'])('%s shares the room in proportion', (name) => {
  fc.assert(
    fc.property(
      fc.array(tenths(0.1, 5), { minLength: 1, maxLength: 8 }),
      tenths(1, 900),
      (factors, width) => {
        line(
          { width },
          factors.map((factor) => ({ [name]: factor })),
        ).forEach((rect, index) => {
          expect(rect.width).toBeCloseTo((width * factors[index]!) / total(factors), 2);
        });
      },
    ),
    RUNS,
  );
});

test('shrinking scales every child alike', () => {
  fc.assert(
    fc.property(sizes, tenths(0.1, 1), (widths, scale) => {
      line(
        { width: total(widths) * scale },
        widths.map((width) => ({ width })),
      ).forEach((rect, index) => {
        expect(rect.width).toBeCloseTo(widths[index]! * scale, 2);
      });
    }),
    RUNS,
  );
});

test('a child wraps exactly when it does not fit', () => {
  fc.assert(
    fc.property(sizes, tenths(1, 300), tenths(0, 9), (widths, width, main) => {
      let [x, y] = [0, 0];
      line(
        { width, wrap: 'Wrap', space: { main } },
        widths.map((each) => ({ width: each })),
      ).forEach((rect, index) => {
        if (index > 0 && x + widths[index]! > width + 0.001) [x, y] = [0, y + 1];
        expect(rect.x).toBeCloseTo(x, 2);
        expect(rect.y).toBe(y);
        x += widths[index]! + main;
      });
    }),
    RUNS,
  );
});

test.each<[string, RowProps, StackProps, number]>([
  ['in a run', {}, { height: 33.3 }, 33.3],
  ['when spread out', { height: 9999 * 77.7 + 33.3, justifyContent: 'SpaceBetween' }, { height: 33.3 }, 77.7],
  ['when weighted', { height: 333_000 }, { layoutWeight: 33.3 }, 33.3],
])('10,000 rows of 33.3 do not drift %s', (_, { height, justifyContent }, row, pitch) => {
  const view = render(
    <Column height={height} justifyContent={justifyContent}>
      {Array.from({ length: 10_000 }, (_, key) => (
        <Stack key={key} {...row} />
      ))}
    </Column>,
  );
  const errors = view.getAllByType(Stack).map(({ rect }, index) => Math.abs(rect.y - index * pitch));
  expect(Math.max(...errors)).toBeLessThan(0.6);
});
