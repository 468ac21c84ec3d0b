import fc from 'fast-check';
import type { ReactNode } from 'react';
import { Column, CustomLayout, Grid, GridItem, Text, type Scroller } from 'react-arkui';
import { act, cleanup, render, type View } from 'react-arkui/testing';
import { POSITIONING, type Name } from './support/catalogue';
import { check, ignoreWarnings } from './support/check';
import { anyHistory, printHistory } from './support/edits';
import { anyGesture, perform } from './support/gestures';
import { JUNK, spoil } from './support/junk';
import { SCROLLING } from './support/remote-control';
import {
  anyNumber,
  anyTree,
  build,
  choose,
  numbered,
  print,
  type Dressing,
  type Spec,
} from './support/trees';

ignoreWarnings();

function expectSound(view: View): void {
  const unsound = view
    .queryAllById(/./)
    .map(({ id, rect }) => ({ id, ...rect }))
    .filter(({ x, y, width, height }) => !Number.isFinite(x + y + width + height) || width < 0 || height < 0);
  expect(unsound).toEqual([]);
  // The sketch also has the bars, dividers and indicators.
  expect(view.toSVG()).not.toMatch(/ (x|y|width|height)="-?(NaN|Infinity)| (width|height)="-/);
}

const anyGestures = fc.array(anyGesture, { maxLength: 4 });
const anyJunk = fc.noBias(fc.constantFrom<any>(...JUNK));
const anyLayout = anyTree(2).map((tree) => numbered(tree));

