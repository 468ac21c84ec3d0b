import type { ReactElement } from 'react';
import { Row, Swiper, type RowProps, type SwiperProps } from 'react-arkui';
import { render } from 'react-arkui/testing';
import { watchConsole } from '../support/console';
import { call, check, set, times, type Step } from './support';

const logged = watchConsole();
const warned = (): void => expect(logged.warnings()).toHaveLength(1);

function pages(count: number, props?: (index: number) => RowProps) {
  return times(count, (at) => <Row key={at} id={`${at}`} {...props?.(at)} />);
}

/** 480 × 800, with four pages unless it is given others. */
function swiper(props: SwiperProps = {}, children = pages(4)): ReactElement {
  return (
    <Swiper width={480} height={800} {...props}>
      {children}
    </Swiper>
  );
}

const next = (...ends: number[]): Step => ends.map((page) => [call((each) => each.showNext()), { page }]);
const previous = (...ends: number[]): Step =>
  ends.map((page) => [call((each) => each.showPrevious()), { page }]);
const change = (index: number, page: number, animated = false): Step => [
  call((each) => each.changeIndex(index, animated)),
  { page },
];

/** The second page is Hidden, and the third is None. */
const veiled = (at: number): RowProps => ({
  visibility: at === 1 ? 'Hidden' : at === 2 ? 'None' : 'Visible',
});

describe('layout', () => {
  const peeking = { displayCount: 3, prevMargin: 20, nextMargin: 20 };
  check([
    ['the first page by default', swiper(), { rect: { 0: [0, 0, 480, 800] }, width: { 1: 0 } }],
    ['index', swiper({ index: 1 }), { rect: { 1: [0, 0, 480, 800] } }],
    ['a negative index', swiper({ index: -1 }), { width: { 0: 480 } }, warned],
    ['an index past the last', swiper({ index: 4 }), { width: { 0: 480 } }],
    [
      'no size and no pages',
      swiper({ width: undefined, height: undefined }, []),
      { rect: { host: [0, 0, 0, 0] } },
      set({ children: pages(1) }),
      { rect: { host: [0, 0, 0, 0] } },
      set({ width: 300, height: 500 }),
      { rect: { host: [0, 0, 300, 500] } },
    ],
    ['displayCount', swiper({ displayCount: 2 }), { rect: { 1: [240, 0, 240, 800] } }],
    [
      'a displayCount above the number of pages',
      swiper({ displayCount: 5 }),
      { rect: { 3: [288, 0, 96, 800] } },
    ],
    ['a displayCount by least size', swiper({ displayCount: { minSize: 160 } }), { width: { 0: 240, 2: 0 } }],
    ['a displayCount of 0', swiper({ displayCount: 0 }), { width: { 0: 480 } }, warned],
    ['both margins', swiper({ prevMargin: 5, nextMargin: 10 }), { rect: { 0: [5, 0, 465, 800] } }],
    ['nextMargin alone', swiper({ nextMargin: 10 }), { rect: { 0: [0, 0, 470, 800] } }],
    ['prevMargin alone', swiper({ prevMargin: 5 }), { rect: { 0: [5, 0, 475, 800] } }],
    [
      'too large a nextMargin drops both',
      swiper({ prevMargin: 5, nextMargin: 481 }),
      { rect: { 0: [0, 0, 480, 800] } },
    ],
    [
      'and so does too large a prevMargin',
      swiper({ prevMargin: 481, nextMargin: 10 }),
      { rect: { 0: [0, 0, 480, 800] } },
    ],
    [
      'pages that just fill the view and both margins loop',
      swiper({ ...peeking, width: 490 }, pages(5)),
      { x: { 4: -130, 0: 20, 3: 470 } },
    ],
    [
      'margins through a change of width',
      swiper({ ...peeking, width: 400 }, pages(5)),
      change(1, 1),
      { x: { 0: -100, 1: 20, 2: 140, 3: 260 } },
      set({ width: 1000 }),
      { x: { 0: -300, 1: 20, 2: 340, 3: 660 } },
    ],
  ]);
});

describe('the controller', () => {
  const margins = { loop: false, prevMargin: 10, nextMargin: 20 };
  check([
    ['with no pages', swiper({}, []), next(0), previous(0), change(1, 0), change(1, 0, true)],
    [
      'with every page in view',
      swiper({ displayCount: 5 }),
      next(0),
      previous(0),
      change(1, 0),
      change(1, 0, true),
    ],
    ['turns and jumps', swiper(), next(1), previous(0), change(3, 3), change(1, 1, true)],
    [
      'stops at pages that do not show',
      swiper({}, pages(4, veiled)),
      next(1, 2, 3, 0),
      previous(3, 2, 1, 0),
      change(3, 3),
      change(-1, 0),
      change(3, 3, true),
      change(100, 0),
    ],
    [
      'without a loop',
      swiper({ loop: false }),
      next(1, 2, 3, 3),
      previous(2, 1, 0, 0),
      change(3, 3),
      change(1, 1, true),
    ],
    [
      'with three in view',
      swiper({ displayCount: 3 }, pages(4, veiled)),
      next(1, 2, 3, 0),
      previous(3, 2, 1, 0),
      change(3, 3),
      change(1, 1, true),
    ],
    [
      'goes no further than the last full view',
      swiper({ ...margins, displayCount: 3 }),
      next(1),
      previous(0),
      change(2, 1),
      change(3, 1),
      change(0, 0, true),
      change(3, 1, true),
    ],
    [
      'stays with margins and every page in view',
      swiper({ ...margins, displayCount: 10 }),
      next(0),
      previous(0),
      change(2, 0),
      change(3, 0, true),
    ],
    [
      'reaches the last page of a loop',
      swiper({ prevMargin: 20, nextMargin: 20, itemSpace: 30, displayCount: 3 }, pages(10)),
      change(9, 9),
    ],
    [
      'jumps after an animation',
      swiper({ loop: false }, pages(8)),
      change(3, 3, true),
      change(1, 1),
      change(7, 7, true),
    ],
    [
      'as the loop is switched off',
      swiper({ prevMargin: 10 }),
      previous(3),
      change(1, 1),
      set({ loop: false }),
      { page: 1, x: { 1: 10 } },
    ],
  ]);
});

describe('pages of their own size pass over one that is None', () => {
  const own = (props: SwiperProps, count = 4) =>
    swiper(
      { displayMode: 'AUTO_LINEAR', ...props },
      pages(count, (at) => ({ ...veiled(at), width: at < 4 ? 200 + 100 * at : 100, height: 800 })),
    );
  check([
    ['forward', own({}), next(1, 3)],
    ['forward without a loop', own({ loop: false }), next(1, 3, 3)],
    ['backward', own({ index: 3 }), previous(1, 0)],
    ['backward without a loop', own({ index: 3, loop: false }), previous(1, 0, 0)],
    ['the way that a jump was going', own({}, 6), change(2, 3), change(5, 5), change(2, 1)],
  ]);
});

test('a Swiper that grows in a Row gives its page what the sibling leaves', () => {
  const view = render(
    <Row width={500} height={300}>
      <Swiper flexGrow={2}>{pages(5)}</Swiper>
      <Row width={100} height={300} />
    </Row>,
    { width: 500 },
  );
  expect(view.getById('0').rect.width).toBe(400);
});
