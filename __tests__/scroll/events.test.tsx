import type { ScrollProps } from 'react-arkui';
import { at, D, linear, scene, stretch, to, V, type EventName, type Scene } from './scene';

const STEP: EventName[] = ['onWillScroll', 'onScroll', 'onDidScroll'];
const RUN: EventName[] = ['onScrollStart', 'onScrollEnd', 'onScrollStop'];
const CLOSING = [['onScrollEnd'], ['onDidScroll', 0, 0, 'Idle'], ['onScrollStop']];

function dragThumb({ view, node }: Scene, dy: number): void {
  const mouse = view.pointerDown(node, { type: 'mouse', at: { x: V - 6, y: 20 } });
  mouse.moveBy({ dy });
  mouse.up();
}

describe('each cause fires its own events', () => {
  const BY_USER: EventName[] = [...STEP, ...RUN, 'onScrollFrameBegin'];
  const CAUSES: [string, (scene: Scene, distance: number) => void, string, string, EventName[]][] = [
    ['a drag', ({ view, node }, dy) => view.drag(node, { dy: -dy }), 'Scroll', 'DRAG', BY_USER],
    ['a fling', ({ call }, dy) => call((scroller) => scroller.fling(-5 * dy)), 'Fling', 'FLING', BY_USER],
    ['the wheel', ({ view, node }, dy) => view.wheel(node, { dy }), 'Scroll', 'OTHER_USER_INPUT', BY_USER],
    [
      'a key',
      ({ view }, dy) => view.press(dy > D ? 'End' : 'ArrowDown'),
      'Scroll',
      'OTHER_USER_INPUT',
      BY_USER,
    ],
    ['the thumb', dragThumb, 'Scroll', 'SCROLL_BAR', [...STEP, ...RUN]],
    ['a jump', ({ call }, dy) => call(to(dy)), 'Idle', 'SCROLLER', STEP],
    ['an animation', ({ call }, dy) => call(to(dy, true)), 'Fling', 'SCROLLER_ANIMATION', [...STEP, ...RUN]],
  ];

  test.each(CAUSES)('%s', (_, cause, state, source, events) => {
    const played = scene();
    cause(played, 100);
    played.view.settle();
    expect(new Set(played.names())).toEqual(new Set(events));
    for (const [, , ...given] of played.argsOf('onWillScroll')) expect(given).toEqual([state, source]);
    for (const [, given] of played.argsOf('onScrollFrameBegin')) expect(given).toBe(state);
    expect(played.argsOf('onDidScroll')[0]![2]).toBe(state);
  });

  test.each(CAUSES)('%s that reaches the end', (_, cause) => {
    const played = scene();
    cause(played, 2 * D);
    played.view.settle();
    expect(played.log.filter(([name]) => /Edge|Reach/.test(name))).toEqual([
      ['onScrollEdge', 'Bottom'],
      ['onReachEnd'],
    ]);
  });
});