describe('every rectangle is finite and no size negative, whatever', () => {
  test('the props', () => {
    const dressing: Dressing = {
      choices: POSITIONING,
      spoil: (value, seed) => (seed % 3 === 0 ? value : spoil(value, seed)),
    };
    check(
      fc.tuple(anyHistory, anyGestures),
      20,
      ([history, gestures]) => {
        cleanup();
        const view = render(null);
        history.forEach(({ tree, window }, step) => {
          view.resize(window);
          view.rerender(build(tree, dressing));
          expectSound(view);
          if (gestures[step]) perform(view, gestures[step]);
          expectSound(view);
        });
      },
      ([history, gestures]) => `${printHistory(history, dressing)}\n${fc.stringify(gestures)}`,
    );
  });

  test('the window', () => {
    const anyValue = fc.oneof(anyJunk, fc.constantFrom(0, 0.01, 100, 1e9));
    const names = [
      'width',
      'height',
      'density',
      'fontScale',
      'designWidth',
      'dir',
      'reducedMotion',
      'measureText',
    ];
    const anyWindow = fc.dictionary(fc.constantFrom(...names), anyValue, { maxKeys: 3 });
    check(
      fc.tuple(anyLayout, anyWindow, anyWindow, anyGesture),
      60,
      ([tree, first, second, gesture]) => {
        cleanup();
        const view = render(build(tree, { choices: POSITIONING }), first);
        perform(view, gesture);
        expectSound(view);
        view.resize(second);
        view.advance(50);
        expectSound(view);
      },
      ([tree, ...rest]) => `${print(tree, { choices: POSITIONING })}\n${fc.stringify(rest)}`,
    );
  });

  /** A scrolling container that is sure to overflow. */
  const anyScrolling = fc.tuple(anyTree(1, SCROLLING), anyTree(0, ['Text'])).map(([tree, text]): Spec => {
    const filler = Array<Spec>(8).fill({ ...text, picks: [], itemPicks: [], words: 12 });
    return numbered({ ...tree, children: [...tree.children, ...filler] });
  });

  function scrolling(tree: Spec, props: object): ReactNode {
    const lanes = tree.name === 'Grid' ? { columnsTemplate: '1fr 1fr' } : {};
    const always = (_: Name, id: string) =>
      id === 'n0' ? { width: 100, height: 100, ...lanes, ...props } : {};
    return build(tree, { choices: POSITIONING, always });
  }

  const CALLS: [string, unknown[]][] = [
    ['scrollTo', [{ xOffset: 30, yOffset: 30 }]],
    [
      'scrollTo',
      [{ xOffset: 900, yOffset: 900, animation: { duration: 90, curve: 'Ease', canOverScroll: true } }],
    ],
    ['scrollBy', [30, 30]],
    ['scrollEdge', ['End', { velocity: 900 }]],
    ['scrollPage', [{ next: true, animation: true }]],
    ['scrollToIndex', [5, true, 'CENTER', { extraOffset: 9 }]],
    ['scrollToIndex', [5, false, 'END', { extraOffset: 9 }]],
    ['scrollToItemInGroup', [0, 1, false, 'END']],
    ['fling', [-900]],
    ['getItemRect', [1]],
    ['changeIndex', [3, true]],
  ];

  test('the arguments of a controller', () => {
    const anyCall = fc.tuple(anyNumber, anyNumber).map(([call, seed]) => {
      const [name, args] = choose(CALLS, call);
      return [name, spoil(args, seed % 5 === 0 ? seed + 1 : seed) as unknown[]] as const;
    });
    check(
      fc.tuple(anyScrolling, fc.array(anyCall, { minLength: 1, maxLength: 8 })),
      60,
      ([tree, calls]) => {
        cleanup();
        const ref = { current: null as any };
        const view = render(scrolling(tree, { ref }));
        for (const [name, args] of calls) {
          try {
            act(() => void ref.current[name]?.(...args));
          } catch (error) {
            // A call may be refused, with a message that names it.
            if (!String(error).includes(`${name}(`)) throw error;
          }
          view.advance(50);
          expectSound(view);
          const offset = (ref.current as Partial<Scroller>).currentOffset?.() ?? {};
          expect(Object.values(offset).every(Number.isFinite)).toBe(true);
        }
      },
      ([tree, calls]) => `${print(tree, { choices: POSITIONING })}\n${fc.stringify(calls)}`,
    );
  });

  test('a scroll handler or a curve returns', () => {
    const RESULTS: [string, unknown][] = [
      ['onScrollFrameBegin', { offsetRemain: 1 }],
      ['onWillScroll', { offsetRemain: 1 }],
      ['onWillScroll', { xOffset: 1, yOffset: 1 }],
      ['onScrollBegin', { dxRemain: 1, dyRemain: 1 }],
      ['onScrollBarUpdate', { totalOffset: 1, totalLength: 900 }],
    ];
    const anyResult = fc.tuple(anyNumber, anyNumber).map(([handler, seed]) => {
      const [name, result] = choose(RESULTS, handler);
      return [name, spoil(result, seed)] as const;
    });
    check(
      fc.tuple(anyScrolling, anyResult, anyJunk, anyGestures),
      60,
      ([tree, [name, result], progress, gestures]) => {
        cleanup();
        const ref = { current: null as any };
        const curve = { interpolate: () => progress };
        const view = render(scrolling(tree, { ref, curve, scrollBar: 'On', [name]: () => result }));
        act(() => ref.current.scrollTo?.({ xOffset: 40, yOffset: 40, animation: { curve, duration: 90 } }));
        act(() => ref.current.showNext?.());
        view.advance(50);
        expectSound(view);
        for (const gesture of gestures) perform(view, gesture);
        expectSound(view);
      },
      ([tree, ...rest]) => `${print(tree, { choices: POSITIONING })}\n${fc.stringify(rest)}`,
    );
  });

  test('a CustomLayout, layoutOptions or measureText returns', () => {
    check(fc.tuple(anyNumber, anyNumber, anyNumber, anyJunk), 80, ([first, second, third, width]) => {
      cleanup();
      const cells = [0, 1, 2].map((index) => <GridItem key={index} id={`cell${index}`} height={20} />);
      const layoutOptions = {
        regularSize: [1, 1],
        irregularIndexes: [0, 2],
        onGetIrregularSizeByIndex: () => spoil([2, 2], first) as any,
        onGetRectByIndex: () => spoil([0, 0, 2, 2], second) as any,
      };
      const grid = { height: 90, columnsTemplate: '1fr 1fr', layoutOptions, children: cells };
      const view = render(
        <Column id="page">
          <CustomLayout
            id="custom"
            onMeasureSize={(_, [child]) => {
              child!.measure(spoil({ minWidth: 1, maxWidth: 90, minHeight: 1, maxHeight: 90 }, first) as any);
              return spoil({ width: 90, height: 90 }, second) as any;
            }}
            onPlaceChildren={(_, [child]) => child!.layout(spoil({ x: 1, y: 1 }, third) as any)}
          >
            <Text id="text" fontFamily="serif">
              moss and fern
            </Text>
          </CustomLayout>
          <Text id="kept" fontFamily="serif" wordBreak="NORMAL">
            moss and fern
          </Text>
          <Grid {...grid} />
          <Grid {...grid} rowsTemplate="1fr 1fr" />
        </Column>,
        { measureText: () => width },
      );
      expectSound(view);
    });
  });
});
