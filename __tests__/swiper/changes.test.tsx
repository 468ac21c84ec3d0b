import fc from 'fast-check';
import type { SwiperProps } from 'react-arkui';
import { act } from 'react-arkui/testing';
import { LINEAR, pages, places, setUp } from './support';

describe.each([true, false])('with loop %p', (loop) => {
  /** A quarter of the way from page 1 to page 2. */
  function midTurn(props?: SwiperProps) {
    const set = setUp({ ...LINEAR, loop, index: 1, ...props });
    act(() => set.controller.showNext());
    set.view.advance(100);
    return set;
  }

  test('keeps its index when pages come and go', () => {
    const { view, update, changes } = setUp({ loop, index: 2 });
    update({ children: pages(9) });
    expect(places(view)).toEqual({ p2: 0 });
    update({ children: pages(4).slice(1) });
    expect([places(view), changes()]).toEqual([{ p3: 0 }, []]);
  });

  test('goes to the last page when its own is removed', () => {
    const { view, update, changes } = setUp({ loop, index: 3 });
    update({ children: pages(2) });
    expect([places(view), changes()]).toEqual([{ p1: 0 }, [1]]);
  });

  test.each([3, 7])('goes on smoothly when it gets %d pages in mid-turn', (count) => {
    const { view, update, changes } = midTurn();
    update({ children: pages(count) });
    expect(places(view)).toEqual({ p1: -75, p2: 225 });
    view.advance(100);
    expect(places(view)).toEqual({ p1: -150, p2: 150 });
    view.settle();
    expect([places(view), changes()]).toEqual([{ p2: 0 }, [2]]);
  });

  test('stays under the finger when pages are added', () => {
    const { view, swiper, update, changes } = setUp({ loop, index: 1 });
    const finger = view.pointerDown(swiper);
    finger.moveBy({ dx: -100 });
    update({ children: pages(7) });
    finger.moveBy({ dx: -100 });
    expect(places(view)).toEqual({ p1: -200, p2: 100 });
    finger.up();
    view.settle();
    expect(changes()).toEqual([2]);
  });

  test('ends a turn whose page is removed', () => {
    const { view, update, changes } = midTurn();
    update({ children: pages(2) });
    view.advance(16);
    expect([places(view), changes()]).toEqual([{ p1: 0 }, []]);
  });

  test('outlasts losing every page in mid-turn', () => {
    const { view, update } = midTurn();
    update({ children: [] });
    view.settle();
    update({ children: pages(4) });
    expect(places(view)).toEqual({ p2: 0 });
  });

  test('stays on its page through a resize and a change of density', () => {
    const { view, changes } = setUp({ loop, index: 2, width: '100%' });
    view.resize({ width: 500 });
    view.resize({ density: 2.5 });
    expect(view.getById('p2').rect).toEqual({ x: 0, y: 0, width: 500, height: 200 });
    expect(changes()).toEqual([]);
  });

  test('keeps the share of a turn through a resize', () => {
    const { view } = midTurn({ width: '100%' });
    view.resize({ width: 600 });
    expect(places(view)).toEqual({ p1: -150, p2: 450 });
    view.settle();
    expect(places(view)).toEqual({ p2: 0 });
  });

  test('finishes a turn when the density changes', () => {
    const { view, changes } = midTurn();
    view.resize({ density: 3 });
    expect([places(view), changes()]).toEqual([{ p2: 0 }, [2]]);
  });

  test.each<SwiperProps>([{ vertical: true }, { loop: !loop }, { dir: 'Rtl' }, { itemSpace: 20 }])(
    'lands on its page when it gets %j in mid-turn',
    (props) => {
      const { view, update, changes } = midTurn();
      update(props);
      view.settle();
      expect(view.getById('p2').rect).toEqual({ x: 0, y: 0, width: 300, height: 200 });
      expect(changes()).toEqual([2]);
    },
  );
});

test('whatever happens, it comes to rest on the page that onChange last named, and never shows a gap', () => {
  const step = fc.oneof(
    fc.record({ type: fc.constant('drag'), value: fc.integer({ min: -700, max: 700 }) }),
    fc.record({ type: fc.constant('fling'), value: fc.integer({ min: -5000, max: 5000 }) }),
    fc.record({ type: fc.constant('wheel'), value: fc.integer({ min: -100, max: 100 }) }),
    fc.record({ type: fc.constantFrom('turn', 'jump', 'count'), value: fc.integer({ min: 1, max: 7 }) }),
    fc.record({ type: fc.constantFrom('wait', 'resize'), value: fc.integer({ min: 100, max: 400 }) }),
  );
  const window = fc.record({ density: fc.constantFrom(1, 1.5, 3.25), reducedMotion: fc.boolean() });
  fc.assert(
    fc.property(fc.boolean(), window, fc.array(step, { maxLength: 12 }), (loop, options, steps) => {
      const { view, swiper, controller, update, changes } = setUp(
        { loop, width: '100%', effectMode: 'None' },
        options,
      );
      for (const { type, value } of steps) {
        if (type === 'drag') view.drag(swiper, { dx: value });
        else if (type === 'fling') view.fling(swiper, { vx: value });
        else if (type === 'wheel') view.wheel(swiper, { dx: value });
        else if (type === 'count') update({ children: pages(value) });
        else if (type === 'wait') view.advance(value);
        else if (type === 'resize') view.resize({ width: value });
        else act(() => controller.changeIndex(value, type === 'turn'));
        const starts = Object.values(places(view));
        expect(Math.min(...starts)).toBeLessThanOrEqual(0);
        expect(Math.max(...starts)).toBeGreaterThanOrEqual(0);
      }
      view.settle();
      expect(places(view)).toEqual({ [`p${changes().at(-1) ?? 0}`]: 0 });
      view.unmount();
    }),
    { seed: 9, numRuns: 150 },
  );
});
