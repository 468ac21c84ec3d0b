import { useEffect, useLayoutEffect, useRef } from 'react';
import { Column, curves, Scroll, type Scroller } from 'react-arkui';
import { render } from 'react-arkui/testing';
import { at, captureWarnings, D, flingTravel, linear, scene, spring, stretch, to, V } from './scene';

describe('scrollTo', () => {
  test.each([
    [250, 250],
    ['250vp', 250],
    ['250px', 125],
    [-50, 0],
    [1e9, D],
  ])('jumps to %j, which is %d', (yOffset, offset) => {
    const { call, scroller } = scene(at(100), { density: 2 });
    call(() => scroller.scrollTo({ xOffset: 70, yOffset }));
    expect(scroller.currentOffset()).toEqual({ xOffset: 0, yOffset: offset });
  });

  test.each([
    { xOffset: 0, yOffset: '50%' },
    { xOffset: '50%', yOffset: 10 },
    { xOffset: 0, yOffset: NaN },
    { yOffset: 10 },
    undefined,
  ])('with %j warns and does nothing', (options) => {
    const warnings = captureWarnings();
    const { call, y } = scene(at(100));
    call((scroller) => scroller.scrollTo(options as any));
    expect(y()).toBe(100);
    expect(warnings).toEqual([expect.stringMatching(/scrollTo.*Scroll.*both offsets/)]);
  });

  test.each([false, { duration: 0 }])('with the animation %j jumps', (animation) => {
    const { call, y, names } = scene();
    call(to(300, animation));
    expect([y(), names('onScrollStart')]).toEqual([300, []]);
  });

  /** A cubic Bézier curve at its parameter ½, as [time, progress]. */
  const middle = (x1: number, y1: number, x2: number, y2: number) =>
    [(3 * x1 + 3 * x2 + 1) / 8, (3 * y1 + 3 * y2 + 1) / 8] as const;
  const EASE = middle(0.25, 0.1, 0.25, 1);

  test.each([
    [linear(400), 400, [0.25, 0.25]],
    [{ duration: 400 }, 400, EASE],
    [{ curve: 'EaseIn' }, 1000, middle(0.42, 0, 1, 1)],
    [{ curve: 'FastOutSlowIn' }, 1000, middle(0.4, 0, 0.2, 1)],
    [{ curve: 'Friction' }, 1000, middle(0.2, 0, 0.2, 1)],
    [{ curve: curves.cubicBezierCurve(0.1, 0.9, 0.3, 0.7) }, 1000, middle(0.1, 0.9, 0.3, 0.7)],
    [{ curve: { interpolate: (fraction: number) => fraction ** 2 } }, 1000, [0.5, 0.25]],
  ] as const)('with %j takes %d ms along its curve', (animation, duration, [time, progress]) => {
    const { view, call, y, names } = scene();
    call(to(1000, animation));
    view.advance(time * duration);
    expect(y()).toBeCloseTo(1000 * progress);
    view.advance((1 - time) * duration - 1);
    expect(names('onScrollStop')).toEqual([]);
    view.advance(1);
    expect([y(), names('onScrollStop')]).toEqual([1000, ['onScrollStop']]);
  });

  test.each([
    [{ duration: -1 }, 'invalid duration: -1'],
    [{ duration: 1000, curve: 'Wobbly' }, 'invalid curve: "Wobbly"'],
  ])('with %j warns, and eases for a second', (animation, warning) => {
    const warnings = captureWarnings();
    const { view, call, y } = scene();
    call(to(1000, animation as any));
    view.advance(EASE[0]! * 1000);
    expect(y()).toBeCloseTo(1000 * EASE[1]!);
    expect(warnings).toEqual([expect.stringContaining(warning)]);
  });

  test.each([
    ['true', true, 227, 33, 7],
    ['{}', {}, 227, 33, 7],
    ['interpolatingSpring', { duration: 10, curve: curves.interpolatingSpring(10, 1, 228, 30) }, 228, 30, 10],
    [
      'springMotion',
      { curve: curves.springMotion() },
      ((2 * Math.PI) / 0.55) ** 2,
      (4 * Math.PI * 0.825) / 0.55,
      0,
    ],
  ])('with %s follows its spring', (_, animation, stiffness, damping, velocity) => {
    const { view, call, y } = scene();
    call(to(1000, animation));
    view.advance(120);
    expect(y()).toBeCloseTo(1000 + spring(stiffness, damping, -1000, 1000 * velocity, 120), 1);
    view.settle();
    expect(y()).toBe(1000);
  });

  test('springMotion takes over the speed of the motion before it', () => {
    const { view, call, y } = scene();
    call(to(1000, linear(1000)));
    view.advance(200);
    call(to(800, { curve: curves.springMotion(0.5, 1) }));
    view.advance(50);
    expect(y()).toBeCloseTo(800 + spring((4 * Math.PI) ** 2, 8 * Math.PI, -600, 1000, 50), 1);
  });

  test('heads for a target past the edge, and stops early at the edge', () => {
    const { view, call, y, names } = scene({ edgeEffect: 'Spring' });
    call(to(2 * D, linear(1000)));
    view.advance(250);
    expect(y()).toBeCloseTo(D / 2);
    view.advance(270);
    expect([y(), names('onScrollStop')]).toEqual([D, ['onScrollStop']]);
  });

  test('bounces at the edge with canOverScroll', () => {
    const { view, call, y } = scene({ edgeEffect: 'Spring' });
    call(to(2 * D, { ...linear(1000), canOverScroll: true }));
    view.advance(560);
    expect(y()).toBeGreaterThan(D + 50);
    view.settle();
    expect(y()).toBe(D);
  });

  test('never deepens an overscroll', () => {
    const { view, node, call, y } = scene({ edgeEffect: 'Spring' });
    view.drag(node, { dy: 100 });
    call(to(-1000, linear(100)));
    view.advance(50);
    expect(y()).toBeCloseTo(-stretch(100) / 2);
    view.settle();
    expect(y()).toBe(0);
  });
});