describe('order', () => {
  test('mounting fires onReachStart alone, and only at the start', () => {
    expect(scene().mountLog).toEqual([['onReachStart']]);
    expect(scene({}, { length: 100 }).mountLog).toEqual([['onReachStart']]);
    expect(scene(at(D)).mountLog).toEqual([]);
  });

  test('a drag, in vp at any density', () => {
    const { view, node, log } = scene({}, { density: 2 });
    view.drag(node, { dy: -30 });
    expect(log).toEqual([
      ['onScrollStart'],
      ['onScrollFrameBegin', 30, 'Scroll'],
      ['onWillScroll', 0, 30, 'Scroll', 'DRAG'],
      ['onScroll', 0, 30],
      ['onDidScroll', 0, 30, 'Scroll'],
      ...CLOSING,
    ]);
  });

  test('a drag to the edge, and a push against it', () => {
    const { view, node, log } = scene(at(20));
    const finger = view.pointerDown(node);
    finger.moveBy({ dy: 30 });
    finger.moveBy({ dy: 10 });
    expect(log).toEqual([
      ['onScrollStart'],
      ['onScrollFrameBegin', -30, 'Scroll'],
      ['onWillScroll', 0, -20, 'Scroll', 'DRAG'],
      ['onScroll', 0, -20],
      ['onScrollEdge', 'Top'],
      ['onDidScroll', 0, -20, 'Scroll'],
      ['onReachStart'],
      ['onScrollFrameBegin', -10, 'Scroll'],
    ]);
  });

  test('a fling continues the run of its drag', () => {
    const { view, node, log, names, argsOf } = scene();
    view.fling(node, { vy: -1000 });
    view.settle();
    expect(names().join(' ')).toMatch(
      /^onScrollStart( onScrollFrameBegin onWillScroll onScroll onDidScroll){30,} onScrollEnd onDidScroll onScrollStop$/,
    );
    expect(
      argsOf('onDidScroll')
        .map(([, , state]) => state)
        .join(' '),
    ).toMatch(/^Scroll( Fling)+ Idle$/);
    expect(log.slice(-3)).toEqual(CLOSING);
  });

  test('a bounce reaches the edge on its way out and on its way back', () => {
    const { view, node, names, argsOf } = scene({ edgeEffect: 'Spring', ...at(D - 50) });
    view.fling(node, { vy: -2000 });
    view.settle();
    const edge = 'onScrollEdge onDidScroll onReachEnd';
    expect(names().join(' ')).toMatch(
      new RegExp(
        `^onScrollStart .* ${edge}( onWillScroll onScroll onDidScroll)+ onWillScroll onScroll ${edge} onScrollEnd onDidScroll onScrollStop$`,
      ),
    );
    expect(names('onReachEnd')).toHaveLength(2);
    expect(argsOf('onWillScroll').at(-1)!.slice(2)).toEqual(['Fling', 'EDGE_EFFECT']);
  });

  test('a pull from the edge reaches it only on the way back', () => {
    const { view, node, names, argsOf } = scene({ edgeEffect: 'Spring' });
    const finger = view.pointerDown(node);
    finger.moveBy({ dy: 100 });
    finger.moveBy({ dy: -20 });
    expect(argsOf('onScrollFrameBegin')).toEqual([[-100, 'Scroll']]);
    expect(argsOf('onWillScroll')[0]![1]).toBeCloseTo(-stretch(100));
    expect(names('onReachStart')).toEqual([]);
    finger.up();
    view.settle();
    expect(names('onReachStart')).toEqual(['onReachStart']);
  });

  test('a horizontal Scroll reports x, Start and End', () => {
    const { view, node, argsOf } = scene({ scrollable: 'Horizontal' });
    view.drag(node, { dx: -2 * D });
    view.drag(node, { dx: 2 * D });
    expect(argsOf('onScroll')).toEqual([
      [D, 0],
      [-D, 0],
    ]);
    expect(argsOf('onScrollEdge')).toEqual([['End'], ['Start']]);
  });

  test('an animation to where it is already fires nothing', () => {
    const { view, call, log } = scene(at(100));
    call(to(100, true));
    view.settle();
    expect(log).toEqual([]);
  });
});

describe('interruptions', () => {
  const fling = ({ view, node }: Scene) => view.fling(node, { vy: -2000 });
  const animate = ({ call }: Scene) => call(to(1000, linear(1000)));

  test.each<[string, (scene: Scene) => void, (scene: Scene) => void, number, ScrollProps?]>([
    ['a touch ends a fling', fling, ({ view, node }) => view.pointerDown(node), 1],
    ['a jump ends a fling', fling, ({ call }) => call(to(10)), 1],
    ['a jump ends an animation', animate, ({ call }) => call((scroller) => scroller.scrollBy(0, 10)), 1],
    ['a touch leaves an animation running', animate, ({ view, node }) => view.click(node), 0],
    ['an animation takes over a fling', fling, animate, 0],
    ['an animation takes over an animation', animate, ({ call }) => call(to(0, true)), 0],
    [
      'a drag takes over an animation',
      animate,
      ({ view, node }) => view.pointerDown(node).moveBy({ dy: 20 }),
      0,
    ],
  ])('%s', (_, first, second, stops) => {
    const played = scene();
    first(played);
    played.view.advance(100);
    second(played);
    expect(played.names('onScrollStart')).toHaveLength(1);
    expect(played.names('onScrollStop')).toHaveLength(stops);
  });

  test('an animation that a jump interrupts closes after the jump', () => {
    const { view, call, log, y } = scene();
    call(to(1000, linear(1000)));
    view.advance(100);
    const from = y();
    log.length = 0;
    call(to(500));
    view.settle();
    expect(log).toEqual([
      ['onWillScroll', 0, 500 - from, 'Idle', 'SCROLLER'],
      ['onScroll', 0, 500 - from],
      ['onDidScroll', 0, 500 - from, 'Idle'],
      ...CLOSING,
    ]);
  });

  test('a stop that awaits its layout is sent ahead of the next start', () => {
    const { call, names } = scene();
    call(to(1000, true));
    call((scroller) => [to(50)(scroller), to(500, true)(scroller)]);
    expect(names('onScrollStart', 'onScrollStop')).toEqual([
      'onScrollStart',
      'onScrollStop',
      'onScrollStart',
    ]);
  });
});
