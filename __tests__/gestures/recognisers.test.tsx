import { useState } from 'react';
import {
  LongPressGesture,
  PanGesture,
  PinchGesture,
  RotationGesture,
  SwipeGesture,
  TapGesture,
} from 'react-arkui';
import { render } from 'react-arkui/testing';
import { watchConsole } from '../support/console';
import { createLog, Pad, showPad, traced } from './support';

const logged = watchConsole();
const log = createLog();
afterEach(() => expect(log.take()).toEqual([]));

const at = (x: number, y: number) => ({ at: { x, y } });

describe('TapGesture', () => {
  test('tells where, when and with what the component was tapped', () => {
    const onAction = jest.fn();
    const { view, pad } = showPad(
      { position: { x: 30, y: 40 }, gesture: TapGesture().onAction(onAction) },
      { density: 2 },
    );
    view.advance(70);
    view.pointerDown(pad, { type: 'mouse', ...at(5, 6) }).up();
    expect(onAction.mock.calls).toMatchObject([
      [
        {
          fingerList: [{ id: 0, localX: 5, localY: 6, globalX: 35, globalY: 46 }],
          target: { id: 'pad', area: { width: 200, globalPosition: { x: 30, y: 40 } } },
          timestamp: 70,
          source: 'Mouse',
        },
      ],
    ]);
  });

  test.each([
    [299, 60, ['double']],
    [301, 0, []],
    [0, 61, []],
  ])('two taps %d ms and %d vp apart give %j', (ms, apart, expected) => {
    const { view, pad } = showPad({ gesture: TapGesture({ count: 2 }).onAction(log('double')) });
    view.pointerDown(pad, at(10, 10)).up();
    view.advance(ms);
    view.pointerDown(pad, at(10 + apart, 10)).up();
    expect(log.take()).toEqual(expected);
  });

  test.each([
    [undefined, 99, ['tap']],
    [undefined, 101, []],
    [10, 10, ['tap']],
    [10, 11, []],
  ])(
    'with distanceThreshold %s, a move of %d vp from the centre gives %j',
    (distanceThreshold, dx, expected) => {
      const { view, pad } = showPad({ gesture: TapGesture({ distanceThreshold }).onAction(log('tap')) });
      view.drag(pad, { dx });
      expect(log.take()).toEqual(expected);
    },
  );

  test('a tap of two fingers needs both', () => {
    const { view, pad } = showPad({ gesture: TapGesture({ fingers: 2 }).onAction(log('tap')) });
    view.click(pad);
    expect(log.take()).toEqual([]);
    for (const finger of [view.pointerDown(pad), view.pointerDown(pad, at(9, 9))]) finger.up();
    expect(log.take()).toEqual(['tap']);
  });

  test('allowedTypes shuts out the other tools', () => {
    const { view, pad } = showPad({
      gesture: TapGesture().allowedTypes(['Pen']).onAction(log('tap', 'sourceTool')),
    });
    for (const type of ['touch', 'pen', 'mouse'] as const) view.pointerDown(pad, { type }).up();
    expect(log.take()).toEqual(['tap Pen']);
  });
});

describe('LongPressGesture', () => {
  const press = (options?: Parameters<typeof LongPressGesture>[0]) =>
    LongPressGesture(options).onAction(log('held', 'repeat')).onActionEnd(log('end'));

  test('takes 500 ms, and the click with it', () => {
    const { view, pad } = showPad({ gesture: press(), onClick: log('click') });
    view.longPress(pad, { duration: 499 });
    expect(log.take()).toEqual(['click']);
    view.longPress(pad);
    expect(log.take()).toEqual(['held false', 'end']);
  });

  test('repeats after each duration', () => {
    const { view, pad } = showPad({ gesture: press({ duration: 160, repeat: true }) });
    view.longPress(pad, { duration: 520 });
    view.advance(1000);
    expect(log.take()).toEqual(['held false', 'held true', 'held true', 'end']);
  });

  test.each([
    [15, ['held false']],
    [16, []],
  ])('a finger that strays by %d vp gives %j', (dx, expected) => {
    const { view, pad } = showPad({ gesture: press() });
    view.pointerDown(pad).moveBy({ dx });
    view.advance(500);
    expect(log.take()).toEqual(expected);
  });
});

