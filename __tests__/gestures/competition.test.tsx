import {
  Button,
  GestureGroup,
  LongPressGesture,
  PanGesture,
  PinchGesture,
  RotationGesture,
  Scroll,
  TapGesture,
  type GestureInfo,
  type ScrollProps,
  type StackProps,
} from 'react-arkui';
import { render } from 'react-arkui/testing';
import { watchConsole } from '../support/console';
import { Box } from '../support/frames';
import { createLog, Pad, showPad, traced } from './support';

watchConsole();
const log = createLog();
afterEach(() => expect(log.take()).toEqual([]));

const tap = (name: string, count = 1) => TapGesture({ count }).onAction(log(name));

test.each<[string, StackProps, StackProps, string[]]>([
  ['the inner gesture wins', { gesture: tap('outer') }, { gesture: tap('inner') }, ['inner']],
  ['a click inside wins', { gesture: tap('outer') }, { onClick: log('click') }, ['click']],
  ['a tap beats a click outside', { onClick: log('click') }, { gesture: tap('inner') }, ['inner']],
  ['its own click wins', {}, { gesture: tap('inner'), onClick: log('click') }, ['click']],
  ['priority wins', { priorityGesture: tap('outer') }, { gesture: tap('inner') }, ['outer']],
  [
    'the outer priority wins',
    { priorityGesture: tap('outer') },
    { priorityGesture: tap('inner') },
    ['outer'],
  ],
  [
    'parallel ones both win',
    { parallelGesture: tap('outer') },
    { gesture: tap('inner') },
    ['inner', 'outer'],
  ],
  [
    'a parallel one leaves the click',
    { parallelGesture: tap('outer') },
    { onClick: log('click') },
    ['outer', 'click'],
  ],
  [
    'a mask shuts out what is inside',
    { gesture: tap('outer'), gestureMask: 'IgnoreInternal' },
    { gesture: tap('inner'), onClick: log('click') },
    ['outer'],
  ],
  [
    'a disabled component has none',
    { gesture: tap('outer') },
    { gesture: tap('inner'), enabled: false },
    ['outer'],
  ],
  [
    'a rejected one yields',
    { gesture: tap('outer') },
    { gesture: tap('inner'), onGestureJudgeBegin: () => 'REJECT' },
    ['outer'],
  ],
  ['a click can be rejected', {}, { onClick: log('click'), onGestureJudgeBegin: () => 'REJECT' }, []],
])('%s', (_, outer, inner, expected) => {
  const { view } = showPad({ ...outer, children: <Box id="inner" w={50} h={50} {...inner} /> });
  view.click(view.getById('inner'));
  expect(log.take()).toEqual(expected);
});

test('a Button without a handler leaves the tap to its gesture', () => {
  const view = render(<Button gesture={tap('tap')}>Go</Button>);
  view.click(view.getByText('Go'));
  expect(log.take()).toEqual(['tap']);
});

test('a click waits for a double tap with priority', () => {
  const { view, pad } = showPad({ priorityGesture: tap('double', 2), onClick: log('click') });
  view.doubleClick(pad);
  view.settle();
  view.click(pad);
  expect(log.take()).toEqual(['double']);
  view.advance(300);
  expect(log.take()).toEqual(['click']);
});

describe('in a Scroll', () => {
  function dragged(outer: ScrollProps, inner: StackProps, travel: { dx?: number; dy?: number }): boolean {
    const view = render(
      <Scroll width={200} height={200} {...outer}>
        <Box id="content" w={200} h={900} {...inner} />
      </Scroll>,
    );
    view.drag(view.getById('content'), travel);
    return view.getById('content').rect.y < 0;
  }
  const pan = (direction?: 'Horizontal') => PanGesture({ direction }).onActionStart(log('pan'));

  test.each<[string, ScrollProps, StackProps, boolean, string[]]>([
    ['a pan inside takes the finger', {}, { gesture: pan() }, false, ['pan']],
    ['a pan across does not', {}, { gesture: pan('Horizontal') }, true, []],
    ['its own pan yields', { gesture: pan() }, {}, true, []],
    ['its priority pan does not', { priorityGesture: pan() }, {}, false, ['pan']],
    ['its parallel pan goes along', { parallelGesture: pan() }, {}, true, ['pan']],
    ['scrolling ends a tap', {}, { gesture: tap('tap') }, true, []],
    [
      'scrolling can be rejected',
      { gesture: pan(), onGestureJudgeBegin: (info) => (info.isSystemGesture ? 'REJECT' : 'CONTINUE') },
      {},
      false,
      ['pan'],
    ],
  ])('%s', (_, outer, inner, scrolls, expected) => {
    expect([dragged(outer, inner, { dy: -50 }), log.take()]).toEqual([scrolls, expected]);
  });

  test('two fingers pinch and do not scroll', () => {
    const view = render(
      <Scroll width={200} height={200} scrollable="Horizontal" onScrollStart={log('scroll')}>
        <Box id="content" w={900} h={200} gesture={PinchGesture().onActionEnd(log('pinch', 'scale'))} />
      </Scroll>,
    );
    view.pinch(view.getById('content'), { scale: 0.5 });
    expect(log.take()).toEqual(['pinch 0.5']);
  });
});