describe('scrollBy', () => {
  test.each([
    [150, 250],
    ['-30vp', 70],
    [-500, 0],
  ])('%j from 100 jumps to %d', (dy, offset) => {
    const { call, y } = scene(at(100));
    call((scroller) => scroller.scrollBy(40, dy));
    expect(y()).toBe(offset);
  });

  test('warns of a percentage, and stays', () => {
    const warnings = captureWarnings();
    const { call, y } = scene(at(100));
    call((scroller) => scroller.scrollBy(0, '50%'));
    expect([y(), warnings]).toEqual([100, [expect.stringContaining('a length that is not in %')]]);
  });

  test('warns of what is no length', () => {
    const warnings = captureWarnings();
    const { call, y } = scene(at(100));
    call((scroller) => scroller.scrollBy(0, NaN));
    expect([y(), warnings]).toEqual([100, [expect.stringContaining('scrollBy(NaN)')]]);
  });

  test.each(['Visible', 'None'] as const)('adds up within a frame, with visibility %s', (visibility) => {
    const { call, update, y } = scene();
    update({ visibility });
    call((scroller) => [scroller.scrollBy(0, 30), scroller.scrollBy(0, 40)]);
    update({});
    expect(y()).toBe(70);
  });
});

describe('scrollEdge', () => {
  test.each([
    ['Top', 0],
    ['Start', 0],
    ['Bottom', D],
    ['End', D],
    ['Center', 500],
  ] as const)('%s animates to %d', (edge, offset) => {
    const { view, call, y } = scene(at(500));
    call((scroller) => scroller.scrollEdge(edge));
    expect(y()).toBe(500);
    view.settle();
    expect(y()).toBe(offset);
  });

  test('follows an end that moves', () => {
    const { view, call, update, y } = scene();
    call((scroller) => scroller.scrollEdge('Bottom'));
    view.advance(50);
    update({}, V + 3000);
    view.settle();
    expect(y()).toBe(3000);
  });

  test('keeps to a velocity', () => {
    const { view, call, y } = scene({}, { density: 2 });
    call((scroller) => scroller.scrollEdge('Bottom', { velocity: 800 }));
    view.advance(500);
    expect(y()).toBeCloseTo(400);
  });

  test('picks the axis of a Free Scroll by the name of the edge', () => {
    const { view, call, scroller } = scene({ scrollable: 'Free' });
    call(() => scroller.scrollEdge('End'));
    view.settle();
    expect(scroller.currentOffset()).toEqual({ xOffset: D, yOffset: 0 });
  });
});

describe('scrollPage', () => {
  test.each([
    [100, { next: true }, 100 + V],
    [500, { next: false }, 500 - V],
    [D - 10, { next: true }, D],
    [100, { next: true, direction: 'Horizontal' }, 100 + V],
  ] as const)('from %d with %j jumps to %d', (from, options, offset) => {
    const { call, y } = scene(at(from));
    call((scroller) => scroller.scrollPage(options));
    expect(y()).toBe(offset);
  });

  test('animates on request', () => {
    const { view, call, y } = scene();
    call((scroller) => scroller.scrollPage({ next: true, animation: true }));
    expect(y()).toBe(0);
    view.settle();
    expect(y()).toBe(V);
  });
});

