import { useEffect, useLayoutEffect, useRef, useState } from 'react';
import { LazyForEach, Row, Swiper, type SwiperController, type SwiperProps } from 'react-arkui';
import { act, render } from 'react-arkui/testing';
import { LINEAR, pages, places, range, setUp } from './support';

type Call = (controller: SwiperController) => void;

const next: Call = (controller) => controller.showNext();
const previous: Call = (controller) => controller.showPrevious();

test.each<[string, SwiperProps, Call, number[]]>([
  ['showNext', {}, next, [1]],
  ['showNext around the loop', { index: 3 }, next, [0]],
  ['showNext at the end', { index: 3, loop: false }, next, []],
  ['showNext when the last page is in view', { index: 2, loop: false, displayCount: 2 }, next, []],
  ['showNext in spite of disableSwipe', { disableSwipe: true }, next, [1]],
  ['showNext twice', {}, (controller) => (next(controller), next(controller)), [2]],
  ['showNext and back', {}, (controller) => (next(controller), previous(controller)), []],
  ['showPrevious around the loop', {}, previous, [3]],
  ['showPrevious at the start', { loop: false }, previous, []],
  ['changeIndex', {}, (controller) => controller.changeIndex(2), [2]],
  ['changeIndex with an animation', {}, (controller) => controller.changeIndex(3, true), [3]],
  ['changeIndex to the current page', { index: 2 }, (controller) => controller.changeIndex(2, true), []],
  ['changeIndex past the end', { index: 2 }, (controller) => controller.changeIndex(4), [0]],
  ['changeIndex below 0', { index: 2 }, (controller) => controller.changeIndex(-1, true), [0]],
  ['changeIndex to NaN', { index: 2 }, (controller) => controller.changeIndex(NaN), [0]],
  ['changeIndex past the last stop', { loop: false, displayCount: 2 }, (each) => each.changeIndex(3), [2]],
  ['the later of two calls', {}, (each) => (each.changeIndex(9), each.changeIndex(2)), [2]],
  ['a jump and then a turn', {}, (each) => (each.changeIndex(2), next(each)), [3]],
])('%s', (_, props, call, expected) => {
  const { view, turn, changes } = setUp(props);
  turn(call);
  expect(changes()).toEqual(expected);
  expect(places(view)[`p${expected[0] ?? props.index ?? 0}`]).toBe(0);
});

describe('a turn', () => {
  test('takes its duration and curve', () => {
    const { view, controller, changes } = setUp(LINEAR);
    act(() => controller.showNext());
    view.advance(100);
    expect(places(view)).toEqual({ p0: -75, p1: 225 });
    view.advance(299);
    expect(changes()).toEqual([]);
    view.advance(1);
    expect(changes()).toEqual([1]);
  });

  test('follows a spring by default', () => {
    const { view, controller } = setUp();
    act(() => controller.showNext());
    view.advance(96);
    // p'' + 34 p' + 328 (p − 1) = 0, from p = 0 and p' = −1.
    const [time, omega] = [0.096, Math.sqrt(328 - 17 ** 2)];
    const left = Math.exp(-17 * time) * (Math.cos(omega * time) + (18 / omega) * Math.sin(omega * time));
    expect(places(view).p1).toBe(Math.round(300 * left));
  });

  test.each([
    ['duration 0', { duration: 0 }, {}],
    ['reduced motion', {}, { reducedMotion: true }],
  ])('is a jump with %s', (_, props, options) => {
    const { view, swiper, controller, changes } = setUp(props, options);
    act(() => controller.showNext());
    expect(places(view)).toEqual({ p1: 0 });
    view.drag(swiper, { dx: -200 });
    expect([places(view), changes()]).toEqual([{ p2: 0 }, [1, 2]]);
  });

  test('fires onSelected as it begins, and a jump does so ahead of onChange', () => {
    const log: string[] = [];
    const { view, controller } = setUp({
      onSelected: (index) => log.push(`selected ${index}`),
      onChange: (index) => log.push(`changed ${index}`),
    });
    act(() => controller.showNext());
    expect(log).toEqual(['selected 1']);
    view.settle();
    act(() => controller.changeIndex(3));
    expect(log).toEqual(['selected 1', 'changed 1', 'selected 3', 'changed 3']);
  });

  test.each<[string, Call, number]>([
    ['finishAnimation', (controller) => controller.finishAnimation(), 1],
    ['a jump to its own target', (controller) => controller.changeIndex(1), 1],
    ['a jump elsewhere', (controller) => controller.changeIndex(3), 3],
  ])('ends at once on %s', (_, call, index) => {
    const { view, controller, changes } = setUp(LINEAR);
    act(() => controller.showNext());
    view.advance(100);
    act(() => call(controller));
    expect([places(view), changes()]).toEqual([{ [`p${index}`]: 0 }, [index]]);
  });

  test('finishAnimation calls back once', () => {
    const done = jest.fn();
    setUp().turn((controller) => controller.finishAnimation(done));
    expect(done).toHaveBeenCalledTimes(1);
  });

  test('may be started from onChange', () => {
    const { view, controller, turn } = setUp({ onChange: (index) => index < 3 && controller.showNext() });
    turn(next);
    expect(places(view)).toEqual({ p3: 0 });
  });
});

