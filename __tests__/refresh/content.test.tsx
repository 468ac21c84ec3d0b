import { Column, FlowItem, Grid, GridItem, Refresh, Scroll, Swiper, WaterFlow } from 'react-arkui';
import { watchConsole } from '../support/console';
import { Box, layout } from '../support/frames';
import { range, rows, setUp } from './support';

watchConsole();

const FULL = { id: 'content', width: '100%', height: '100%' };
const items = (Item: typeof GridItem) =>
  range(20).map((index) => <Item key={index} id={`r${index}`} width="100%" height={100} />);

test.each([
  ['a List', rows()],
  ['a short List', rows(1)],
  ['a List that is locked', rows(20, { enableScrollInteraction: false })],
  [
    'a Grid',
    <Grid key="" {...FULL} columnsTemplate="1fr">
      {items(GridItem)}
    </Grid>,
  ],
  [
    'a WaterFlow',
    <WaterFlow key="" {...FULL}>
      {items(FlowItem)}
    </WaterFlow>,
  ],
  [
    'a Scroll',
    <Scroll key="" {...FULL}>
      <Box id="r0" w="100%" h={900} />
    </Scroll>,
  ],
  [
    'a vertical Swiper',
    <Swiper key="" {...FULL} vertical loop={false}>
      <Box id="r0" />
      <Box />
    </Swiper>,
  ],
  [
    'a Column',
    <Column key="" {...FULL}>
      <Box id="r0" w={10} h={10} />
    </Column>,
  ],
])('%s is pulled down whole, with no edge effect of its own', (_, children) => {
  const { view, pull, top } = setUp({ children });
  const finger = pull(200);
  expect([top(), top('r0')]).toEqual([100, 100]);
  finger.up();
  view.settle();
  expect([top(), top('r0')]).toEqual([64, 64]);
});

test('one drag scrolls to the top, pulls, pushes back and scrolls again', () => {
  const { view, pull, top, events } = setUp();
  pull(-150).up();
  const finger = pull(190);
  expect([top(), top('r1')]).toEqual([20, 120]);
  finger.moveBy({ dy: -70 });
  expect([top(), top('r1')]).toEqual([0, 70]);
  finger.up();
  view.settle();
  expect([top('r1'), events()]).toEqual([70, ['Drag', 'Inactive']]);
});

test('a fling that reaches the top starts no refresh', () => {
  const { view, pull, top, events } = setUp();
  pull(-150).up();
  view.fling(view.getById('content'), { vy: 4000 });
  view.settle();
  expect([top(), top('r0'), events()]).toEqual([0, 0, []]);
});

test('a List passes a pull on through a Scroll only if it shares its drags', () => {
  const nested = (scrollBackward: 'SELF_FIRST' | 'SELF_ONLY') => (
    <Scroll id="outer">
      <Column>
        <Box w="100%" h={100} />
        {rows(20, { height: 500, nestedScroll: { scrollForward: 'PARENT_FIRST', scrollBackward } })}
      </Column>
    </Scroll>
  );
  for (const [mode, expected] of [
    ['SELF_FIRST', 30],
    ['SELF_ONLY', 0],
  ] as const) {
    const { pull, top } = setUp({ children: nested(mode) });
    pull(-40).up();
    pull(100);
    expect(top('outer')).toBe(expected);
  }
});

test('a mouse and a wheel do not pull', () => {
  const { view, top } = setUp({ children: rows(1) });
  view.pointerDown(view.getById('content'), { type: 'mouse' }).moveBy({ dy: 200 });
  view.wheel(view.getById('content'), { dy: -200 });
  expect(top()).toBe(0);
});

test('it wraps its child, which lies at the top in the middle of any spare room', () => {
  const child = <Box id="child" w={100} h={50} />;
  expect(
    layout(
      <Refresh id="it" padding={5}>
        {child}
      </Refresh>,
    ).it,
  ).toEqual([0, 0, 110, 60]);
  expect(
    layout(
      <Refresh width={300} height={300}>
        {child}
      </Refresh>,
    ).child,
  ).toEqual([100, 0, 100, 50]);
});