test.each<[string, (scroller: any) => void, string]>([
  ['scrollPage', (scroller) => scroller.scrollPage({}), 'next'],
  ['scrollEdge', (scroller) => scroller.scrollEdge('Up'), 'Edge'],
  ['scrollToIndex', (scroller) => scroller.scrollToIndex(0), 'List, Grid or WaterFlow'],
])('a call of %s that cannot work says why', (method, use, need) => {
  const warnings = captureWarnings();
  const { call, y } = scene(at(100));
  call(use);
  expect([y(), warnings]).toEqual([100, [expect.stringMatching(`${method}.*${need}`)]]);
});

describe('fling', () => {
  test.each([
    [-1000, 800 + flingTravel(1000, 0.6)],
    [1000, 800 - flingTravel(1000, 0.6)],
    [240, 800],
    [0, 800],
  ])('at %d vp/s ends at %d, with no scale or limit', (velocity, offset) => {
    const { view, call, y } = scene({ ...at(800), flingSpeedLimit: 500 });
    call((scroller) => scroller.fling(velocity));
    view.settle();
    expect(y()).toBeCloseTo(offset);
  });

  test.each(['100', NaN, undefined])('throws on %j', (velocity) => {
    expect(() => scene().scroller.fling(velocity as any)).toThrow(/fling.*velocity in vp\/s/);
  });
});

test('isAtEnd holds at the end, past it, and for content that fits', () => {
  const { view, node, call, scroller } = scene({ edgeEffect: 'Spring', ...at(D - 1) });
  expect(scroller.isAtEnd()).toBe(false);
  call(to(D));
  expect(scroller.isAtEnd()).toBe(true);
  view.drag(node, { dy: -50 });
  expect(scroller.isAtEnd()).toBe(true);
  expect(scene({}, { length: 100 }).scroller.isAtEnd()).toBe(true);
});

test("getItemRect gives the child's frame from the Scroll's corner, for index 0 only", () => {
  const { scroller } = scene(
    { ...at(100), padding: 10, offset: { x: 0, y: 33 } },
    { child: <Column width={300} height={900} margin={{ top: 5 }} /> },
  );
  expect(scroller.getItemRect(0)).toEqual({ x: 50, y: -85, width: 300, height: 900 });
  expect(scroller.getItemRect(1)).toEqual({ x: 0, y: 0, width: 0, height: 0 });
});

describe.each([
  ['useLayoutEffect', useLayoutEffect],
  ['useEffect', useEffect],
])('from the first %s', (_, useFirstEffect) => {
  function mount(use: (scroller: Scroller) => void) {
    let reported = 0;
    function App() {
      const ref = useRef<Scroller>(null);
      useFirstEffect(() => use(ref.current!), []);
      return (
        <Scroll ref={ref} height={V} onDidScroll={(_x, dy) => (reported += dy)}>
          <Column id="content" width={100} height={V + D} />
        </Scroll>
      );
    }
    const view = render(<App />);
    view.settle();
    return [-view.getById('content').rect.y, Math.round(reported)];
  }

  test.each<[string, (scroller: Scroller) => void, number]>([
    ['a jump', to(300), 300],
    ['an animation', to(300, true), 300],
    ['scrollEdge', (scroller) => scroller.scrollEdge('Bottom'), D],
    ['scrollPage', (scroller) => scroller.scrollPage({ next: true }), V],
  ])('%s works and is reported', (_name, use, offset) => {
    expect(mount(use)).toEqual([offset, offset]);
  });
});

test('after unmounting, calls do nothing and currentOffset is null', () => {
  const { view, node, call, scroller, log } = scene();
  view.fling(node, { vy: -2000 });
  view.rerender(null);
  log.length = 0;
  call(() => {
    to(100, true)(scroller);
    scroller.scrollBy(0, 10);
    scroller.scrollEdge('Bottom');
    scroller.scrollPage({ next: true });
    scroller.fling(-1000);
  });
  view.settle();
  expect([scroller.currentOffset(), scroller.isAtEnd(), scroller.getItemRect(0).height, log]).toEqual([
    null,
    false,
    0,
    [],
  ]);
});

test.each([
  ['Free', 'Horizontal', V, 0],
  ['Free', 'Vertical', 0, V],
  ['Free', undefined, 0, V],
  ['Vertical', 'Horizontal', 0, V],
] as const)(
  'scrollPage on a Scroll that is %s, with the direction %s',
  (scrollable, direction, xOffset, yOffset) => {
    const { call, scroller } = scene({ scrollable });
    call(() => scroller.scrollPage({ next: true, direction }));
    expect(scroller.currentOffset()).toEqual({ xOffset, yOffset });
  },
);
