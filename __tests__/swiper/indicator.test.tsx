/** @jest-environment jsdom */
import { act, fireEvent, render, screen } from '@testing-library/react';
import { Row, Surface, Swiper, Text, type SwiperProps } from 'react-arkui';
import { pages, places, range, setUp } from './support';

// Four dots are 12 + 3 × 6 long with three gaps of 8: 54 in all. Their middle line is 16 from the edge.

describe('the dots', () => {
  function dots(props: SwiperProps): number[][] {
    const { container } = render(
      <Surface>
        <Swiper width={300} height={200} {...props}>
          {props.children ?? pages(4)}
        </Swiper>
      </Surface>,
    );
    return [...container.querySelectorAll<HTMLElement>('[data-part="indicator"]')].map(({ style }) =>
      [style.left, style.top, style.width, style.height].map(parseFloat),
    );
  }

  test('lie at the bottom centre, with a longer one for the current page', () => {
    expect(dots({ index: 1 })).toEqual([
      [123, 181, 6, 6],
      [137, 181, 12, 6],
      [157, 181, 6, 6],
      [171, 181, 6, 6],
    ]);
  });

  test.each<[SwiperProps, number[]]>([
    [{ dir: 'Rtl' }, [165, 181, 12, 6]],
    [{ vertical: true }, [281, 73, 6, 12]],
    [{ vertical: true, dir: 'Rtl' }, [13, 73, 6, 12]],
  ])('with %j start at %j', (props, first) => {
    expect(dots(props)[0]).toEqual(first);
  });

  test.each<[string, SwiperProps, number]>([
    ['none when turned off', { indicator: false }, 0],
    ['none for one page', { children: pages(1) }, 0],
    ['one for each page of a loop', { displayCount: 2 }, 4],
    ['one for each stop without a loop', { displayCount: 2, loop: false }, 3],
    ['as many as fit', { children: pages(100), index: 99 }, 19],
  ])('are %s', (_, props, count) => {
    expect(dots(props)).toHaveLength(count);
  });
});

describe('a tap', () => {
  test.each<[string, SwiperProps, number, number, number[]]>([
    ['on a dot', {}, 160, 184, [2]],
    ['beside a dot', {}, 180, 174, [3]],
    ['on the current dot', {}, 129, 184, []],
    ['past the dots', {}, 200, 184, []],
    ['above the dots', {}, 160, 160, []],
    ['in RTL', { dir: 'Rtl' }, 126, 184, [3]],
    ['when vertical', { vertical: true }, 284, 110, [2]],
    ['with disableSwipe', { disableSwipe: true }, 160, 184, [2]],
    ['on a dot of those that fit', { children: pages(100), index: 50 }, 150 + 17, 184, [51]],
    ['without indicatorInteractive', { indicatorInteractive: false }, 160, 184, []],
    ['without an indicator', { indicator: false }, 160, 184, []],
    ['when disabled', { enabled: false }, 160, 184, []],
  ])('%s', (_, props, x, y, expected) => {
    const { view, swiper, changes } = setUp(props);
    view.pointerDown(swiper, { at: { x, y } }).up();
    view.settle();
    expect(changes()).toEqual(expected);
  });

  test('on a dot does not reach the page under it', () => {
    const onClick = jest.fn();
    const { view, swiper, changes } = setUp({
      children: range(4).map((key) => <Row key={key} onClick={onClick} />),
    });
    view.pointerDown(swiper, { type: 'mouse', at: { x: 160, y: 184 } }).up();
    view.settle();
    expect([changes(), onClick.mock.calls]).toEqual([[2], []]);
  });

  test('that is cancelled, or becomes a swipe, is none', () => {
    const { view, swiper } = setUp();
    view.pointerDown(swiper, { at: { x: 174, y: 184 } }).cancel();
    const finger = view.pointerDown(swiper, { at: { x: 174, y: 184 } });
    finger.moveBy({ dx: -160 });
    finger.up();
    view.settle();
    expect(places(view)).toEqual({ p1: 0 });
  });
});

test('is a carousel that takes the focus and the arrow keys, with only its current page in the document', () => {
  render(
    <Surface reducedMotion>
      <Swiper width={300} height={200} accessibilityText="Rivers">
        <Text>Danube</Text>
        <Text>Mekong</Text>
      </Swiper>
    </Surface>,
  );
  const carousel = screen.getByRole('group', { name: 'Rivers' });
  expect(carousel.getAttribute('aria-roledescription')).toBe('carousel');
  act(() => carousel.focus());
  expect([document.activeElement, carousel.textContent]).toEqual([carousel, 'Danube']);
  fireEvent.keyDown(carousel, { key: 'ArrowRight' });
  expect(carousel.textContent).toBe('Mekong');
});
