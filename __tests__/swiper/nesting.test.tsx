import { createRef } from 'react';
import { Column, Row, Scroll, Swiper, type Scroller, type SwiperProps } from 'react-arkui';
import { render } from 'react-arkui/testing';
import { pages, places, setUp } from './support';

const SELF_FIRST = { scrollForward: 'SELF_FIRST', scrollBackward: 'SELF_FIRST' } as const;

describe('inside a Scroll', () => {
  function inScroll(props?: SwiperProps) {
    const scroller = createRef<Scroller>();
    const view = render(
      <Scroll ref={scroller} width={300} height={400}>
        <Column>
          <Swiper id="swiper" width={300} height={200} loop={false} {...props}>
            {pages(2)}
          </Swiper>
          <Row height={2000} />
        </Column>
      </Scroll>,
    );
    return { view, swiper: view.getById('swiper'), offset: () => scroller.current?.currentOffset().yOffset };
  }

  test('each takes the drags and the wheel along its own axis', () => {
    const { view, swiper, offset } = inScroll();
    view.drag(swiper, { dx: -200, dy: -30 });
    view.settle();
    expect([places(view), offset()]).toEqual([{ p1: 0 }, 0]);
    view.drag(swiper, { dx: 30, dy: -50 });
    view.wheel(swiper, { dy: 20 });
    view.settle();
    expect([places(view), offset()]).toEqual([{ p1: 0 }, 70]);
  });

  test.each<[SwiperProps['nestedScroll'], number]>([
    [undefined, 0],
    ['SELF_FIRST', 80],
    [SELF_FIRST, 80],
  ])('with nestedScroll %j, a drag past the last page scrolls by %d', (nestedScroll, expected) => {
    const { view, swiper, offset } = inScroll({ vertical: true, index: 1, nestedScroll });
    view.drag(swiper, { dy: -80 });
    view.settle();
    expect(offset()).toBe(expected);
  });

  test('with PARENT_FIRST, a flick goes to the Scroll while that has room', () => {
    const { view, swiper, offset } = inScroll({ vertical: true, nestedScroll: 'PARENT_FIRST' });
    view.fling(swiper, { vy: -1000 });
    view.settle();
    // The finger's 5, and at least the travel of a slow release: (1.2 × 1000 − 120) / 4.2.
    expect(offset()).toBeGreaterThanOrEqual(5 + 257);
    expect(Object.keys(places(view))).toEqual(['p0']);
  });
});

describe('around a Scroll', () => {
  function aroundScroll(nestedScroll?: typeof SELF_FIRST) {
    const scroll = (
      <Scroll key="scroll" id="p0" scrollable="Horizontal" nestedScroll={nestedScroll}>
        <Row id="content" width={400} height={100} />
      </Scroll>
    );
    return setUp({ loop: false, children: [scroll, ...pages(3).slice(1)] });
  }

  test.each([
    [undefined, -300, []],
    [SELF_FIRST, -240, []],
    [SELF_FIRST, -260, [1]],
  ])('with nestedScroll %j, a drag of %d changes to %j', (nestedScroll, dx, expected) => {
    const { view, swipe, changes } = aroundScroll(nestedScroll);
    swipe({ dx });
    expect(changes()).toEqual(expected);
    expect(Object.values(places(view))).toEqual([0]);
  });

  test('a page keeps its offset while another shows', () => {
    const { view, swipe, turn } = aroundScroll();
    swipe({ dx: -60 });
    turn((controller) => controller.showNext());
    turn((controller) => controller.showPrevious());
    expect(view.getById('content').rect.x).toBe(-60);
  });
});

describe('inside another Swiper', () => {
  function nested(props: SwiperProps) {
    const inner = (
      <Swiper key="inner" loop={false} {...props}>
        <Row id="first" />
        <Row id="second" />
      </Swiper>
    );
    return setUp({ children: [inner, ...pages(3).slice(1)] });
  }

  test('the inner one turns first', () => {
    const { view, swipe, changes } = nested({ nestedScroll: 'SELF_FIRST' });
    swipe({ dx: -200 });
    expect(view.getById('second').rect).toMatchObject({ x: 0, width: 300 });
    expect(changes()).toEqual([]);
  });

  test.each<[SwiperProps, number[]]>([
    [{}, []],
    [{ nestedScroll: 'SELF_FIRST' }, [1]],
    [{ disableSwipe: true }, [1]],
  ])('on its last page with %j, a drag or a flick changes the outer one to %j', (props, expected) => {
    const dragged = nested({ index: 1, ...props });
    dragged.swipe({ dx: -200 });
    expect(dragged.changes()).toEqual(expected);

    const { view, swiper, changes } = nested({ index: 1, ...props });
    view.fling(swiper, { vx: -4000 });
    view.settle();
    expect(changes()).toEqual(expected);
  });
});
