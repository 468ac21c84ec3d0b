import type { ScrollProps } from 'react-arkui';
import { at, D, flingTravel, scene, SLOP, spring, stretch, to, V, type Scene } from './scene';

const LONG = { length: 1e6 };

describe('a drag', () => {
  test.each([
    ['touch', 4, 0],
    ['touch', 5, 5],
    ['pen', 7, 0],
    ['pen', 8, 8],
    ['mouse', 100, 0],
  ] as const)('by %s over %d vp scrolls by %d', (type, travel, offset) => {
    const { view, node, y } = scene();
    view.pointerDown(node, { type }).moveBy({ dy: -travel });
    expect(y()).toBe(offset);
  });

  test('moves by whole pixels, and loses nothing to rounding', () => {
    const { view, node, y } = scene({}, { density: 2 });
    const finger = view.pointerDown(node);
    finger.moveBy({ dy: -10.2 });
    expect(y()).toBe(10);
    for (let step = 0; step < 9; step++) finger.moveBy({ dy: -0.2 });
    expect(y()).toBe(12);
  });

  test('past the edge is damped alike in one step and in many, and unwinds along the same curve', () => {
    const { view, node, y } = scene({ edgeEffect: 'Spring' });
    const finger = view.pointerDown(node);
    for (let step = 0; step < 30; step++) finger.moveBy({ dy: 10 });
    expect(y()).toBeCloseTo(-stretch(300));
    finger.moveBy({ dy: -200 });
    expect(y()).toBeCloseTo(-stretch(100));
    finger.moveBy({ dy: -130 });
    expect(y()).toBeCloseTo(30);
  });

  test('that is cancelled springs back', () => {
    const { view, node, y } = scene({ edgeEffect: 'Spring' });
    const finger = view.pointerDown(node);
    finger.moveBy({ dy: 100 });
    finger.cancel();
    view.settle();
    expect(y()).toBe(0);
  });
});

describe('a fling', () => {
  test.each<[string, ScrollProps, number, number]>([
    ['fast: × 1.5, friction 0.6', {}, 4000, flingTravel(6000, 0.6)],
    ['at the least speed that is fast', {}, 3000, flingTravel(4500, 0.6)],
    ['slow: × 1.2, friction 1', {}, 1000, flingTravel(1200, 1)],
    ['fast, with a friction', { friction: 0.75 }, 4000, flingTravel(6000, 0.75)],
    ['slow, with a friction', { friction: 2 }, 1000, flingTravel(1200, 2)],
    ['over the default limit', {}, 20_000, flingTravel(9000, 0.6)],
    ['over flingSpeedLimit', { flingSpeedLimit: 2000 }, 4000, flingTravel(2000, 0.6)],
    ['at 240 px/s, too slow to start', {}, 200, 0],
    ['just over 240 px/s', {}, 210, flingTravel(252, 1)],
  ])('%s', (_, props, speed, travel) => {
    const { view, node, y } = scene(props, LONG);
    view.fling(node, { vy: -speed });
    view.settle();
    expect(y()).toBeCloseTo(SLOP + travel);
  });

  test('starts at any speed, whatever the rounding of its travel', () => {
    const { view, node, names } = scene(at(5000), LONG);
    for (let speed = 301; speed < 401; speed++) view.fling(node, { vy: speed });
    expect(names('onScrollStart')).toHaveLength(100);
  });

  test('has its thresholds in physical pixels', () => {
    const { view, node, y } = scene({}, { ...LONG, density: 3 });
    view.fling(node, { vy: -1000 });
    view.settle();
    expect(y()).toBeCloseTo(SLOP + flingTravel(4500, 0.6) / 3);
  });

  test('decays exponentially, and stops at 120 px/s', () => {
    const { view, node, y, names } = scene({ friction: 0.75 }, LONG);
    const decay = 4.2 * 0.75;
    view.fling(node, { vy: -4000 });
    view.advance(300);
    expect(y()).toBeCloseTo(SLOP + (6000 / decay) * (1 - Math.exp(-decay * 0.3)));
    view.advance((1000 * Math.log(6000 / 120)) / decay - 301);
    expect(names('onScrollStop')).toEqual([]);
    view.advance(2);
    expect(names('onScrollStop')).toEqual(['onScrollStop']);
  });

  test.each(['None', 'Fade'] as const)('stops at the edge under %s', (edgeEffect) => {
    const { view, node, y, argsOf } = scene({ edgeEffect, ...at(D - 100) });
    view.fling(node, { vy: -4000 });
    view.settle();
    expect(y()).toBe(D);
    expect(argsOf('onDidScroll').filter(([, dy]) => dy < 0)).toEqual([]);
  });

  test('is stopped in place by a touch', () => {
    const { view, node, y } = scene({}, LONG);
    view.fling(node, { vy: -4000 });
    view.advance(100);
    const caught = y();
    view.click(node);
    view.settle();
    expect(y()).toBe(caught);
  });
});

