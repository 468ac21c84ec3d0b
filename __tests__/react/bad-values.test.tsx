import { StrictMode, type ComponentType } from 'react';
import {
  Blank,
  Button,
  Column,
  Divider,
  Flex,
  Grid,
  GridCol,
  GridItem,
  GridRow,
  List,
  RelativeContainer,
  Row,
  ScrollBar,
  Stack,
  Swiper,
  Text,
} from 'react-arkui';
import { render } from 'react-arkui/testing';
import { watchConsole } from '../support/console';
import { Box, framesOf, layout } from '../support/frames';

const logged = watchConsole();

test.each<[ComponentType<any>, object, string]>([
  [Stack, { width: -5 }, 'width: -5. It uses the default.'],
  [Stack, { height: 'tall' }, 'height: "tall". It uses the default.'],
  [Stack, { width: Symbol('wide') }, 'width: Symbol(wide). It uses the default.'],
  [Stack, { width: () => 5 }, 'width: a function. It uses the default.'],
  [Stack, { padding: [1, 2] }, 'padding: [1, 2]. It uses the default.'],
  [Stack, { padding: { top: -1, left: 2 } }, 'padding: { top: -1, left: 2 }. It uses the default for top.'],
  [Stack, { margin: { horizontal: 8 } }, 'margin: { horizontal: 8 }. It uses no field named horizontal.'],
  [Stack, { borderWidth: '5%' }, 'borderWidth: "5%". It uses the default.'],
  [
    Stack,
    { position: { x: 'calc(1vp + 1vp)' } },
    'position: { x: "calc(1vp + 1vp)" }. It uses the default for x.',
  ],
  [Stack, { opacity: 2 }, 'opacity: 2. It uses 1.'],
  [Stack, { enabled: 'no' }, 'enabled: "no". It uses the default, true.'],
  [Stack, { visibility: 'toString' }, 'visibility: "toString". It uses the default, "Visible".'],
  [Stack, { onClick: 'save()' }, 'onClick: "save()". It uses no handler.'],
  [Row, { space: '10%' }, 'space: "10%". It uses the default, 0.'],
  [Row, { justifyContent: 'center' }, 'justifyContent: "center". It uses the default, "Start".'],
  [Text, { maxLines: 0 }, 'maxLines: 0. It uses the default, Infinity.'],
  [
    Text,
    { textOverflow: { overflow: 'Dots' } },
    'textOverflow: { overflow: "Dots" }. It uses the default, "Clip".',
  ],
  [GridRow, { columns: { sm: 0 } }, 'columns: { sm: 0 }. It uses the default for sm.'],
])('bad value %# warns once, however often it is rendered', (Component, props, message) => {
  const view = render(
    <StrictMode>
      <Component id="a" {...props} />
    </StrictMode>,
  );
  view.rerender(
    <Row>
      <Component id="a" {...props} />
    </Row>,
  );
  expect(logged.warnings()).toEqual([`react-arkui: <${Component.name} id="a"> got an invalid ${message}`]);
});

test('an unknown prop warns', () => {
  render(<Row {...({ gap: 8 } as any)} />);
  expect(logged.warnings()).toEqual(['react-arkui: <Row> has no prop named gap, and ignores it.']);
});

test('a controller that is passed as in ArkUI warns, except on a ScrollBar', () => {
  const ref = { current: null };
  render(
    <Column>
      <List {...({ scroller: ref } as any)} />
      <Swiper {...({ controller: ref } as any)} />
      <ScrollBar scroller={ref} />
    </Column>,
  );
  expect(logged.warnings()).toEqual([
    'react-arkui: <List> has no prop named scroller, and ignores it. Pass a ref as `ref` to control it.',
    'react-arkui: <Swiper> has no prop named controller, and ignores it. Pass a ref as `ref` to control it.',
  ]);
});

test('translate takes a z, as in ArkUI, without a warning', () => {
  const view = render(<Box id="a" w={10} h={10} translate={{ x: 3, y: 4, z: 0 }} />);
  expect(view.getById('a').rect).toEqual({ x: 3, y: 4, width: 10, height: 10 });
});

test('null and undefined mean not set, without a warning', () => {
  expect(layout(<Box id="a" w={null as any} h={undefined} margin={{ top: null as any }} />)).toEqual({
    a: [0, 0, 0, 0],
  });
});

test('the valid part of an object stands, and a bad value does not keep the last good one', () => {
  const view = render(<Box id="a" w={50} h={5} margin={{ top: 3, left: 4 }} />);
  view.rerender(<Box id="a" w={NaN} h={5} margin={{ top: NaN, left: 4 }} />);
  expect(framesOf(view)).toEqual({ a: [4, 0, 0, 5] });
  expect(logged.warnings()).toHaveLength(2);
});

test.each([{ width: NaN }, { density: 0 }, { fontScale: 'big' }, { measureText: 5 }])(
  'a window of %p warns and uses the default',
  (options) => {
    expect(
      layout(
        <Text id="a" width="100%" fontFamily="Mono">
          春
        </Text>,
        options as any,
      ),
    ).toEqual({ a: [0, 0, 360, 19] });
    expect(logged.warnings()).toEqual([
      expect.stringContaining(`<Surface> got an invalid ${Object.keys(options)[0]}`),
    ]);
  },
);

const cyclic: Record<string, unknown> = {};
cyclic.top = cyclic;

const NAMES =
  'width height size constraintSize aspectRatio margin padding border position offset markAnchor translate layoutWeight flexGrow flexShrink flexBasis displayPriority alignRules chainWeight pixelRound space min strokeWidth columns gutter breakpoints guideLine barrier columnsTemplate columnsGap minCount cellLength fontSize lineHeight letterSpacing maxLines'.split(
    ' ',
  );

test.each(
  [
    NaN,
    Infinity,
    -Infinity,
    -1e9,
    1e9,
    1e-300,
    0,
    '1e9%',
    '',
    true,
    1n,
    [],
    [[]],
    cyclic,
    Object.create(null),
  ].map((value) => [value]),
)('odd value %# gives finite geometry in any prop', (value) => {
  const view = render(null);
  for (const name of NAMES) {
    const props: any = { [name]: value };
    const leaves = (
      <>
        <Text {...props}>oak elm</Text>
        <Button {...props}>oak</Button>
        <Blank {...props} />
        <Divider {...props} />
      </>
    );
    view.rerender(
      <Column {...props}>
        <Flex {...props}>{leaves}</Flex>
        <Flex wrap="Wrap" {...props}>
          {leaves}
        </Flex>
        <RelativeContainer {...props}>{leaves}</RelativeContainer>
        <GridRow {...props}>
          <GridCol {...props} />
        </GridRow>
        <Grid {...props}>
          <GridItem {...props} />
        </Grid>
      </Column>,
    );
    const nodes = view
      .getAllByType(Column)
      .flatMap((root) => [root, ...root.children.flatMap((child) => [child, ...child.children])]);
    const broken = nodes.filter(
      ({ rect }) => !Object.values(rect).every(Number.isFinite) || rect.width < 0 || rect.height < 0,
    );
    expect([name, broken]).toEqual([name, []]);
  }
  expect(logged.warnings()).not.toEqual([]);
});

test('a handler that nothing would call warns', () => {
  render(<Column {...({ onClik: () => undefined } as any)} />);
  expect(logged.warnings()).toEqual([expect.stringContaining('<Column> has no prop named onClik')]);
});
