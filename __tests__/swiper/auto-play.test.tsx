import type { SwiperProps } from 'react-arkui';
import { LINEAR, pages, places, setUp } from './support';

/** Turns are jumps, so they come exactly a second apart. */
const PLAYING: SwiperProps = { autoPlay: true, interval: 1000, duration: 0 };

test('waits three seconds by default, which settle() does not sit out', () => {
  const { view, changes } = setUp({ autoPlay: true, duration: 0 });
  view.settle();
  view.advance(2999);
  expect(changes()).toEqual([]);
  view.advance(1);
  expect(changes()).toEqual([1]);
});

test.each<[SwiperProps, number[]]>([
  [{}, [1, 2, 3, 0, 1]],
  [{ loop: false }, [1, 2, 3]],
  [{ disableSwipe: true }, [1, 2, 3, 0, 1]],
  [{ children: pages(1) }, []],
  [{ children: [] }, []],
  [{ autoPlay: false }, []],
])('plays through five seconds (%#)', (props, expected) => {
  const { view, changes } = setUp({ ...PLAYING, ...props });
  view.advance(5000);
  expect(changes()).toEqual(expected);
});

test('counts the interval from the end of a turn', () => {
  const { view } = setUp({ ...PLAYING, ...LINEAR });
  view.advance(1000 + 400 + 1000 + 200);
  expect(places(view)).toEqual({ p1: -150, p2: 150 });
});

test('settle() ends a turn that is under way, and starts no other', () => {
  const { view, changes } = setUp({ ...PLAYING, ...LINEAR });
  view.advance(1100);
  view.settle();
  expect(changes()).toEqual([1]);
});

test.each([
  ['a hold', 0, 5000],
  ['a tap', 0, 0],
  ['a drag that goes back', -20, 50],
])('waits a whole interval after %s', (_, dx, held) => {
  const { view, swiper, changes } = setUp(PLAYING);
  view.advance(900);
  const finger = view.pointerDown(swiper);
  finger.moveBy({ dx });
  view.advance(held);
  finger.up();
  view.advance(999);
  expect(changes()).toEqual([]);
  view.advance(1);
  expect(changes()).toEqual([1]);
});

test('plays again after a swipe back from the last page', () => {
  const { view, swipe, changes } = setUp({ ...PLAYING, loop: false, index: 3 });
  view.advance(2000);
  swipe({ dx: 200 });
  view.advance(1000);
  expect(changes()).toEqual([2, 3]);
});

test('starts when pages arrive', () => {
  const { view, update, changes } = setUp({ ...PLAYING, children: [] });
  view.advance(2500);
  update({ children: pages(2) });
  view.advance(1000);
  expect(changes()).toEqual([1]);
});

test('is not held off by renders, and follows its props', () => {
  const { view, update, changes } = setUp(PLAYING);
  view.advance(600);
  update({ height: 100 });
  view.advance(400);
  update({ autoPlay: false });
  view.advance(5000);
  expect(changes()).toEqual([1]);
  update({ interval: 100 });
  view.advance(200);
  expect(changes()).toEqual([1, 2, 3]);
});

test('keeps its page while it is not laid out', () => {
  const { view, update, changes } = setUp(PLAYING);
  update({ visibility: 'None' });
  view.advance(3000);
  expect(changes()).toEqual([]);
  update({ visibility: 'Visible' });
  view.advance(1000);
  expect(changes()).toEqual([1]);
});

test('lets time pass with an interval of 0', () => {
  const { view, changes } = setUp({ ...PLAYING, interval: 0 });
  view.advance(64);
  expect(changes().length).toBeGreaterThanOrEqual(4);
  expect(changes().length).toBeLessThanOrEqual(64);
});

test('stops when it unmounts', () => {
  const { view, changes } = setUp(PLAYING);
  view.rerender(null);
  view.advance(5000);
  expect(changes()).toEqual([]);
});
