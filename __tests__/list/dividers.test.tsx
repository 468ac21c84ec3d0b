/** @jest-environment jsdom */
import { render } from '@testing-library/react';
import type { ReactNode } from 'react';
import { List, Surface, type ListProps } from 'react-arkui';
import { columns, group, row, rows } from './support';

function paint(children: ReactNode, props: ListProps): HTMLElement[] {
  const { container } = render(
    <Surface width={300} height={400} density={1}>
      <List width={300} height={400} {...props}>
        {children}
      </List>
    </Surface>,
  );
  return [...container.querySelectorAll<HTMLElement>('[data-part="divider"]')];
}

/** Each divider as `[x, y, width, height]` in its List or group. */
function dividers(children: ReactNode, props: ListProps): number[][] {
  return paint(children, props).map(({ style }) =>
    [style.left, style.top, style.width, style.height].map(parseFloat),
  );
}

test('one lies in the middle of each gap, and none at the ends', () => {
  expect(dividers(rows(3), { space: 10, divider: { strokeWidth: 2 } })).toEqual([
    [0, 54, 300, 2],
    [0, 114, 300, 2],
  ]);
});

test.each<[string, ListProps, number, number, number[][]]>([
  ['shorten it', {}, 20, 30, [[20, 50, 250, 2]]],
  ['swap sides in RTL', { dir: 'Rtl' }, 20, 30, [[30, 50, 250, 2]]],
  ['count from the padding', { padding: 10 }, 20, 30, [[30, 60, 230, 2]]],
  ['are dropped if they exceed the lane', {}, 200, 101, [[0, 50, 300, 2]]],
  ['leave nothing if they equal the lane', {}, 200, 100, []],
])('margins %s', (_, props, startMargin, endMargin, expected) => {
  expect(dividers(rows(2), { ...props, divider: { strokeWidth: 2, startMargin, endMargin } })).toEqual(
    expected,
  );
});

test('each lane has its own, as far as it has an item to divide', () => {
  expect(dividers(rows(5), { lanes: 3, laneGutter: 15, divider: { strokeWidth: 2 } })).toEqual([
    [0, 50, 90, 2],
    [105, 50, 90, 2],
  ]);
});

test.each([
  ['Ltr', 50],
  ['Rtl', 246],
] as const)('it stands upright in a horizontal List in %s', (dir, x) => {
  const divider = { strokeWidth: 4, startMargin: 10 };
  expect(dividers(columns(2), { listDirection: 'Horizontal', dir, divider })).toEqual([[x, 10, 4, 390]]);
});

test("a group's lies only between its items", () => {
  expect(dividers(group('a', 2, { divider: { strokeWidth: 2 } }), {})).toEqual([[0, 80, 300, 2]]);
});

test("the List's lies around a group, and not in it", () => {
  expect(dividers([row(0), group('a', 2), row(1)], { divider: { strokeWidth: 2 } })).toEqual([
    [0, 50, 300, 2],
    [0, 202, 300, 2],
  ]);
});

test('it has its colour', () => {
  const [divider] = paint(rows(2), { divider: { strokeWidth: 1, color: '#ff0000' } });
  expect(getComputedStyle(divider!).backgroundColor).toBe('rgb(255, 0, 0)');
});

test('only those near the viewport are painted', () => {
  // Eight lines are in view and one is cached.
  expect(paint(rows(500, 49), { divider: { strokeWidth: 1 } })).toHaveLength(8);
});

test('chainAnimation hides them', () => {
  expect(paint(rows(3), { chainAnimation: true, divider: { strokeWidth: 2 } })).toEqual([]);
});
