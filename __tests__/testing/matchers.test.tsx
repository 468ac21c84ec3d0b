import React, { createRef } from 'react';
import { Column, HorizontalAlign, Row, Scroll, Span, Stack, Text, type Scroller } from 'react-arkui';
import { matchers } from 'react-arkui/matchers';
import { act, render } from 'react-arkui/testing';

const box = (id: string, x: number, y: number, width: number, height: number) => (
  <Row id={id} position={{ x, y }} width={width} height={height} />
);

/** `below` is 10 under `a`, `next` touches its right edge, `over` covers its corner and `in` is centred in it. */
function boxes(options = {}) {
  const view = render(
    <Column id="page" width={300} height={300}>
      {box('a', 20, 20, 100, 50)}
      {box('below', 20, 80, 60, 30)}
      {box('next', 120, 30, 40, 40)}
      {box('over', 110, 60, 30, 30)}
      {box('in', 60, 40, 20, 10)}
      <Row id="gone" width={10} height={10} visibility="None" />
    </Column>,
    options,
  );
  return view.getById;
}

describe('toHaveRect', () => {
  test('compares only what is given', () => {
    const a = boxes()('a');
    expect(a).toHaveRect({ x: 20, y: 20, width: 100, height: 50 });
    expect(a).toHaveRect({ right: 120, bottom: 70, centerX: 70, centerY: 45, width: undefined });
    expect(a).not.toHaveRect({ x: 20, height: 51 });
  });

  test('takes a tolerance as a number, as an option or within the rectangle', () => {
    const a = boxes()('a');
    expect(a).not.toHaveRect({ width: 100.4 });
    expect(a).toHaveRect({ width: 100.5 }, 0.5);
    expect(a).toHaveRect({ width: 99 }, { tolerance: 1 });
    expect(a).toHaveRect({ width: 99, tolerance: 1 });
    expect(a).not.toHaveRect({ width: 98.9 }, 1);
  });

  test('matches a rectangle as it is printed, unless the tolerance is 0', () => {
    const third = render(<Row id="a" width="100px" />, { density: 3 }).getById('a');
    expect(third).toHaveRect({ width: 33.33 });
    expect(third).not.toHaveRect({ width: 33.33 }, 0);
  });

  test('a failure shows what was expected, what was found and the tree around it', () => {
    const view = render(
      <Column id="list">
        {Array.from({ length: 9 }, (_, index) => (
          <Row key={index} id={`r${index}`} width={50} height={10} />
        ))}
      </Column>,
    );
    expect(matchers.toHaveRect(view.getById('r4'), { y: 45, height: 10 }, 1).message()).toBe(
      [
        'expect(received).toHaveRect()',
        '',
        'Expected: <Row id="r4"> to have the rectangle { y: 45, height: 10 } (±1)',
        'Found:    { y: 40, height: 10 }',
        '',
        '  <Surface> 360×780 at 0,0',
        '    <Column id="list"> 50×90 at 0,0',
        '      … 2 more',
        '      <Row id="r2"> 50×10 at 0,20',
        '      <Row id="r3"> 50×10 at 0,30',
        '>     <Row id="r4"> 50×10 at 0,40',
        '      <Row id="r5"> 50×10 at 0,50',
        '      <Row id="r6"> 50×10 at 0,60',
        '      … 2 more',
      ].join('\n'),
    );
  });
});