describe('the spring at an edge', () => {
  test('starts from rest after a pull', () => {
    const { view, node, y } = scene({ edgeEffect: 'Spring' });
    view.drag(node, { dy: 200 });
    view.advance(150);
    expect(y()).toBeCloseTo(spring(228.1, 29.9, -stretch(200), 0, 150), 1);
  });

  test('takes the speed that a fling has at the edge', () => {
    const { view, call, y } = scene({ edgeEffect: 'Spring', ...at(D - 100) });
    const decay = 4.2 * 0.6;
    const speed = 2000 - decay * 100;
    call((scroller) => scroller.fling(-2000));
    view.advance((1000 * Math.log(2000 / speed)) / decay + 80);
    expect(y()).toBeCloseTo(D + spring(228.1, 29.9, 0, speed, 80), 1);
  });

  test('becomes a fling again when it is thrown back in', () => {
    const { view, node, y } = scene({ edgeEffect: 'Spring' }, LONG);
    view.drag(node, { dy: 30 });
    view.fling(node, { vy: -4000 });
    view.settle();
    expect(y()).toBeGreaterThan(1000);
  });

  test('holds still under a finger, and goes on when that lifts', () => {
    const { view, node, y } = scene({ edgeEffect: 'Spring' });
    view.drag(node, { dy: 200 });
    const finger = view.pointerDown(node);
    view.advance(500);
    expect(y()).toBeCloseTo(-stretch(200));
    finger.up();
    view.settle();
    expect(y()).toBe(0);
  });

  test('gives its overscroll to content that arrives', () => {
    const { view, node, update, y } = scene({ edgeEffect: 'Spring', ...at(D) });
    view.drag(node, { dy: -100 });
    update({}, 2 * (V + D));
    view.settle();
    expect(y()).toBeCloseTo(D + stretch(100));
  });
});

describe('the frame rate changes nothing', () => {
  test.each<[string, ScrollProps, (scene: Scene) => void]>([
    ['a fling', {}, ({ view, node }) => view.fling(node, { vy: -2500 })],
    [
      'a bounce',
      { edgeEffect: 'Spring', ...at(D - 700) },
      ({ view, node }) => view.fling(node, { vy: -4000 }),
    ],
    ['a snap', { enablePaging: true }, ({ view, node }) => view.fling(node, { vy: -1500 })],
    ['the default spring', {}, ({ call }) => call(to(900, true))],
    ['a curve', {}, ({ call }) => call(to(900, { duration: 500 }))],
  ])('in %s', (_, props, begin) => {
    const [fine, ...others] = [1, 7, 16].map((frame) => {
      const played = scene(props);
      begin(played);
      for (let time = 0; time < 224; time += frame) played.view.advance(frame);
      const midway = played.y();
      played.view.settle();
      return [midway, played.y()] as const;
    });
    expect(fine![0]).not.toBeCloseTo(fine![1]);
    for (const [midway, end] of others) {
      expect(midway).toBeCloseTo(fine![0], 4);
      expect(end).toBeCloseTo(fine![1], 4);
    }
  });
});

describe('reduced motion', () => {
  const REDUCED = { reducedMotion: true };

  test.each<[string, ScrollProps, (scene: Scene) => void, number]>([
    ['scrollTo', {}, ({ call }) => call(to(900, true)), 900],
    ['scrollEdge', {}, ({ call }) => call((scroller) => scroller.scrollEdge('Bottom')), D],
    ['Scroller.fling', {}, ({ call }) => call((scroller) => scroller.fling(-1000)), flingTravel(1000, 0.6)],
    [
      'Scroller.fling at a spring',
      { edgeEffect: 'Spring' },
      ({ call }) => call((scroller) => scroller.fling(-9000)),
      D,
    ],
    ['a bounce', { edgeEffect: 'Spring' }, ({ view, node }) => view.drag(node, { dy: 100 }), 0],
    ['a page turn', { enablePaging: true }, ({ view, node }) => view.drag(node, { dy: -300 }), V],
  ])('makes a jump of %s', (_, props, begin, offset) => {
    const played = scene(props, REDUCED);
    begin(played);
    expect(played.y()).toBeCloseTo(offset);
    expect(played.names('onScrollStart', 'onScrollStop')).toEqual(['onScrollStart', 'onScrollStop']);
  });

  test("keeps a finger's inertia", () => {
    const { view, node, y } = scene({}, REDUCED);
    view.fling(node, { vy: -1000 });
    expect(y()).toBe(SLOP);
    view.settle();
    expect(y()).toBeCloseTo(SLOP + flingTravel(1200, 1));
  });
});
