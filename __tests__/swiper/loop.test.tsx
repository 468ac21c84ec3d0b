import { useEffect } from 'react';
import { LazyForEach, Row, type IDataSource, type SwiperProps } from 'react-arkui';
import { pages, pagesOfWidth, places, setUp } from './support';

describe('few pages', () => {
  test.each<[number, SwiperProps, boolean]>([
    [1, {}, false],
    [2, {}, true],
    [2, { displayCount: 2 }, false],
    [3, { displayCount: 2 }, true],
    [2, { prevMargin: 10, nextMargin: 10 }, false],
    [3, { prevMargin: 10, nextMargin: 10 }, true],
    [4, { prevMargin: 10, nextMargin: 10 }, true],
  ])('%d with %j loop: %p', (count, props, loops) => {
    const { turn, changes } = setUp({ ...props, children: pages(count) });
    turn((controller) => controller.showPrevious());
    expect(changes()).toEqual(loops ? [count - 1] : []);
  });

  test('of two, the other shows on whichever side is pulled in', () => {
    const { view, swiper } = setUp({ children: pages(2) });
    const finger = view.pointerDown(swiper);
    finger.moveBy({ dx: -50 });
    expect(places(view)).toEqual({ p0: -50, p1: 250 });
    finger.moveBy({ dx: 100 });
    expect(places(view)).toEqual({ p1: -250, p0: 50 });
  });

  describe.each(['plain', 'lazy'])('%s, of their own size,', (kind) => {
    test.each([
      [[200, 200, 200], [2]],
      [[100, 100, 150], []],
      [[400, 100, 100], []],
    ])('%j loop only if the rest fill the view without any one', (widths, expected) => {
      const plain = pagesOfWidth(...widths);
      const children =
        kind === 'plain' ? plain : <LazyForEach dataSource={plain}>{(page) => page}</LazyForEach>;
      const { turn, changes } = setUp({ displayCount: 'auto', children });
      turn((controller) => controller.showPrevious());
      expect(changes()).toEqual(expected);
    });
  });
});

describe('a million lazy pages', () => {
  const MILLION = 1_000_000;
  const source: IDataSource<number> = {
    totalCount: () => MILLION,
    getData: (index) => index,
    registerDataChangeListener: () => undefined,
    unregisterDataChangeListener: () => undefined,
  };

  function setUpMillion(props?: SwiperProps) {
    const mounts: number[] = [];
    function Page({ index }: { index: number }) {
      useEffect(() => void mounts.push(index), [index]);
      return <Row id={`p${index}`} width={300} height={100} />;
    }
    const children = <LazyForEach dataSource={source}>{(index) => <Page index={index} />}</LazyForEach>;
    return { ...setUp({ ...props, children }), mounts };
  }

  test.each<[SwiperProps, number[]]>([
    [{}, [0, 1, MILLION - 1]],
    [{ loop: false }, [0, 1]],
    [{ index: 500, cachedCount: 0 }, [500]],
    [{ index: 500, cachedCount: 2 }, [498, 499, 500, 501, 502]],
    [{ index: 500, displayCount: 2 }, [499, 500, 501, 502]],
    [{ index: 500, displayCount: 'auto' }, [499, 500, 501]],
    [{ index: 500, width: undefined, height: undefined }, [499, 500, 501]],
  ])('with %j mount %j', (props, expected) => {
    expect(setUpMillion(props).mounts.sort((a, b) => a - b)).toEqual(expected);
  });

  test('a jump mounts its page and the neighbours, and a turn one more', () => {
    const { view, turn, mounts } = setUpMillion();
    mounts.length = 0;
    turn((controller) => controller.changeIndex(700_000));
    turn((controller) => controller.showNext());
    expect(mounts).toEqual([699_999, 700_000, 700_001, 700_002]);
    expect(places(view)).toEqual({ p700001: 0 });
  });

  test.each([true, false])(
    'an animated jump lands exactly and mounts a few pages a frame (loop %p)',
    (loop) => {
      const { view, turn, mounts } = setUpMillion({ loop, duration: 320 });
      turn((controller) => controller.changeIndex(876_543, true));
      expect(places(view)).toEqual({ p876543: 0 });
      expect(mounts.length).toBeLessThanOrEqual(3 + 4 * (320 / 16));
    },
  );

  test('the loop closes in both directions', () => {
    const { view, turn, changes } = setUpMillion({ index: MILLION - 1 });
    turn((controller) => controller.showNext());
    turn((controller) => controller.showPrevious());
    expect([places(view), changes()]).toEqual([{ p999999: 0 }, [0, MILLION - 1]]);
  });

  test('the loop has no end, however far it has gone round', () => {
    const { view, turn } = setUpMillion({ duration: 0 });
    for (let lap = 0; lap < 4; lap++) {
      turn((controller) => controller.changeIndex(MILLION - 1, true));
      turn((controller) => controller.showNext());
      expect(places(view)).toEqual({ p0: 0 });
    }
  });

  test('no page is missing during a drag, even with no cache', () => {
    const { view, swiper } = setUpMillion({ cachedCount: 0 });
    view.pointerDown(swiper).moveBy({ dx: 10 });
    expect(places(view)).toEqual({ p999999: -290, p0: 10 });
  });
});

test('lazy pages follow plain ones', () => {
  const lazy = (
    <LazyForEach key="lazy" dataSource={[2, 3]}>
      {(index) => <Row id={`p${index}`} />}
    </LazyForEach>
  );
  const { view, swipe } = setUp({ index: 1, children: [...pages(2), lazy] });
  swipe({ dx: -200 });
  expect(places(view)).toEqual({ p2: 0 });
});
