import type { SwiperProps } from 'react-arkui';
import { act, type RenderOptions } from 'react-arkui/testing';
import { LINEAR, setUp } from './support';

function watched(props?: SwiperProps, options?: RenderOptions) {
  const log: string[] = [];
  const scene = setUp(
    {
      ...LINEAR,
      onGestureSwipe: (index, { currentOffset }) => log.push(`swipe ${index} at ${currentOffset}`),
      onAnimationStart: (index, target, { currentOffset, targetOffset, velocity }) =>
        log.push(`start ${index} at ${currentOffset}, ${target} at ${targetOffset}, ${velocity}/s`),
      onAnimationEnd: (index, { currentOffset }) => log.push(`end ${index} at ${currentOffset}`),
      onChange: (index) => log.push(`change ${index}`),
      ...props,
    },
    options,
  );
  return { ...scene, events: () => log.splice(0) };
}

test('a swipe tells of each step, of the turn, and of its end after onChange', () => {
  const { view, swiper, events } = watched({}, { density: 2 });
  const finger = view.pointerDown(swiper);
  finger.moveBy({ dx: -50 });
  finger.moveBy({ dx: -150 });
  finger.up();
  expect(events()).toEqual(['swipe 0 at -50', 'swipe 0 at -200', 'start 0 at -200, 1 at 100, 0/s']);
  view.settle();
  expect(events()).toEqual(['change 1', 'end 1 at 0']);
});

test.each<[string, SwiperProps, number, string]>([
  ['back to the same page', {}, -400, 'start 0 at -5, 0 at -5, -400/s'],
  ['round the loop', {}, 1000, 'start 0 at 5, 3 at -295, 1000/s'],
  ['in RTL', { dir: 'Rtl' }, 1000, 'start 0 at 5, 1 at -295, 1000/s'],
  ['with a margin', { prevMargin: 20 }, -1000, 'start 0 at 15, 1 at 295, -1000/s'],
])('a flick %s', (_, props, vx, expected) => {
  const { view, swiper, events } = watched(props);
  view.fling(swiper, { vx });
  expect(events().at(-1)).toBe(expected);
});

test('a turn that is interrupted ends where it is, by another turn or by a finger', () => {
  const { view, swiper, controller, events } = watched();
  act(() => controller.showNext());
  view.advance(160);
  act(() => controller.showNext());
  expect(events()).toEqual(['start 0 at 0, 1 at 300, 0/s', 'end 1 at 180', 'start 1 at 180, 2 at 480, 0/s']);
  view.advance(160);
  view.pointerDown(swiper).moveBy({ dx: -8 });
  expect(events()).toEqual([expect.stringMatching(/^end 2/), 'swipe 2 at 280']);
});

test('finishAnimation ends it, and a jump or a tap has no events', () => {
  const { view, swiper, controller, events } = watched();
  act(() => controller.showNext());
  act(() => controller.finishAnimation());
  expect(events().slice(1)).toEqual(['change 1', 'end 1 at 0']);
  act(() => controller.changeIndex(3));
  view.click(swiper);
  view.settle();
  expect(events()).toEqual(['change 3']);
});

test('the spring from past an end is an animation too', () => {
  const { swipe, events } = watched({ loop: false });
  swipe({ dx: 100 });
  expect(events().map((line) => line.replace(/ at [1-9].*/, ''))).toEqual([
    'swipe 0',
    'start 0',
    'end 0 at 0',
  ]);
});

test('under reducedMotion both fire at once', () => {
  const { controller, events } = watched({}, { reducedMotion: true });
  act(() => controller.showNext());
  expect(events()).toEqual(['start 0 at 0, 1 at 300, 0/s', 'change 1', 'end 1 at 0']);
});
