import { Button, Column, TextInput, type ScrollProps } from 'react-arkui';
import { at, D, scene, V, type Scene } from './scene';

/** One swipe on a trackpad, with its inertia: 440 vp in all. */
const SWIPE = [2, 2, 10, 30, 60, 60, 60, 50, 40, 30, 30, 20, 15, 10, 8, 4, 4, 2, 1, 1, 1];

function stream({ view, node }: Scene, steps: readonly number[]): void {
  for (const dy of steps) {
    view.wheel(node, { dy });
    view.advance(16);
  }
}

describe('the wheel', () => {
  test('moves at once, adds no inertia, and makes one run of a stream', () => {
    const played = scene();
    played.view.wheel(played.node, { dy: 60 });
    expect(played.y()).toBe(60);
    stream(played, SWIPE);
    played.view.settle();
    expect(played.y()).toBe(500);
    expect(played.names('onScrollStart', 'onScrollStop')).toEqual(['onScrollStart', 'onScrollStop']);
  });

  test('never overscrolls', () => {
    const { view, node, y } = scene({ edgeEffect: 'Spring', ...at(20) });
    view.wheel(node, { dy: -100 });
    expect(y()).toBe(0);
  });

  test('ends a fling', () => {
    const { view, node, y } = scene();
    view.fling(node, { vy: -3000 });
    view.advance(100);
    const from = y();
    view.wheel(node, { dy: -10 });
    view.settle();
    expect(y()).toBeCloseTo(from - 10);
  });

  test.each([
    ['Vertical', 0, 50],
    ['Horizontal', 0, 0],
    ['Free', 20, 50],
  ] as const)('mostly downward moves a %s Scroll to (%d, %d)', (scrollable, xOffset, yOffset) => {
    const { view, node, scroller } = scene({ scrollable });
    view.wheel(node, { dx: 20, dy: 50 });
    expect(scroller.currentOffset()).toEqual({ xOffset, yOffset });
  });

  test.each<[string, ScrollProps, number[], number]>([
    ['a notch turns a page', { enablePaging: true }, [100], V],
    ['each quick notch turns a page', { enablePaging: true }, [100, 100, 100], 3 * V],
    ['notches past the last page stay there', { enablePaging: true, ...at(D - V) }, [100, 100, 100], D],
    ['a swipe turns one page', { enablePaging: true }, SWIPE, V],
    ['a long swipe turns one page', { enablePaging: true }, SWIPE.map((step) => 4 * step), V],
    [
      'a swipe during the inertia of another turns the next',
      { enablePaging: true },
      [...SWIPE, ...SWIPE],
      2 * V,
    ],
    ['a swipe back turns back', { enablePaging: true }, [...SWIPE, ...SWIPE.map((step) => -step)], 0],
    [
      'a notch goes to the next snap point',
      { scrollSnap: { snapAlign: 'START', snapPagination: 300 } },
      [100],
      300,
    ],
    [
      'a swipe passes as many snap points as it is long',
      { scrollSnap: { snapAlign: 'START', snapPagination: 100 } },
      SWIPE,
      500,
    ],
  ])('%s', (_, props, steps, offset) => {
    const played = scene(props);
    stream(played, steps);
    played.view.settle();
    expect(played.y()).toBeCloseTo(offset);
  });
});

describe('keys', () => {
  test.each([
    ['ArrowDown', 540],
    ['ArrowUp', 460],
    ['ArrowRight', 500],
    ['PageDown', 500 + V],
    ['PageUp', 500 - V],
    ['Space', 500 + V],
    ['Shift+Space', 500 - V],
    ['Home', 0],
    ['End', D],
    ['a', 500],
  ])('%s goes from 500 to %d', (key, offset) => {
    const { view, y } = scene(at(500), { density: 2 });
    view.press(key);
    expect(y()).toBe(offset);
  });

  test('a horizontal Scroll takes the sideways arrows and the page keys', () => {
    const { view, x } = scene({ scrollable: 'Horizontal' });
    for (const key of ['ArrowRight', 'ArrowDown', 'PageDown']) view.press(key);
    expect(x()).toBe(40 + V);
  });

  test.each<[ScrollProps, string[], number]>([
    [{ enablePaging: true }, ['ArrowDown'], V],
    [{ enablePaging: true }, ['PageDown', 'PageDown'], 2 * V],
    [{ scrollSnap: { snapAlign: 'START', snapPagination: 90 } }, ['ArrowDown'], 90],
    [{ scrollSnap: { snapAlign: 'START', snapPagination: 90 } }, ['PageDown'], 360],
    [{ scrollSnap: { snapAlign: 'START', snapPagination: 90 } }, ['End'], D],
  ])('with %j, %j rests at %d', (props, keys, offset) => {
    const { view, y } = scene(props);
    for (const key of keys) view.press(key);
    view.settle();
    expect(y()).toBe(offset);
  });

  test('a focused control keeps the keys that it uses', () => {
    const onClick = jest.fn();
    const child = (
      <Column height={V + D}>
        <TextInput id="input" />
        <Button id="button" onClick={onClick}>
          Send
        </Button>
      </Column>
    );
    const { view, y } = scene({}, { child });
    view.click(view.getById('input'));
    view.press('End');
    view.click(view.getById('button'));
    view.press('Space');
    expect([y(), onClick.mock.calls.length]).toEqual([0, 2]);
    view.press('ArrowDown');
    expect(y()).toBe(40);
  });
});
