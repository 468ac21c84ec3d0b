import { Row, type SwiperProps } from 'react-arkui';
import { LINEAR, pages, pagesOfWidth, places, setUp } from './support';

describe('a drag', () => {
  test('moves the pages with the finger, and tells of the change only at rest', () => {
    const { view, swiper, changes } = setUp();
    const finger = view.pointerDown(swiper);
    finger.moveBy({ dx: -200 });
    expect(places(view)).toEqual({ p0: -200, p1: 100 });
    finger.up();
    expect(changes()).toEqual([]);
    view.settle();
    expect(changes()).toEqual([1]);
  });

  test.each<[SwiperProps, { dx?: number; dy?: number }, number[]]>([
    [{}, { dx: -149 }, []],
    [{}, { dx: -151 }, [1]],
    [{}, { dx: 151 }, [3]],
    [{}, { dx: -800 }, [1]],
    [{}, { dx: -160, dy: -200 }, []],
    [{ loop: false }, { dx: 200 }, []],
    [{ loop: false, index: 3 }, { dx: -200 }, []],
    [{ dir: 'Rtl' }, { dx: 151 }, [1]],
    [{ vertical: true }, { dy: -101 }, [1]],
    [{ vertical: true }, { dy: -99 }, []],
    [{ vertical: true, dir: 'Rtl' }, { dy: -101 }, [1]],
    [{ displayCount: 3 }, { dx: -160 }, [2]],
    [{ displayCount: 2 }, { dx: -450 }, [2]],
    [{ prevMargin: 50, nextMargin: 50 }, { dx: -101 }, [1]],
    [{ disableSwipe: true }, { dx: -200 }, []],
  ])('with %j by %j changes to %j', (props, travel, expected) => {
    const { view, swipe, changes } = setUp(props);
    swipe(travel);
    expect(changes()).toEqual(expected);
    const axis = props.vertical ? 'y' : 'x';
    expect(places(view, axis)[`p${expected[0] ?? props.index ?? 0}`]).toBe(props.prevMargin ?? 0);
  });

  test('works with a mouse, and goes back when it is cancelled short', () => {
    const { view, swiper } = setUp();
    const mouse = view.pointerDown(swiper, { type: 'mouse' });
    mouse.moveBy({ dx: -100 });
    expect(places(view)).toEqual({ p0: -100, p1: 200 });
    mouse.cancel();
    view.settle();
    expect(places(view)).toEqual({ p0: 0 });
  });

  test('does not click the page, where a tap does', () => {
    const onClick = jest.fn();
    const { view, swiper, swipe } = setUp({
      children: [0, 1].map((key) => <Row key={key} onClick={onClick} />),
    });
    swipe({ dx: -200 });
    expect(onClick).not.toHaveBeenCalled();
    view.click(swiper);
    expect(onClick).toHaveBeenCalledTimes(1);
  });

  test('catches a turn, and may take it back', () => {
    const { view, swiper, changes } = setUp(LINEAR);
    view.drag(swiper, { dx: -200 });
    view.advance(200);
    const finger = view.pointerDown(swiper);
    view.advance(1000);
    expect(places(view)).toEqual({ p0: -250, p1: 50 });
    finger.moveBy({ dx: 200 });
    finger.up();
    view.settle();
    expect([places(view), changes()]).toEqual([{ p0: 0 }, []]);
  });

  test('passes any number of pages that keep their own size', () => {
    const { view, swipe } = setUp({ displayCount: 'auto', children: pagesOfWidth(60, 60, 60, 300, 300) });
    swipe({ dx: -170 });
    expect(places(view)).toEqual({ p3: 0 });
  });

  test('can rest at the end of pages that keep their own size', () => {
    const { view, swipe } = setUp({ displayCount: 'auto', loop: false, children: pagesOfWidth(170, 170) });
    swipe({ dx: -30 });
    expect(places(view)).toEqual({ p0: -40, p1: 130 });
  });
});

describe('a flick', () => {
  test.each([
    [-770, 1, []],
    [-790, 1, [1]],
    [790, 1, [3]],
    [-9000, 1, [1]],
    [-380, 2, []],
    [-400, 2, [1]],
  ])('at %d vp/s and density %d changes to %j', (vx, density, expected) => {
    const { view, swiper, changes } = setUp({}, { density });
    view.fling(swiper, { vx });
    view.settle();
    expect(changes()).toEqual(expected);
  });

  test('out of a bounce turns one page at most', () => {
    const { view, swiper } = setUp({ loop: false, children: pages(10) });
    view.drag(swiper, { dx: 40 });
    view.fling(swiper, { vx: -6000 });
    view.settle();
    expect(places(view)).toEqual({ p1: 0 });
  });
});

test.each([
  // A pull of 100 across 300 shows as 300 · ln(1 + 1.848 / 3) / 1.848.
  ['Spring', 78],
  ['Fade', 0],
  ['None', 0],
] as const)('effectMode %s lets the first page move by %d', (effectMode, shift) => {
  const { view, swiper } = setUp({ loop: false, effectMode });
  const finger = view.pointerDown(swiper);
  finger.moveBy({ dx: 100 });
  expect(places(view)).toEqual({ p0: shift });
  finger.up();
  view.settle();
  expect(places(view)).toEqual({ p0: 0 });
});

describe('the wheel', () => {
  test.each<[SwiperProps, { dx?: number; dy?: number }, number[]]>([
    [{}, { dx: 10 }, [1]],
    [{}, { dx: -10 }, [3]],
    [{}, { dy: 100 }, []],
    [{ vertical: true }, { dy: 100 }, [1]],
    [{ dir: 'Rtl' }, { dx: -10 }, [1]],
    [{ loop: false }, { dx: -10 }, []],
    [{ disableSwipe: true }, { dx: 10 }, []],
  ])('with %j by %j changes to %j', (props, travel, expected) => {
    const { view, swiper, changes } = setUp(props);
    view.wheel(swiper, travel);
    view.settle();
    expect(changes()).toEqual(expected);
  });

  test.each([
    ['a trackpad swipe turns one page', [3, 20, 90, 200, 120, 60, 20, 4], 1],
    ['each notch turns a page', [100, 100], 2],
  ])('%s', (_, steps, index) => {
    const { view, swiper, changes } = setUp();
    for (const dx of steps) {
      view.wheel(swiper, { dx });
      view.advance(16);
    }
    view.settle();
    expect(changes()).toEqual([index]);
  });
});

test.each<[SwiperProps, string[], number[]]>([
  [{}, ['ArrowRight'], [1]],
  [{}, ['ArrowLeft'], [3]],
  [{}, ['ArrowRight', 'ArrowRight'], [2]],
  [{}, ['ArrowDown', 'PageDown', 'a'], []],
  [{ vertical: true }, ['ArrowDown', 'ArrowRight'], [1]],
  [{ dir: 'Rtl' }, ['ArrowLeft'], [1]],
  [{ loop: false }, ['ArrowLeft'], []],
  [{ disableSwipe: true }, ['ArrowRight'], []],
])('with %j the keys %j change to %j', (props, keys, expected) => {
  const { view, changes } = setUp(props);
  for (const key of keys) view.press(key);
  view.settle();
  expect(changes()).toEqual(expected);
});
