import { Row, Scroll, Swiper, type SwiperProps } from 'react-arkui';
import { act, render } from 'react-arkui/testing';
import { LINEAR, pages, pagesOfWidth, places, setUp } from './support';

afterEach(() => jest.restoreAllMocks());

const UNSIZED = { width: undefined, height: undefined };

test('forces a page to its own size, less padding and the margins of the page', () => {
  const { view } = setUp({ padding: 10, children: <Row id="p0" width={50} height={500} margin={5} /> });
  expect(view.getById('p0').rect).toEqual({ x: 15, y: 15, width: 270, height: 170 });
});

test.each<[string, SwiperProps, number, Record<string, number>]>([
  ['one page', {}, 300, { p0: 0 }],
  ['a starting index', { index: 2 }, 300, { p2: 0 }],
  ['an index out of range', { index: 6 }, 300, { p0: 0 }],
  ['three pages', { displayCount: 3 }, 100, { p0: 0, p1: 100, p2: 200 }],
  ['space between pages', { displayCount: 3, itemSpace: 15 }, 90, { p0: 0, p1: 105, p2: 210 }],
  ['a loop across the end', { displayCount: 3, index: 5 }, 100, { p5: 0, p0: 100, p1: 200 }],
  ['the end without a loop', { displayCount: 3, index: 5, loop: false }, 100, { p3: 0, p4: 100, p5: 200 }],
  ['both margins', { prevMargin: 20, nextMargin: 40, itemSpace: 10 }, 220, { p5: -200, p0: 30, p1: 260 }],
  ['nextMargin alone', { nextMargin: 40, itemSpace: 10 }, 250, { p0: 0, p1: 260 }],
  ['prevMargin on the first page', { prevMargin: 20, loop: false }, 280, { p0: 20 }],
  ['nextMargin on the last page', { nextMargin: 20, loop: false, index: 5 }, 280, { p5: 0 }],
  ['a margin longer than a page', { prevMargin: 160, nextMargin: 10 }, 300, { p0: 0 }],
  ['a space longer than itself', { displayCount: 2, itemSpace: 301 }, 150, { p0: 0, p1: 150 }],
  ['a space that leaves no page', { displayCount: 3, itemSpace: 160 }, 100, { p0: 0, p1: 100, p2: 200 }],
  ['minSize', { displayCount: { minSize: 100 } }, 150, { p0: 0, p1: 150 }],
  ['a minSize that does not fit', { displayCount: { minSize: 400 } }, 300, { p0: 0 }],
])('lays out %s', (_, props, length, expected) => {
  const { view } = setUp({ ...props, children: pages(6) });
  expect(places(view)).toEqual(expected);
  for (const id of Object.keys(expected)) expect(view.getById(id).rect.width).toBe(length);

  const upright = setUp({ ...props, vertical: true, width: 200, height: 300, children: pages(6) });
  expect(places(upright.view, 'y')).toEqual(expected);

  const mirrored = setUp({ ...props, dir: 'Rtl', children: pages(6) });
  const flipped = Object.entries(expected).map(([id, x]) => [id, 300 - x - length]);
  expect(places(mirrored.view)).toEqual(Object.fromEntries(flipped));
});

test('minSize shows no more pages than there are', () => {
  const { view } = setUp({ displayCount: { minSize: 10 }, children: pages(2) });
  expect(places(view)).toEqual({ p0: 0, p1: 150 });
});

test.each<SwiperProps>([
  { displayCount: 'auto' },
  { displayMode: 'AUTO_LINEAR' },
  { displayMode: 'AutoLinear' },
])('%j leaves pages their own size', (props) => {
  const { view } = setUp({ ...props, itemSpace: 10, children: pagesOfWidth(100, 150, 200, 200) });
  expect(places(view)).toEqual({ p0: 0, p1: 110, p2: 270 });
  expect(view.getById('p1').rect).toMatchObject({ width: 150, height: 100 });
});

describe('without a size', () => {
  const ofHeight = (...heights: number[]) =>
    heights.map((height, index) => <Row key={index} id={`p${index}`} width={120} height={height} />);

  test('wraps its page', () => {
    const { swiper } = setUp({ ...UNSIZED, children: ofHeight(50, 90) });
    expect(swiper.rect).toMatchObject({ width: 120, height: 50 });
  });

  test('with several pages, fills its parent and wraps the tallest in view', () => {
    const { swiper } = setUp({ ...UNSIZED, displayCount: 2, children: ofHeight(50, 90, 150) });
    expect(swiper.rect).toMatchObject({ width: 360, height: 90 });
  });

  test('counts a page that only peeks in', () => {
    const { swiper } = setUp({ ...UNSIZED, prevMargin: 10, children: ofHeight(50, 90, 150) });
    expect(swiper.rect.height).toBe(150);
  });

  test('is as tall as the taller page during a turn', () => {
    const { view, swiper, controller } = setUp({
      ...LINEAR,
      height: undefined,
      children: ofHeight(50, 90, 20),
    });
    const finger = view.pointerDown(swiper);
    finger.moveBy({ dx: -200 });
    expect(swiper.rect.height).toBe(90);
    finger.up();
    view.settle();

    act(() => controller.showNext());
    view.advance(200);
    expect(swiper.rect.height).toBe(90);
    view.settle();
    expect(swiper.rect.height).toBe(20);
  });

  test('follows the length of the page that it turns to', () => {
    const { view, swiper, turn } = setUp({ ...UNSIZED, children: pagesOfWidth(100, 250, 40) });
    turn((controller) => controller.showNext());
    expect(swiper.rect.width).toBe(250);
    expect(places(view)).toEqual({ p1: 0 });
  });

  test('wraps the last page when the current one is removed', () => {
    const { swiper, update } = setUp({ ...UNSIZED, index: 2, children: ofHeight(50, 90, 150) });
    update({ children: ofHeight(50, 90) });
    expect(swiper.rect.height).toBe(90);
  });

  test('is finite inside a Scroll on the same axis', () => {
    const view = render(
      <Scroll scrollable="Horizontal" width={300} height={100}>
        <Swiper id="swiper" displayCount={2}>
          {pagesOfWidth(10, 10, 10)}
        </Swiper>
      </Scroll>,
    );
    expect(view.getById('swiper').rect).toMatchObject({ width: 300, height: 100 });
  });
});

test.each<SwiperProps>([
  { children: [] },
  { width: 0 },
  { height: 0 },
  { displayCount: 1e9 },
  { displayCount: 'auto', children: pagesOfWidth(0, 0, 0) },
  { cachedCount: 1e9 },
  { visibility: 'None' },
])('keeps its geometry finite and comes to rest (%#)', (props) => {
  const { view, turn } = setUp(props);
  turn((controller) => controller.showNext());
  for (const { rect } of view.getAllByType(props.children ? 'Swiper' : 'Row'))
    expect(Object.values(rect).every(Number.isFinite)).toBe(true);
});

test.each([
  ['displayCount', 0],
  ['displayCount', 'many'],
  ['index', -1],
  ['itemSpace', -5],
  ['itemSpace', '10%'],
  ['prevMargin', NaN],
  ['interval', -1],
  ['nestedScroll', 'BOTH'],
])('warns of %s = %p, and uses the default', (name, value) => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => undefined);
  const { view } = setUp({ [name]: value });
  expect(view.getById('p0').rect).toEqual({ x: 0, y: 0, width: 300, height: 200 });
  expect(warn.mock.calls).toEqual([[expect.stringContaining(`<Swiper id="swiper"> got an invalid ${name}`)]]);
});
