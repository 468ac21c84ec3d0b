import { RelativeContainer, Stack, Text, type AlignRuleOptions, type StackProps } from 'react-arkui';
import { render } from 'react-arkui/testing';
import { watchConsole } from '../support/console';
import { Box, framesOf, layout, testFrames, type Frame } from '../support/frames';

const logged = watchConsole();

const PARENT = '__container__';
const to = <const Align,>(anchor: string, align: Align) => ({ anchor, align });
const across = { left: to(PARENT, 'Start'), right: to(PARENT, 'End') };

/** The frame of a child in a container of 200 × 100, beside an anchor that spans 50..90 and 20..40. */
function frameOf(
  alignRules: AlignRuleOptions,
  props: StackProps = { width: 20, height: 10 },
): Frame | undefined {
  return layout(
    <RelativeContainer
      width={200}
      height={100}
      guideLine={[
        { id: 'third', position: { start: '30%' } },
        { id: 'low', direction: 'Horizontal', position: { end: 25 } },
      ]}
      barrier={[
        { id: 'past', direction: 'RIGHT', referencedId: ['anchor', 'small', 'unknown'] },
        { id: 'above', direction: 'TOP', referencedId: ['anchor'] },
      ]}
    >
      <Stack id="a" alignRules={alignRules} {...props} />
      <Box id="anchor" w={40} h={20} margin={{ left: 50, top: 20 }} />
      <Box id="small" w={5} h={5} />
    </RelativeContainer>,
  ).a;
}

test.each<[string, AlignRuleOptions, number, number]>([
  ['no rule', {}, 0, 0],
  ['the far corner', { right: to(PARENT, 'End'), bottom: to(PARENT, 'Bottom') }, 180, 90],
  ['the centre', { middle: to(PARENT, 'Center'), center: to(PARENT, 'Center') }, 90, 45],
  ['the frame of a later sibling', { left: to('anchor', 'End'), bottom: to('anchor', 'Top') }, 90, 10],
  ['an unknown anchor', { left: to('nobody', 'End'), right: to(PARENT, 'End') }, 180, 0],
  ['two rules', across, 90, 0],
  ['a bias', { ...across, bias: { horizontal: 0.25 } }, 45, 0],
  ['a bias above 1', { ...across, bias: { horizontal: 2 } }, 360, 0],
  ['guidelines', { left: to('third', 'Start'), top: to('low', 'Top') }, 60, 75],
  ['a guideline of the other axis', { left: to('low', 'Start') }, 0, 0],
  ['barriers, which lie on outer boxes', { left: to('past', 'End'), top: to('above', 'Top') }, 90, 0],
])('%s', (_, rules, x, y) => expect(frameOf(rules)).toEqual([x, y, 20, 10]));

test('two rules size a child that declares no size', () => {
  expect(
    frameOf({ left: to('anchor', 'End'), right: to(PARENT, 'End') }, { height: 10, margin: { left: 4 } }),
  ).toEqual([94, 0, 106, 10]);
  expect(frameOf({ middle: to('third', 'Start'), left: to(PARENT, 'Start') }, { height: 10 })).toEqual([
    0, 0, 120, 10,
  ]);
});

test('a child between crossed anchors collapses', () => {
  expect(frameOf({ left: to('anchor', 'End'), right: to('third', 'Start') })?.slice(2)).toEqual([0, 0]);
});

test('rules switch off position but not offset', () => {
  expect(
    frameOf({ left: to('anchor', 'End') }, { width: 20, position: { x: 5, y: 5 }, offset: { x: 1 } }),
  ).toEqual([91, 0, 20, 0]);
});