describe('GestureGroup', () => {
  const carry = GestureGroup(
    'Sequence',
    LongPressGesture().onAction(log('lift')),
    PanGesture().onActionEnd(log('drop', 'offsetX')),
  ).onCancel(log('cancel'));

  test.each([
    [500, 40, ['lift', 'drop 40']],
    [500, 0, ['lift', 'cancel']],
    [100, 40, []],
  ])('Sequence: a hold of %d ms and a drag by %d give %j', (ms, dx, expected) => {
    const { view, pad } = showPad({ gesture: carry });
    const finger = view.pointerDown(pad);
    view.advance(ms);
    finger.moveBy({ dx });
    finger.up();
    view.settle();
    expect(log.take()).toEqual(expected);
  });

  test('Exclusive: a tap waits for the double tap before it, and beats one after it', () => {
    const { view, pad } = showPad({ gesture: GestureGroup('Exclusive', tap('double', 2), tap('single')) });
    view.doubleClick(pad);
    view.click(pad);
    expect(log.take()).toEqual(['double']);
    view.advance(300);
    expect(log.take()).toEqual(['single']);
    view.rerender(<Pad gesture={GestureGroup('Exclusive', tap('single'), tap('double', 2))} />);
    view.doubleClick(pad);
    expect(log.take()).toEqual(['single', 'single']);
  });

  test.each([
    ['Parallel', ['pinch 1.414', 'turn 45']],
    ['Exclusive', ['pinch 1.414']],
  ] as const)('%s: fingers that part and turn give %j', (mode, expected) => {
    const pinch = PinchGesture().onActionEnd(log('pinch', 'scale'));
    const { view, pad } = showPad({
      gesture: GestureGroup(mode, pinch, RotationGesture().onActionEnd(log('turn', 'angle'))),
    });
    view.pointerDown(pad, { at: { x: 50, y: 50 } });
    const finger = view.pointerDown(pad, { at: { x: 150, y: 50 } });
    finger.moveBy({ dy: 100 });
    finger.up();
    expect(log.take()).toEqual(expected);
  });
});

test('onGestureJudgeBegin is told the type and the tag', () => {
  const asked: GestureInfo[] = [];
  const { view, pad } = showPad({
    gesture: PanGesture().tag('slide'),
    onGestureJudgeBegin: (info) => (asked.push(info), 'CONTINUE'),
  });
  view.drag(pad, { dx: 20 });
  expect(asked).toEqual([{ type: 'PAN_GESTURE', tag: 'slide', isSystemGesture: false }]);
});

test.each([
  [{ x: '50%', width: '50%' }, 99, false],
  [{ x: '50%', width: '50%' }, 100, true],
  [[{ width: 10 }, { x: 200, width: 30 }], 229, true],
  [[{ width: 10 }, { x: 200, width: 30 }], 230, false],
])('with responseRegion %j, a click at x = %d lands: %s', (responseRegion, x, lands) => {
  const { view, pad } = showPad({ responseRegion, onClick: log('click') });
  view.pointerDown(pad, { at: { x, y: 10 } }).up();
  expect(log.take()).toEqual(lands ? ['click'] : []);
});

describe('taken away in the middle', () => {
  test.each<StackProps>([{ gesture: undefined }, { enabled: false }, { gesture: tap('tap') }])(
    'a pan is cancelled by %p',
    (change) => {
      const gesture = traced(PanGesture(), log);
      const { view, pad } = showPad({ gesture });
      const finger = view.pointerDown(pad);
      finger.moveBy({ dx: 9 });
      view.rerender(<Pad gesture={gesture} {...change} />);
      finger.moveBy({ dx: 9 });
      finger.up();
      expect(log.take()).toEqual(['start', 'update', 'cancel']);
    },
  );

  test.each([
    ['a long press', LongPressGesture().onAction(log('held')), false],
    ['a double tap', GestureGroup('Exclusive', tap('double', 2), tap('single')), true],
    ['a sequence', GestureGroup('Sequence', TapGesture(), PanGesture()).onCancel(log('cancel')), true],
  ])('%s of an unmounted component leaves no timer', (_, gesture, lifts) => {
    const { view, pad } = showPad({ gesture });
    const finger = view.pointerDown(pad);
    if (lifts) finger.up();
    view.rerender(<Pad key="other" gesture={TapGesture().onAction(log('at', 'timestamp'))} />);
    view.settle();
    if (!lifts) finger.up();
    // With a timer left, settling would have moved the clock.
    view.click(view.getById('pad'));
    expect(log.take()).toEqual(['at 0']);
  });
});