describe('relations', () => {
  test.each([
    ['toBeAbove', 'a', 'below', 10],
    ['toBeBelow', 'below', 'a', 10],
    ['toBeLeftOf', 'a', 'next', 0],
    ['toBeRightOf', 'next', 'a', 0],
  ] as const)('%s', (matcher, first, second, gap) => {
    const get = boxes();
    const [subject, other] = [get(first), get(second)];
    expect(subject)[matcher](other);
    expect(subject)[matcher](other, gap);
    expect(subject)[matcher](other, { gap });
    expect(subject)[matcher](other, { gap: gap + 1, tolerance: 1 });
    expect(subject)[matcher](other, { minGap: gap - 1 });
    expect(subject).not[matcher](other, gap + 1);
    expect(subject).not[matcher](other, gap - 1);
    expect(subject).not[matcher](other, { minGap: gap + 1 });
    expect(other).not[matcher](subject);
  });

  test('boxes that overlap are not beside each other, except by a negative gap', () => {
    const get = boxes();
    expect(get('a')).not.toBeAbove(get('over'));
    expect(get('a')).toBeAbove(get('over'), -10);
  });

  test('toBeAlignedWith takes an edge, several, options, or none', () => {
    const get = boxes();
    const a = get('a');
    expect(get('below')).toBeAlignedWith(a, 'left');
    expect(get('below')).toBeAlignedWith(a, HorizontalAlign.Start);
    expect(get('below')).not.toBeAlignedWith(a, ['left', 'right']);
    expect(get('next')).toBeAlignedWith(a);
    expect(get('over')).not.toBeAlignedWith(a);
    expect(get('in')).toBeAlignedWith(a, ['centerX', 'centerY', 'center']);
    expect(get('next')).toBeAlignedWith(a, 'top', 10);
    expect(get('next')).toBeAlignedWith(a, { edge: 'top', tolerance: 10 });
    expect(get('next')).not.toBeAlignedWith(a, { edge: 'top', tolerance: 9 });
  });

  test('start and end follow the writing direction', () => {
    const get = boxes({ dir: 'Rtl' });
    expect(get('below')).toBeAlignedWith(get('a'), 'end');
    expect(get('below')).not.toBeAlignedWith(get('a'), 'start');
  });

  test('toBeInside and toOverlap', () => {
    const get = boxes();
    expect(get('in')).toBeInside(get('a'));
    expect(get('a')).not.toBeInside(get('in'));
    expect(get('over')).not.toBeInside(get('a'), 19);
    expect(get('over')).toBeInside(get('a'), { tolerance: 20 });
    expect(get('over')).toOverlap(get('a'));
    expect(get('over')).not.toOverlap(get('a'), 10);
    expect(get('next')).not.toOverlap(get('a'));
  });

  test('a component that is not laid out stands in no relation, and the failure says why', () => {
    const get = boxes();
    expect(get('gone')).not.toBeInside(get('page'));
    expect(() => expect(get('a')).toBeBelow(get('gone'))).toThrow(
      '<Row id="gone"> is not laid out: it has visibility None',
    );
  });
});

describe('scrolling', () => {
  function scrolled(yOffset: number) {
    const scroller = createRef<Scroller>();
    const view = render(
      <Scroll id="scroll" ref={scroller} height={100}>
        <Column>
          {['a', 'b', 'c', 'd'].map((id) => (
            <Row key={id} id={id} width={50} height={80} visibility={id === 'd' ? 'Hidden' : 'Visible'} />
          ))}
        </Column>
      </Scroll>,
      { density: 2 },
    );
    act(() => scroller.current!.scrollTo({ xOffset: 0, yOffset }));
    return { get: view.getById, scroller };
  }

  test('toHaveScrollOffset takes a number or either pair of names, and a Scroller', () => {
    const { get, scroller } = scrolled(30);
    expect(get('scroll')).toHaveScrollOffset(30);
    expect(get('scroll')).toHaveScrollOffset({ y: 30 });
    expect(get('scroll')).toHaveScrollOffset({ xOffset: 0, yOffset: 31 }, 1);
    expect(get('scroll')).not.toHaveScrollOffset({ x: 30 });
    expect(scroller.current).toHaveScrollOffset(30);
    expect(() => expect(get('a')).not.toHaveScrollOffset(0)).toThrow('Did you mean the <Scroll id="scroll">');
  });

  test('a number is along the way that the component scrolls', () => {
    const view = render(
      <Scroll scrollable="Horizontal" initialOffset={{ xOffset: 25 }}>
        <Row width={900} height={10} />
      </Scroll>,
    );
    expect(view.getByType(Scroll)).toHaveScrollOffset(25);
  });

  test('toBeInViewport counts what the containers clip', () => {
    const { get } = scrolled(60);
    expect(get('a')).toBeInViewport();
    expect(get('a')).toBeInViewport(0.25);
    expect(get('a')).not.toBeInViewport({ ratio: 0.26 });
    expect(get('b')).toBeInViewport({ ratio: 1 });
    expect(get('c')).not.toBeInViewport();
    expect(() => expect(scrolled(220).get('d')).toBeInViewport()).toThrow('has visibility Hidden');
  });

  test('what lies beyond the window is not in the viewport', () => {
    expect(boxes({ width: 120 })('next')).not.toBeInViewport();
  });
});

