import { createRef } from 'react';
import { Column, Row, Scroll, type Scroller } from 'react-arkui';
import { render } from 'react-arkui/testing';
import { at, captureWarnings, D, EVENTS, scene, to, type Scene } from './scene';

describe('what a handler returns', () => {
  test.each([
    [{ offsetRemain: 25 }, 525],
    [{ offsetRemain: 0 }, 500],
    [{ offsetRemain: -40 }, 460],
    [undefined, 600],
    ['nonsense', 600],
  ])('onScrollFrameBegin: %j makes a drag of 100 from 500 end at %d', (result, offset) => {
    const { view, node, y } = scene({ ...at(500), onScrollFrameBegin: () => result as any }, { density: 2 });
    view.drag(node, { dy: -100 });
    expect(y()).toBe(offset);
  });

  test('an offsetRemain that is no number warns, and leaves the step as it is', () => {
    const warnings = captureWarnings();
    const { view, node, y } = scene({ ...at(500), onScrollFrameBegin: () => ({ offsetRemain: NaN }) });
    view.drag(node, { dy: -100 });
    expect([y(), warnings]).toEqual([600, [expect.stringContaining('invalid offsetRemain: NaN')]]);
  });

  test('onWillScroll replaces the step of a drag and of a jump', () => {
    const { view, node, call, argsOf, y } = scene({
      onWillScroll: (_, dy) => ({ xOffset: 0, yOffset: dy / 2 }),
    });
    view.drag(node, { dy: -100 });
    call((scroller) => scroller.scrollBy(0, 60));
    expect(y()).toBe(80);
    expect(argsOf('onScroll')).toEqual([
      [0, 50],
      [0, 30],
    ]);
  });

  test('a step that onWillScroll refuses does not stretch an edge that it has not reached', () => {
    const { view, node, y } = scene({
      edgeEffect: 'Spring',
      ...at(0.01),
      onWillScroll: () => ({ xOffset: 0, yOffset: 0 }),
    });
    view.fling(node, { vy: 5000 });
    view.settle();
    expect(y()).toBe(0.01);
  });

  test('no handler can keep a spring from coming home', () => {
    const { view, node, update, y } = scene({ edgeEffect: 'Spring' });
    view.drag(node, { dy: 100 });
    update({ onWillScroll: () => ({ xOffset: 0, yOffset: 0 }) });
    view.settle();
    expect(y()).toBe(0);
  });
});

describe('a handler that calls the Scroller', () => {
  test('reads the old offset in onWillScroll, and the new one in onScroll and onDidScroll', () => {
    const seen: number[] = [];
    const read = () => void seen.push(played.y());
    const played: Scene = scene({
      onWillScroll: read,
      onScroll: read,
      onDidScroll: (_, dy) => dy !== 0 && read(),
    });
    played.view.drag(played.node, { dy: -100 });
    played.call(to(2 * D));
    expect(seen).toEqual([0, 100, 100, 100, D, D]);
  });

  test.each(['onScrollFrameBegin', 'onWillScroll', 'onScroll', 'onDidScroll'] as const)(
    'a jump from %s ends a fling exactly there',
    (name) => {
      const played: Scene = scene({ [name]: () => void (played.y() > 200 && to(50)(played.scroller)) });
      played.view.fling(played.node, { vy: -4000 });
      played.view.settle();
      expect(played.y()).toBe(50);
      expect(played.names('onScrollStop')).toHaveLength(1);
    },
  );

  test.each(['onWillScroll', 'onScroll'] as const)('%s is not told of its own jumps', (name) => {
    const played: Scene = scene({ [name]: () => played.scroller.scrollBy(0, 10) });
    played.call(to(100));
    expect(played.names(name)).toHaveLength(1);
  });

  test.each(['onScrollEdge', 'onReachEnd', 'onScrollEnd', 'onScrollStop'] as const)(
    'an animation from %s starts after the run before it has stopped',
    (name) => {
      const played: Scene = scene({
        ...at(D - 50),
        [name]: () => played.scroller.isAtEnd() && to(700, true)(played.scroller),
      });
      played.view.fling(played.node, { vy: -2000 });
      played.view.settle();
      expect(played.y()).toBeCloseTo(700);
      expect(played.names('onScrollStart', 'onScrollStop')).toEqual([
        'onScrollStart',
        'onScrollStop',
        'onScrollStart',
        'onScrollStop',
      ]);
    },
  );

  test('an animation from onScrollStart replaces the one that was starting', () => {
    const played: Scene = scene({ onScrollStart: () => to(300, true)(played.scroller) });
    played.call(to(900, true));
    played.view.settle();
    expect(played.y()).toBeCloseTo(300);
  });

  test('two Scrolls keep each other in step through onScroll', () => {
    const [left, right] = [createRef<Scroller>(), createRef<Scroller>()];
    const pane = (id: string, own: typeof left, other: typeof left) => (
      <Scroll
        id={id}
        ref={own}
        width={100}
        height={400}
        onScroll={() => other.current!.scrollTo(own.current!.currentOffset())}
      >
        <Column width={100} height={2000} />
      </Scroll>
    );
    const view = render(
      <Row>
        {pane('left', left, right)}
        {pane('right', right, left)}
      </Row>,
    );
    view.drag(view.getById('left'), { dy: -100 });
    view.drag(view.getById('right'), { dy: -50 });
    expect([left, right].map((ref) => ref.current!.currentOffset().yOffset)).toEqual([150, 150]);
  });
});

test.each(EVENTS)('an error in %s is reported, and the scrolling goes on', (name) => {
  const error = new Error(name);
  const onError = jest.fn();
  const fail = () => {
    throw error;
  };
  const { view, node, y, names } = scene({ edgeEffect: 'Spring', [name]: fail }, { onError });
  view.fling(node, { vy: -6000 });
  view.settle();
  expect(onError).toHaveBeenCalledWith(error);
  expect([y(), names('onScrollStop')]).toEqual([D, ['onScrollStop']]);
});