describe('PanGesture', () => {
  test('begins after 5 vp, and counts from where the finger went down', () => {
    const { view, pad } = showPad(
      { gesture: traced(PanGesture(), log, 'offsetX', 'offsetY') },
      { density: 2 },
    );
    const finger = view.pointerDown(pad);
    finger.moveBy({ dx: 3, dy: 3 });
    expect(log.take()).toEqual([]);
    finger.moveBy({ dy: 1 });
    finger.moveBy({ dx: -300 });
    finger.up();
    expect(log.take()).toEqual(['start 3 4', 'update 3 4', 'update -297 4', 'end -297 4']);
  });

  test.each([
    ['Horizontal', -20, 5, true],
    ['Horizontal', 5, 20, false],
    ['Left', -20, 0, true],
    ['Left', 20, 0, false],
    ['Down', 0, 20, true],
    [['Up', 'Right'], 20, 0, true],
    ['None', 20, 0, false],
  ] as const)('toward %j, a drag by %d, %d begins: %s', (direction, dx, dy, begins) => {
    const { view, pad } = showPad({ gesture: PanGesture({ direction }).onActionStart(log('start')) });
    view.drag(pad, { dx, dy });
    expect(log.take()).toEqual(begins ? ['start'] : []);
  });

  test('ends with the speed of the finger', () => {
    const { view, pad } = showPad({ gesture: PanGesture().onActionEnd(log('end', 'velocityX', 'velocity')) });
    view.fling(pad, { vx: -300, vy: 400 });
    expect(log.take()).toEqual(['end -300 500']);
  });

  test('is cancelled when the system takes the finger', () => {
    const { view, pad } = showPad({ gesture: traced(PanGesture(), log) });
    const finger = view.pointerDown(pad);
    finger.moveBy({ dx: 9 });
    finger.cancel();
    expect(log.take()).toEqual(['start', 'update', 'cancel']);
  });

  test('goes on through the renders that it causes, and calls the handlers of the last', () => {
    function Puck() {
      const [x, setX] = useState(0);
      const pan = PanGesture()
        .onActionUpdate((event) => setX(event.offsetX))
        .onActionEnd(log(`rests at ${x}`));
      return <Pad translate={{ x }} gesture={pan} />;
    }
    const view = render(<Puck />);
    const finger = view.pointerDown(view.getById('pad'));
    for (let step = 0; step < 3; step++) finger.moveBy({ dx: 20 });
    finger.up();
    expect([view.getById('pad').rect.x, log.take()]).toEqual([60, ['rests at 60']]);
  });
});

describe('PinchGesture', () => {
  test.each([2, 0.25])('ends with a scale of %d, about the point between the fingers', (scale) => {
    const { view, pad } = showPad({
      gesture: PinchGesture().onActionEnd(log('end', 'scale', 'pinchCenterX')),
    });
    view.pinch(pad, { scale });
    expect(log.take()).toEqual([`end ${scale} 100`]);
  });

  test('begins when each finger is 5 vp further from the centre', () => {
    const { view, pad } = showPad({ gesture: PinchGesture().onActionStart(log('start', 'scale')) });
    view.pointerDown(pad, at(50, 100));
    const finger = view.pointerDown(pad, at(150, 100));
    finger.moveBy({ dx: 9 });
    expect(log.take()).toEqual([]);
    finger.moveBy({ dx: 1 });
    expect(log.take()).toEqual(['start 1.1']);
  });

  test('isFingerCountLimited makes a third finger fail it', () => {
    const { view, pad } = showPad({ gesture: traced(PinchGesture({ isFingerCountLimited: true }), log) });
    view.pointerDown(pad);
    view.pinch(pad, { scale: 2 });
    expect(log.take()).toEqual([]);
  });
});

test.each([
  [90, ['end 90']],
  [-45, ['end -45']],
  [270, ['end -90']],
  [0.9, []],
])('RotationGesture: a turn of %d degrees gives %j', (angle, expected) => {
  const { view, pad } = showPad({ gesture: RotationGesture().onActionEnd(log('end', 'angle')) });
  view.rotate(pad, { angle });
  expect(log.take()).toEqual(expected);
});

test.each([
  [undefined, { vx: 100 }, ['swipe 100 0']],
  [undefined, { vx: 99 }, []],
  [{ direction: 'Vertical' }, { vy: -500 }, ['swipe 500 -90']],
  [{ direction: 'Vertical' }, { vx: 500 }, []],
  [{ speed: 600 }, { vx: 500 }, []],
] as const)('SwipeGesture with %j: a stroke of %j gives %j', (options, velocity, expected) => {
  const { view, pad } = showPad({ gesture: SwipeGesture(options).onAction(log('swipe', 'speed', 'angle')) });
  view.fling(pad, velocity);
  expect(log.take()).toEqual(expected);
});

describe('bad input', () => {
  test('an invalid option is named, and has its default', () => {
    const { view, pad } = showPad({ gesture: TapGesture({ count: -1 }).onAction(log('tap')) });
    view.click(pad);
    expect(log.take()).toEqual(['tap']);
    expect(logged.warnings()).toEqual([expect.stringMatching(/id="pad".*invalid TapGesture.*count/)]);
  });

  test('a value that is no gesture is named', () => {
    const { view, pad } = showPad({ gesture: TapGesture as never, onClick: log('click') });
    view.click(pad);
    expect(log.take()).toEqual(['click']);
    expect(logged.warnings()).toEqual([expect.stringMatching(/invalid gesture.*It uses no gesture/)]);
  });

  test('the helpers of a test name what they cannot use', () => {
    const { view, pad } = showPad({});
    expect(() => view.pinch(pad, { scale: 0 })).toThrow('Expected scale to be a number above 0, but got 0.');
    expect(() => view.rotate(pad, { angle: NaN })).toThrow('Expected angle');
    expect(() => view.longPress(pad, { duration: -1 })).toThrow('Expected duration');
  });
});