describe('toBeTruncated', () => {
  const LONG = 'Ferns unroll their fronds slowly in the shade';

  test.each([
    [true, { maxLines: 1 }],
    [true, { maxLines: 1, textOverflow: { overflow: 'Ellipsis' } }],
    [true, { height: 20, clip: true }],
    [false, { height: 20 }],
    [false, { maxLines: 9 }],
  ] as const)('is %s with %j', (truncated, props) => {
    const view = render(
      <Text width={100} {...props}>
        <Span>{LONG}</Span>
      </Text>,
    );
    expect(matchers.toBeTruncated(view.getByType(Text)).pass).toBe(truncated);
    expect(matchers.toBeTruncated(view.getByText(LONG)).pass).toBe(truncated);
  });
});

describe('messages', () => {
  test.each<[string, (get: ReturnType<typeof boxes>) => void]>([
    ['not to have the rectangle { x: 20 }', (get) => expect(get('a')).not.toHaveRect({ x: 20 })],
    ['not to be above <Row id="below">', (get) => expect(get('a')).not.toBeAbove(get('below'))],
    [
      "a gap of 10: its bottom is at 70, and the other's top at 80",
      (get) => expect(get('a')).toBeAbove(get('below'), 4),
    ],
    ['right 80 against 120', (get) => expect(get('below')).toBeAlignedWith(get('a'), 'right')],
    ['20 at the right and 20 at the bottom', (get) => expect(get('over')).toBeInside(get('a'))],
    ['they share 10×10 at 110,60', (get) => expect(get('over')).not.toOverlap(get('a'))],
    ['100% of 100×50 at 20,20 is in view', (get) => expect(get('a')).not.toBeInViewport()],
    ['to have some layout issues', (get) => expect(get('page')).not.toHaveNoLayoutIssues()],
  ])('%s', (message, assert) => {
    expect(() => assert(boxes())).toThrow(message);
  });

  test.each<[string, (get: ReturnType<typeof boxes>) => void]>([
    ['but got null', () => expect(null).not.toHaveRect({ x: 0 })],
    ['but got an array of 1', (get) => expect([get('a')]).not.toBeInViewport()],
    ['but got { w: 1 }', (get) => expect(get('a')).not.toHaveRect({ w: 1 } as any)],
    ['but got { x: NaN }', (get) => expect(get('a')).not.toHaveRect({ x: NaN })],
    ['at least one value', (get) => expect(get('a')).toHaveRect({})],
    ['a tolerance of 0 or more', (get) => expect(get('a')).not.toHaveRect({ x: 0 }, -1)],
    ['needs its first argument', (get) => expect(get('a')).not.toBeAbove('below' as any)],
    ['needs an edge', (get) => expect(get('a')).not.toBeAlignedWith(get('in'), 'side' as any)],
    ['a ratio from 0 to 1', (get) => expect(get('a')).not.toBeInViewport(50)],
    ['a component with text', (get) => expect(get('a')).not.toBeTruncated()],
    ['in another window', (get) => expect(get('a')).not.toOverlap(render(<Stack />).getByType(Stack))],
  ])('misuse throws even under .not: %s', (message, assert) => {
    expect(() => assert(boxes())).toThrow(message);
  });
});

describe('nodes from another copy of the package', () => {
  let ark: any, testing: any;
  jest.doMock('react', () => React);
  jest.isolateModules(() => {
    [ark, testing] = ['react-arkui', 'react-arkui/testing'].map((name) => jest.requireActual(name));
  });

  test('are matched and audited', () => {
    const view = testing.render(
      <ark.RelativeContainer>
        <ark.Stack>
          <ark.Row id="leaf" width={10} height={10} />
        </ark.Stack>
      </ark.RelativeContainer>,
    );
    expect(ark.Row).not.toBe(Row);
    expect(view.getById('leaf')).toHaveRect({ width: 10 });
    expect(matchers.toHaveNoLayoutIssues(view).message()).toContain('RelativeContainer > Stack');
  });
});
