/** @jest-environment jsdom */
import { act, render, screen } from '@testing-library/react';
import { createRef, type Ref } from 'react';
import { Column, Row, Scroll, Surface, Text, type Scroller } from 'react-arkui';

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

/** 500 rows of 100 in a window 400 high. The browser may skip those that start beyond 600. */
function page(lifted: number, scroller?: Ref<Scroller>) {
  return (
    <Surface width={300} height={400}>
      <Scroll ref={scroller} scrollBar="Off">
        <Column>
          {Array.from({ length: 500 }, (_, row) => (
            <Row key={row} height={100}>
              <Text translate={{ y: row === lifted ? -100 * row : 0 }}>{`Row ${row}`}</Text>
            </Row>
          ))}
        </Column>
      </Scroll>
    </Surface>
  );
}

function mount() {
  const scroller = createRef<Scroller>();
  render(page(499, scroller));
  return scroller.current!;
}

const isSkipped = (row: number) =>
  screen.getByText(`Row ${row}`).parentElement!.style.getPropertyValue('content-visibility') === 'auto';

test('rows far out of view are in the document, and skipped for the first paint', () => {
  mount();
  expect([0, 6, 7, 498].map(isSkipped)).toEqual([false, false, true, true]);
});

test('a row whose content is moved into view is not skipped', () => {
  mount();
  expect(isSkipped(499)).toBe(false);
});

test('a row is taken up as soon as its content is moved into view', () => {
  render(page(499)).rerender(page(300));
  expect([300, 301].map(isSkipped)).toEqual([false, true]);
});

test('a jump takes up the rows that it shows at once', () => {
  const scroller = mount();
  act(() => scroller.scrollTo({ xOffset: 0, yOffset: 30_000 }));
  expect([300, 303, 400].map(isSkipped)).toEqual([false, false, true]);
});

test('the rest are taken up soon after, and then nothing is left to run', () => {
  mount();
  act(() => void jest.advanceTimersByTime(1000));
  expect([7, 250, 498].map(isSkipped)).toEqual([false, false, false]);
  expect(jest.getTimerCount()).toBe(0);
});
