import fc from 'fast-check';
import { createRef } from 'react';
import {
  Column,
  List,
  ListItem,
  NestedScrollMode,
  Scroll,
  type Scroller,
  type ScrollProps,
} from 'react-arkui';
import { act, render, type Gesture } from 'react-arkui/testing';

const ITEM = 90;
const whole = (min: number, max: number) => fc.integer({ min, max });
const mode = fc.constantFrom(...Object.values(NestedScrollMode));
const edgeEffect = fc.constantFrom('None', 'Spring', 'Fade');
const snapping = fc.constantFrom<ScrollProps>(
  {},
  {},
  { enablePaging: true },
  { scrollSnap: { snapAlign: 'CENTER', snapPagination: 170 } },
  { scrollSnap: { snapAlign: 'START', snapPagination: [200, '150%'], enableSnapToEnd: false } },
);

const setups = fc.record({
  list: fc.boolean(),
  inner: fc.record({ edgeEffect, nestedScroll: fc.record({ scrollForward: mode, scrollBackward: mode }) }),
  outer: fc.record({ edgeEffect }),
  innerSnap: snapping,
  outerSnap: snapping,
  density: fc.constantFrom(1, 2.75),
  reducedMotion: fc.constantFrom(false, false, true),
});

const level = whole(0, 1);
const action = fc.oneof(
  fc.tuple(fc.constantFrom('drag', 'hold', 'wheel'), whole(-700, 700)),
  fc.tuple(fc.constant('fling'), whole(-7000, 7000)),
  fc.tuple(fc.constantFrom('lift', 'cancel', 'tap')),
  fc.tuple(fc.constant('press'), fc.constantFrom('ArrowDown', 'PageUp', 'Space', 'Home', 'End')),
  fc.tuple(
    fc.constantFrom('jump', 'animate', 'overshoot', 'by', 'edge', 'page', 'throw'),
    whole(-3000, 3000),
    level,
  ),
  fc.tuple(fc.constant('resize'), whole(100, 900)),
  fc.tuple(fc.constant('items'), whole(0, 30)),
  fc.tuple(fc.constant('advance'), whole(1, 300)),
);

/** What one container's events add up to. */
class Tally {
  readonly ref = createRef<Scroller>();
  runs = '';
  sum = 0;

  handlers(paired: boolean) {
    return {
      ref: this.ref,
      onScrollStart: () => (this.runs += '('),
      onScrollStop: () => (this.runs += ')'),
      onDidScroll: (...args: any[]) => (this.sum += args[paired ? 1 : 0]),
    };
  }
}

const CALLS: Record<string, (scroller: Scroller, amount: number) => void> = {
  jump: (scroller, yOffset) => scroller.scrollTo({ xOffset: 0, yOffset }),
  animate: (scroller, yOffset) => scroller.scrollTo({ xOffset: 0, yOffset, animation: true }),
  overshoot: (scroller, yOffset) =>
    scroller.scrollTo({ xOffset: 0, yOffset, animation: { duration: 200, canOverScroll: true } }),
  by: (scroller, dy) => scroller.scrollBy(0, dy),
  edge: (scroller, side) => scroller.scrollEdge(side < 0 ? 'Top' : 'Bottom'),
  page: (scroller, side) => scroller.scrollPage({ next: side > 0, animation: side % 2 === 0 }),
  throw: (scroller, velocity) => scroller.fling(velocity),
};

test('whatever happens, motion ends in range, runs pair up, and the deltas add up to the offset', () => {
  const property = fc.property(setups, fc.array(action, { maxLength: 25, size: 'max' }), (setup, actions) => {
    const [inner, outer] = [new Tally(), new Tally()];
    let [items, height] = [12, 600];
    const app = () => (
      <Scroll
        id="outer"
        width="100%"
        height="100%"
        {...setup.outer}
        {...setup.outerSnap}
        {...outer.handlers(true)}
      >
        <Column width="100%" height="130%">
          {setup.list ? (
            <List width="100%" height="100%" {...setup.inner} {...inner.handlers(false)}>
              {Array.from({ length: items }, (_, index) => (
                <ListItem key={index} height={ITEM} />
              ))}
            </List>
          ) : (
            <Scroll
              width="100%"
              height="100%"
              {...setup.inner}
              {...setup.innerSnap}
              {...inner.handlers(true)}
            >
              <Column width="100%" height={items * ITEM} />
            </Scroll>
          )}
        </Column>
      </Scroll>
    );
    const view = render(app(), { height, density: setup.density, reducedMotion: setup.reducedMotion });
    const node = view.getById('outer');
    let finger: Gesture | undefined;
    const lift = (how: 'up' | 'cancel') => {
      finger?.[how]();
      finger = undefined;
    };
    const inputs: Record<string, (amount: any) => void> = {
      drag: (dy) => view.drag(node, { dy }),
      hold: (dy) => (finger ??= view.pointerDown(node)).moveBy({ dy }),
      wheel: (dy) => view.wheel(node, { dy }),
      fling: (vy) => view.fling(node, { vy }),
      lift: () => lift('up'),
      cancel: () => lift('cancel'),
      tap: () => view.click(node),
      press: view.press,
      resize: (size) => view.resize({ height: (height = size) }),
      items(count) {
        items = count;
        view.rerender(app());
      },
      advance: view.advance,
    };

    for (const [name, amount, which] of actions) {
      if (which === undefined) inputs[name]!(amount);
      else act(() => CALLS[name]!([inner, outer][which]!.ref.current!, amount as number));
    }
    lift('up');
    view.settle();

    const ends = [
      [inner, Math.max(0, items * ITEM - 1.3 * height)],
      [outer, 0.3 * height],
    ] as const;
    for (const [{ ref, runs, sum }, distance] of ends) {
      const { yOffset } = ref.current!.currentOffset();
      expect(yOffset).toBeGreaterThanOrEqual(0);
      // Lengths may be rounded to pixels.
      expect(yOffset).toBeLessThanOrEqual(distance + 1);
      expect(runs).toMatch(/^(\(\))*$/);
      expect(sum).toBeCloseTo(yOffset, 5);
    }
    view.unmount();
  });
  fc.assert(property, { seed: 3, numRuns: 300 });
});