test('a jump takes effect under a finger that is down', () => {
  const { view, swiper, controller, changes } = setUp();
  const finger = view.pointerDown(swiper);
  finger.moveBy({ dx: -20 });
  act(() => controller.changeIndex(2));
  expect(places(view)).toEqual({ p2: 0 });
  finger.moveBy({ dx: -200 });
  finger.up();
  view.settle();
  expect(changes()).toEqual([3]);
});

describe.each([
  ['useEffect', useEffect],
  ['useLayoutEffect', useLayoutEffect],
])('in a first %s', (_, useFirst) => {
  const lazy = (
    <LazyForEach dataSource={range(4)}>
      {(index) => <Row id={`p${index}`} width={360} height={9} />}
    </LazyForEach>
  );

  describe.each<[string, SwiperProps]>([
    ['plain pages', { children: pages(4) }],
    ['lazy pages', { children: lazy }],
    ['lazy pages of their own size', { children: lazy, displayCount: 'auto' }],
  ])('with %s', (__, props) => {
    test.each<[string, Call, number]>([
      ['showNext', next, 1],
      ['showPrevious', previous, 3],
      ['changeIndex', (controller) => controller.changeIndex(2), 2],
      ['an animated changeIndex', (controller) => controller.changeIndex(2, true), 2],
    ])('%s works', (___, call, index) => {
      const onChange = jest.fn();
      function App() {
        const ref = useRef<SwiperController>(null);
        useFirst(() => call(ref.current as SwiperController), []);
        return <Swiper ref={ref} width={360} height={200} onChange={onChange} {...props} />;
      }
      const view = render(<App />);
      view.settle();
      expect([places(view), onChange.mock.calls]).toEqual([{ [`p${index}`]: 0 }, [[index]]]);
    });
  });
});

test('changeIndex reaches a page that the same handler adds', () => {
  function App() {
    const ref = useRef<SwiperController>(null);
    const [count, setCount] = useState(2);
    const add = (): void => {
      setCount(count + 1);
      ref.current?.changeIndex(count, true);
    };
    return (
      <Swiper id="swiper" ref={ref} width={360} height={200} onClick={add}>
        {pages(count)}
      </Swiper>
    );
  }
  const view = render(<App />);
  view.click(view.getById('swiper'));
  view.settle();
  expect(places(view)).toEqual({ p2: 0 });
});

test('the ref turns a Swiper that is not laid out', () => {
  const { view, update, turn, changes } = setUp({ visibility: 'None' });
  turn(previous);
  expect(changes()).toEqual([3]);
  update({ visibility: 'Visible' });
  expect([places(view), changes()]).toEqual([{ p3: 0 }, [3]]);
});

test('the ref does nothing after an unmount in mid-turn', () => {
  const { view, controller, turn, changes } = setUp();
  act(() => controller.showNext());
  view.advance(50);
  view.rerender(null);
  turn(next);
  turn(() => (controller.changeIndex(2), controller.finishAnimation()));
  expect(changes()).toEqual([]);
});

describe('the index prop', () => {
  test('jumps when it changes, and otherwise leaves the page alone', () => {
    const { view, update, swipe, changes } = setUp({ index: 1 });
    swipe({ dx: -200 });
    update({ index: 1 });
    expect(places(view)).toEqual({ p2: 0 });
    update({ index: 3 });
    expect(places(view)).toEqual({ p3: 0 });
    update({ index: 4 });
    expect([places(view), changes()]).toEqual([{ p0: 0 }, [2, 3, 0]]);
  });

  test.each(['onChange', 'onSelected'])('may be set from %s without disturbing the turn', (handler) => {
    function App() {
      const [index, setIndex] = useState(3);
      return (
        <Swiper id="swiper" width={360} height={200} {...LINEAR} index={index} {...{ [handler]: setIndex }}>
          {pages(4)}
        </Swiper>
      );
    }
    const view = render(<App />);
    view.drag(view.getById('swiper'), { dx: -200 });
    view.advance(200);
    expect(places(view)).toEqual({ p3: -280, p0: 80 });
    view.settle();
    expect([places(view), view.getById('swiper').props.index]).toEqual([{ p0: 0 }, 0]);
  });

  test('does not undo the next turn when it echoes onChange late', () => {
    const { view, controller, update, turn } = setUp({ index: 0 });
    turn(next);
    act(() => controller.showNext());
    update({ index: 1 });
    view.settle();
    expect(places(view)).toEqual({ p2: 0 });
  });

  test('waits for pages that arrive later', () => {
    const { view, update, changes } = setUp({ index: 2, children: [] });
    update({ children: pages(3) });
    expect([places(view), changes()]).toEqual([{ p2: 0 }, []]);
  });

  test('may name a page that arrives with it', () => {
    const { view, update } = setUp();
    update({ index: 5, children: pages(6) });
    expect(places(view)).toEqual({ p5: 0 });
  });
});