testFrames([
  ['it fills its parent', <RelativeContainer id="a" />, { a: [0, 0, 360, 780] }],
  [
    'auto wraps its children',
    <RelativeContainer id="a" width="auto" height="auto" padding={1}>
      <Box id="b" w={20} h={10} />
      <Box w={5} h={30} alignRules={{ left: to('b', 'End') }} />
    </RelativeContainer>,
    { a: [0, 0, 27, 32], b: [1, 1, 20, 10] },
  ],
  [
    'naming the container cancels auto on that axis',
    <RelativeContainer id="a" width="auto" height="auto">
      <Box w={20} h={10} alignRules={{ left: to(PARENT, 'Start') }} />
    </RelativeContainer>,
    { a: [0, 0, 360, 10] },
  ],
  [
    'an anchor that is None keeps its place',
    <RelativeContainer>
      <Box id="b" w={20} visibility="None" alignRules={{ left: to(PARENT, 'Center') }} />
      <Box id="a" w={5} h={5} alignRules={{ left: to('b', 'End') }} />
    </RelativeContainer>,
    { a: [180, 0, 5, 5], b: [0, 0, 0, 0] },
  ],
  [
    'RTL mirrors the result',
    <RelativeContainer dir="Rtl">
      <Box id="a" w={20} h={5} alignRules={{ left: to(PARENT, 'Start') }} />
    </RelativeContainer>,
    { a: [340, 0, 20, 5] },
  ],
]);

describe('a chain', () => {
  test.each<['SPREAD' | 'SPREAD_INSIDE' | 'PACKED', number, StackProps, number[]]>([
    ['SPREAD', 100, {}, [20, 20, 60, 20]],
    ['SPREAD_INSIDE', 100, {}, [0, 20, 80, 20]],
    ['PACKED', 100, {}, [15, 20, 35, 20]],
    ['SPREAD', 20, {}, [-10, 20, 10, 20]],
    ['SPREAD', 100, { chainWeight: { horizontal: 1 } }, [0, 20, 20, 80]],
    ['SPREAD', 100, { visibility: 'None' }, [40, 20, 0, 0]],
  ])('%s in %p with a tail of %j', (style, width, tail, expected) => {
    const frames = layout(
      <RelativeContainer width={width}>
        <Box
          id="a"
          w={20}
          h={5}
          chainMode={{ direction: 'Horizontal', style }}
          alignRules={{ left: across.left, right: to('b', 'Start'), bias: { horizontal: 0.25 } }}
        />
        <Box id="b" w={20} h={5} alignRules={{ left: to('a', 'End'), right: across.right }} {...tail} />
      </RelativeContainer>,
    );
    expect(Object.values(frames).flatMap(([x, , size]) => [x, size])).toEqual(expected);
  });
});

test('a chain keeps room for a Text that its other rules make wrap', () => {
  const sides = { left: to(PARENT, 'Center'), right: across.right };
  const frames = layout(
    <RelativeContainer width={80} height={100}>
      <Text
        id="a"
        lineHeight={20}
        chainMode={{ direction: 'Vertical', style: 'PACKED' }}
        alignRules={{ ...sides, top: to(PARENT, 'Top'), bottom: to('b', 'Top') }}
      >
        春夏秋冬
      </Text>
      <Box id="b" h={10} alignRules={{ ...sides, top: to('a', 'Bottom'), bottom: to(PARENT, 'Bottom') }} />
    </RelativeContainer>,
  );
  expect(frames).toEqual({ a: [40, 25, 40, 40], b: [40, 65, 40, 10] });
});

test('a cycle hides every child and warns with its ids, until it is broken', () => {
  const app = (anchor: string) => (
    <RelativeContainer>
      <Box id="a" w={5} h={5} alignRules={{ left: to('b', 'End') }} />
      <Box id="b" w={5} h={5} alignRules={{ top: to(anchor, 'Top') }} />
      <Box id="c" w={5} h={5} />
    </RelativeContainer>
  );
  const view = render(app('a'));
  expect(framesOf(view)).toEqual({ a: [0, 0, 0, 0], b: [0, 0, 0, 0], c: [0, 0, 0, 0] });
  expect(logged.warnings()).toEqual([expect.stringContaining('"a" → "b" → "a"')]);
  view.rerender(app('c'));
  expect(framesOf(view)).toEqual({ a: [5, 0, 5, 5], b: [0, 0, 5, 5], c: [0, 0, 5, 5] });
});

test('a line of 5,000 anchors resolves', () => {
  const view = render(
    <RelativeContainer>
      {Array.from({ length: 5000 }, (_, n) => (
        <Box key={n} id={`n${n}`} h={1} alignRules={{ top: to(`n${n + 1}`, 'Bottom') }} />
      ))}
    </RelativeContainer>,
  );
  expect(view.getById('n0').rect.y).toBe(4999);
});
