/** @jest-environment jsdom */
import { act, fireEvent, render, screen } from '@testing-library/react';
import { Indicator, Row, Surface, Swiper, Text, type SwiperProps } from 'react-arkui';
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

  test('take their sizes and their gap from a DotIndicator', () => {
    const indicator = Indicator.dot()
      .itemWidth(10)
      .itemHeight(4)
      .selectedItemWidth(20)
      .selectedItemHeight(12)
      .space(2);
    // 56 long, in a band that is 12 × 4 / 3 + 24 thick.
    expect(dots({ indicator }).slice(0, 2)).toEqual([
      [122, 174, 20, 12],
      [144, 178, 10, 4],
    ]);
  });

  test.each<[string, SwiperProps, number[]]>([
    ['left and top, ahead of right', { indicator: Indicator.dot().left(10).right(5).top('10%') }, [22, 33]],
    ['right and bottom', { indicator: Indicator.dot().right(0).bottom(20) }, [234, 161]],
    ['start in RTL', { indicator: Indicator.dot().start(0), dir: 'Rtl' }, [276, 181]],
    ['a distance that is too large', { indicator: Indicator.dot().left(900) }, [234, 181]],
    ['ignoreSize', { indicator: Indicator.dot().bottom(0, true) }, [123, 194]],
    ['the padding', { padding: 10 }, [123, 171]],
    ['indicatorStyle', { indicatorStyle: { left: 0, size: 12 } }, [12, 174]],
  ])('are placed by %s', (_, props, corner) => {
    expect(dots(props)[0]?.slice(0, 2)).toEqual(corner);
  });

  test('keep to maxDisplayCount, and shrink where more pages follow', () => {
    const shown = dots({ indicator: Indicator.dot().maxDisplayCount(6), index: 5, children: pages(20) });
    expect(shown.map(([, , width]) => width)).toEqual([3, 6, 6, 12, 6, 3]);
  });

  test('stand for groups under swipeByGroup', () => {
    const shown = dots({ displayCount: 3, swipeByGroup: true, index: 4, children: pages(7) });
    expect(shown.map(([, , width]) => width)).toEqual([6, 12, 6]);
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
