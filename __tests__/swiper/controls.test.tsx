import { Indicator, type SwiperProps } from 'react-arkui';
import { watchConsole } from '../support/console';
import { pages, places, setUp } from './support';

const logged = watchConsole();

function withArrows(props: SwiperProps) {
  const scene = setUp({ displayArrow: true, ...props });
  const arrows = scene.view.getAllByType('Swiper.Arrow');
  const frames = () => arrows.map(({ rect }) => (rect.width ? [rect.x, rect.y, rect.width] : null));
  return { ...scene, previous: arrows[0]!, next: arrows[1]!, frames };
}

describe('the arrows', () => {
  // Four dots take 54 + 2 × 12 in a band of 32.
  test.each<[SwiperProps, unknown]>([
    [
      {},
      [
        [87, 172, 24],
        [189, 172, 24],
      ],
    ],
    [
      { dir: 'Rtl' },
      [
        [189, 172, 24],
        [87, 172, 24],
      ],
    ],
    [
      { vertical: true },
      [
        [272, 37, 24],
        [272, 139, 24],
      ],
    ],
    [
      { indicator: false },
      [
        [126, 172, 24],
        [150, 172, 24],
      ],
    ],
    [
      { displayArrow: { isSidebarMiddle: true } },
      [
        [8, 84, 32],
        [260, 84, 32],
      ],
    ],
    [
      { displayArrow: { isSidebarMiddle: true, backgroundSize: 40 }, padding: 10 },
      [
        [18, 80, 40],
        [242, 80, 40],
      ],
    ],
    [{ loop: false }, [null, [189, 172, 24]]],
    [{ loop: false, index: 3 }, [[87, 172, 24], null]],
  ])('with %j lie at %j', (props, expected) => {
    expect(withArrows(props).frames()).toEqual(expected);
  });

  test('turn the pages, and hold still meanwhile', () => {
    const { view, previous, next, frames, changes } = withArrows({});
    const before = frames();
    view.click(next);
    view.advance(64);
    expect(frames()).toEqual(before);
    view.settle();
    for (const arrow of [previous, previous]) {
      view.click(arrow);
      view.settle();
    }
    expect(changes()).toEqual([1, 0, 3]);
  });

  test('are buttons that the keyboard reaches, and hand the focus back at the last page', () => {
    const { view, changes } = withArrows({ loop: false, children: pages(2) });
    for (const key of ['Tab', 'Tab', 'Enter']) view.press(key);
    view.settle();
    expect([changes(), view.focused?.id]).toEqual([[1], 'swiper']);
  });

  test('show only under the mouse with isHoverShow', () => {
    const { view, swiper, frames } = withArrows({ isHoverShow: true });
    expect(frames()).toEqual([null, null]);
    view.hover(swiper);
    expect(frames()).not.toContain(null);
    view.hover(null);
    expect(frames()).toEqual([null, null]);
  });

  test('do not count as pages, or toward the size', () => {
    const { view, swiper } = withArrows({ height: undefined, children: pages(3) });
    expect([swiper.rect.height, view.getById('p0').rect.width]).toEqual([0, 300]);
  });
});

describe('a digit indicator', () => {
  test('follows the page and their number, in the middle of a band of 32', () => {
    const { view, turn, update } = setUp({ indicator: Indicator.digit() });
    const { x, y, width, height } = view.getByText('1/4').rect;
    expect(Math.abs(x + width / 2 - 150)).toBeLessThanOrEqual(0.5);
    expect(Math.abs(y + height / 2 - 184)).toBeLessThanOrEqual(0.5);
    turn((controller) => controller.showPrevious());
    expect(view.getByText('4/4').rect.y).toBe(y);
    update({ children: pages(12) });
    expect(view.queryByText('4/12')).not.toBeNull();
  });

  test('takes its place and its fonts, also when it is changed in place', () => {
    const indicator = Indicator.digit().left(10).selectedDigitFont({ size: 28 });
    const { view, update } = setUp({ indicator });
    expect(view.getByText('1/4').rect).toMatchObject({ x: 18, height: expect.closeTo(28 * 1.172, -0.4) });
    update({ indicator: indicator.left(30) });
    expect(view.getByText('1/4').rect.x).toBe(38);
  });
});

test('invalid styles warn, and the rest stands', () => {
  const { frames } = withArrows({
    indicator: Indicator.dot().itemWidth('9%'),
    displayArrow: { arrowSize: -1 },
  });
  expect(logged.warnings().sort()).toEqual([
    expect.stringContaining('for arrowSize'),
    expect.stringContaining('for itemWidth'),
  ]);
  expect(frames()[0]).toEqual([87, 172, 24]);
});

describe('swipeByGroup', () => {
  const GROUPS = { displayCount: 3, swipeByGroup: true, children: pages(7) };

  test('turns by whole groups, leaves blanks in the last, and loops after those', () => {
    const { view, turn, changes } = setUp(GROUPS);
    turn((controller) => controller.showNext());
    expect(places(view)).toEqual({ p3: 0, p4: 100, p5: 200 });
    turn((controller) => controller.showNext());
    expect(places(view)).toEqual({ p6: 0 });
    turn((controller) => controller.showNext());
    turn((controller) => controller.showPrevious());
    expect(changes()).toEqual([3, 6, 0, 6]);
  });

  test.each([
    [-140, []],
    [-160, [3]],
    [-700, [3]],
  ])('needs half of the Swiper: a swipe by %d gives %j', (dx, expected) => {
    const { swipe, changes } = setUp(GROUPS);
    swipe({ dx });
    expect(changes()).toEqual(expected);
  });

  test.each([true, false])(
    'changeIndex(…, %s) goes to the group of a page, and without loop the last is the end',
    (animated) => {
      const { turn, swipe, changes } = setUp({ ...GROUPS, loop: false });
      turn((controller) => controller.changeIndex(4, animated));
      swipe({ dx: -200 });
      swipe({ dx: -200 });
      expect(changes()).toEqual([3, 6]);
    },
  );

  test('can be turned on at any page', () => {
    const { view, update } = setUp({ ...GROUPS, swipeByGroup: false, index: 4 });
    update({ swipeByGroup: true });
    expect(places(view)).toEqual({ p3: 0, p4: 100, p5: 200 });
  });
});
