import type { ReactElement } from 'react';
import { Column, Scroll, type Alignment, type ScrollProps, type Length } from 'react-arkui';
import { watchConsole } from '../support/console';
import { by, byPage, call, check, drag, NOWHERE, offsets, set, to, toEdge, type Case } from './support';

const logged = watchConsole();

function content(width: Length, height: Length): ReactElement {
  return <Column id="content" width={width} height={height} />;
}

/** 240 × 400, around content that is 1000 long. */
function scroll(props: ScrollProps = {}): ReactElement {
  const children = props.scrollable === 'Horizontal' ? content(1000, '100%') : content('100%', 1000);
  return <Scroll width={240} height={400} {...{ children, ...props }} />;
}

const ACROSS = { scrollable: 'Horizontal' } as const;

describe('size and place', () => {
  check([
    [
      'an empty one has the size that is set',
      scroll({ children: null }),
      { rect: { host: [0, 0, 240, 400] } },
      set({ width: 300, height: 500 }),
      { rect: { host: [0, 0, 300, 500] } },
    ],
    [
      'getItemRect knows only the child',
      scroll(ACROSS),
      { itemRect: { 0: [0, 0, 1000, 400], 1: NOWHERE, [-1]: NOWHERE } },
    ],
    [
      'padding narrows the child',
      scroll({ padding: 5 }),
      { width: { content: 230 } },
      set({ ...ACROSS, children: content(100, '100%') }),
      { height: { content: 390 } },
    ],
  ]);
});

describe('right to left', () => {
  const SMALL: [Alignment, number, number][] = [
    ['Center', 60, 150],
    ['TopStart', 120, 0],
    ['TopEnd', 0, 0],
    ['BottomStart', 120, 300],
    ['BottomEnd', 0, 300],
    ['End', 0, 150],
    ['Start', 120, 150],
  ];
  check(
    [
      [
        'align is mirrored',
        scroll({ children: content(120, 100) }),
        SMALL.map(([align, x, y]) => [set({ align }), { x: { content: x }, y: { content: y } }]),
      ],
      [
        'a child that is too wide keeps to the right edge',
        scroll({ children: content(480, 1000) }),
        SMALL.map(([align]) => [set({ align }), { x: { content: -240 }, y: { content: 0 } }]),
      ],
      [
        'a short horizontal child is centred',
        scroll({ ...ACROSS, children: content(120, '100%') }),
        { rect: { content: [60, 0, 120, 400] } },
      ],
    ],
    'Rtl',
  );
});

describe('initialOffset', () => {
  const starts = (name: string, props: ScrollProps, offset: number): Case => [
    name,
    scroll(props),
    { offset },
  ];
  check([
    starts('is 0 by default', {}, 0),
    starts('down', { initialOffset: { yOffset: 100 } }, 100),
    starts('across', { ...ACROSS, initialOffset: { xOffset: 100 } }, 100),
    starts('in % of the height', { initialOffset: { yOffset: '10%' } }, 40),
    starts('in % of the width', { ...ACROSS, initialOffset: { xOffset: '10%' } }, 24),
    starts('stops at the end', { initialOffset: { yOffset: 10_000 } }, 600),
    starts('stops at the end in % too', { initialOffset: { yOffset: '10000%' } }, 600),
    [
      'is not negative',
      scroll({ initialOffset: { yOffset: -100 } }),
      { offset: 0 },
      () => expect(logged.warnings()).toHaveLength(1),
    ],
  ]);
});

describe('the Scroller', () => {
  check([
    [
      'moves down',
      scroll(),
      offsets(
        [by(0), 0],
        [by(100), 100],
        [to(100), 100],
        [toEdge('Bottom'), 600],
        [toEdge('Top'), 0],
        [byPage(true), 400],
        [byPage(false), 0],
      ),
      { atEnd: false },
      by(600),
      { atEnd: true },
    ],
    [
      'moves across',
      scroll(ACROSS),
      offsets(
        [call((each) => each.scrollBy(60, 100)), 60],
        [toEdge('Bottom'), 760],
        [toEdge('Top'), 0],
        [byPage(true), 240],
        [byPage(false), 0],
      ),
    ],
    [
      'does not move one without an axis',
      scroll({ scrollable: 'None' }),
      offsets([to(1000, true), 0], [toEdge('Bottom'), 0], [byPage(true), 0]),
    ],
    [
      'reaches each edge at a steady speed',
      scroll(),
      offsets([toEdge('Bottom', 300), 600], [toEdge('Top', 300), 0], [to(-1), 0]),
    ],
    [
      'reaches an end that moves on the way',
      scroll(),
      ({ controller, view, update }) => {
        controller.scrollEdge('Bottom');
        view.advance(50);
        update({ children: content('100%', 2000) });
      },
      { offset: 1600, atEnd: true },
    ],
    [
      'does not follow an end that moves later',
      scroll(),
      toEdge('Bottom'),
      toEdge('Bottom'),
      set({ children: content('100%', 2000) }),
      { offset: 600, atEnd: false },
    ],
  ]);
});

describe('edges', () => {
  check(
    (['Spring', 'Fade', 'None'] as const).map((edgeEffect) => [
      `a drag past either ends on it, under ${edgeEffect}`,
      scroll({ edgeEffect }),
      offsets([drag(-50), 0], [toEdge('Bottom'), 600], [drag(50), 600]),
    ]),
  );
});

describe('scrollSnap', () => {
  const snapping = (snapAlign: 'START' | 'CENTER' | 'END', snapPagination: Length | Length[], free = false) =>
    scroll({ scrollSnap: { snapAlign, snapPagination, enableSnapToStart: !free, enableSnapToEnd: !free } });
  check([
    [
      'START, by an interval',
      snapping('START', 90),
      offsets(
        [by(44), 0],
        [by(45), 90],
        [toEdge('Bottom'), 600],
        [by(-1), 540],
        [by(-45), 540],
        [by(-46), 450],
      ),
    ],
    [
      'END, by an interval',
      snapping('END', 90),
      { offset: 0 },
      offsets([by(1), 50], [by(44), 50], [by(45), 140], [toEdge('Top'), 0]),
    ],
    [
      'CENTER, by an interval',
      snapping('CENTER', 90),
      { offset: 0 },
      offsets(
        [by(1), 25],
        [by(44), 25],
        [by(45), 115],
        [toEdge('Bottom'), 600],
        [by(-1), 565],
        [by(-45), 565],
        [by(-46), 475],
      ),
    ],
    ['an interval in % starts at 0', snapping('CENTER', '10%'), { offset: 0 }],
    [
      'START, by a list',
      snapping('START', [100, 150]),
      offsets([by(49), 0], [by(50), 100], [by(24), 100], [by(25), 150]),
    ],
    [
      'END, by a list',
      snapping('END', [850, 900]),
      offsets([by(224), 0], [by(225), 450], [toEdge('Top'), 0]),
    ],
    [
      'CENTER, by a list',
      snapping('CENTER', [500, 650]),
      offsets([by(24), 0], [by(25), 50], [by(161.5), 50], [by(162.5), 375], [toEdge('Bottom'), 600]),
    ],
    [
      'a list in %',
      snapping('START', ['25%', '37.5%']),
      offsets([by(49), 0], [by(50), 100], [by(24), 100], [by(25), 150]),
    ],
    [
      'free ends',
      snapping('START', [100, 150, 300], true),
      offsets([by(50), 50], [by(74), 100], [by(25), 150], [toEdge('Bottom'), 600], [by(-151), 449]),
    ],
  ]);
});
