import { useRef, useState, type ReactElement } from 'react';
import { Row, Span, Stack, Text, type CommonProps, type NodeHandle } from 'react-arkui';
import { render } from 'react-arkui/testing';
import { watchConsole } from '../support/console';
import { Box } from '../support/frames';

watchConsole();

describe('onClick', () => {
  test('it reports the point in vp, from the component and from the window', () => {
    const onClick = jest.fn();
    const view = render(<Box id="a" w={40} h={20} margin={10} onClick={onClick} />, { density: 2 });
    view.click(view.getById('a'));
    expect(onClick.mock.calls).toEqual([[{ x: 20, y: 10, windowX: 30, windowY: 20, timestamp: 0 }]]);
  });

  test('a Span takes the clicks on its own glyphs', () => {
    const [onSpan, onText] = [jest.fn(), jest.fn()];
    const view = render(
      <Text onClick={onText}>
        Read more of the <Span onClick={onSpan}>guide</Span>
      </Text>,
    );
    view.click(view.getByType(Span));
    view.click(view.getByType(Text));
    expect([onSpan.mock.calls.length, onText.mock.calls.length]).toEqual([1, 1]);
  });

  test.each([
    [false, 1],
    [true, 0],
  ])('with clip %p, a child outside its parent gets %p', (clip, clicks) => {
    const onClick = jest.fn();
    const view = render(
      <Box w={10} h={10} clip={clip}>
        <Box id="a" w={10} h={10} offset={{ x: 50 }} onClick={onClick} />
      </Box>,
    );
    view.click(view.getById('a'));
    expect(onClick).toHaveBeenCalledTimes(clicks);
  });
});

test.each<[CommonProps, string[], string[]]>([
  [{}, ['child', 'top', 'parent'], ['child']],
  [{ hitTestBehavior: 'Block' }, ['top'], ['top']],
  [{ hitTestBehavior: 'Transparent' }, ['child', 'top', 'under', 'parent'], ['child']],
  [{ hitTestBehavior: 'None' }, ['child', 'parent'], ['child']],
  [{ zIndex: -1 }, ['under', 'parent'], ['under']],
  [{ visibility: 'Hidden' }, ['under', 'parent'], ['under']],
  [{ opacity: 0 }, ['child', 'top', 'parent'], ['child']],
  [{ enabled: false }, ['parent'], []],
])('with %j on the top sibling, %j are touched and %j clicked', (props, touched, clicked) => {
  const log = { touched: [] as string[], clicked: [] as string[] };
  const box = (id: string): CommonProps => ({
    id,
    width: 50,
    height: 50,
    onClick: () => log.clicked.push(id),
    onTouch: ({ type }) => type === 'Down' && log.touched.push(id),
  });
  const view = render(
    <Stack {...box('parent')}>
      <Stack {...box('under')} />
      <Stack {...box('top')} {...props}>
        <Stack {...box('child')} />
      </Stack>
    </Stack>,
  );
  view.click(view.getById('parent'));
  expect(log).toEqual({ touched, clicked });
});

test('onTouch follows a finger out of the component, and can keep it from the parent', () => {
  const [log, onParent] = [[] as unknown[], jest.fn()];
  const view = render(
    <Stack onTouch={onParent}>
      <Box
        id="a"
        w={20}
        h={20}
        onTouch={(event) => (event.stopPropagation(), log.push([event.type, event.changedTouches[0]?.x]))}
      />
    </Stack>,
  );
  view.drag(view.getById('a'), { dx: 50 });
  view.pointerDown(view.getById('a')).cancel();
  expect(log).toEqual([
    ['Down', 10],
    ['Move', 60],
    ['Up', 60],
    ['Down', 10],
    ['Cancel', 10],
  ]);
  expect(onParent).not.toHaveBeenCalled();
});

test('onHover fires once on entering and once on leaving', () => {
  const log: string[] = [];
  const box = (id: string): CommonProps => ({ id, onHover: (inside) => log.push(`${id} ${inside}`) });
  const view = render(
    <Row {...box('row')}>
      <Box w={9} h={9} {...box('a')} />
      <Box w={9} h={9} {...box('b')} />
    </Row>,
  );
  for (const id of ['a', 'a', 'b']) view.hover(view.getById(id));
  view.hover(null);
  expect(log).toEqual(['a true', 'row true', 'a false', 'b true', 'b false', 'row false']);
});

test('onAppear sees the layout, and a move is neither an arrival nor a departure', () => {
  const log: string[] = [];
  function Item({ id }: { id: string }): ReactElement {
    const ref = useRef<NodeHandle>(null);
    return (
      <Box
        ref={ref}
        w={10}
        onAppear={() => log.push(`${id} at ${ref.current?.rect.x}`)}
        onDisAppear={() => log.push(`${id} gone`)}
      />
    );
  }
  const list = (...ids: string[]) => (
    <Row>
      {ids.map((id) => (
        <Item key={id} id={id} />
      ))}
    </Row>
  );
  const view = render(list('a', 'b'));
  view.rerender(list('b', 'a'));
  view.rerender(list('a'));
  view.unmount();
  expect(log).toEqual(['a at 0', 'b at 10', 'b gone', 'a gone']);
});

describe('onAreaChange', () => {
  const area = (width: number, height: number, local: number, global: number) => ({
    width,
    height,
    position: { x: local, y: 0 },
    globalPosition: { x: global, y: 0 },
  });

  test('it fires at first and when an ancestor moves, but not for paint', () => {
    const onAreaChange = jest.fn();
    const app = (x: number, opacity: number) => (
      <Row offset={{ x }} padding={{ left: 5 }}>
        <Box w={20} h={10} opacity={opacity} onAreaChange={onAreaChange} />
      </Row>
    );
    const view = render(app(0, 1), { density: 2 });
    view.rerender(app(0, 0.5));
    view.rerender(app(30, 0.5));
    expect(onAreaChange.mock.calls).toEqual([
      [area(0, 0, 0, 0), area(20, 10, 5, 5)],
      [area(20, 10, 5, 5), area(20, 10, 5, 35)],
    ]);
  });

  test('a handler that feeds itself is stopped and named, and the view goes on', () => {
    function Runaway(): ReactElement {
      const [w, setW] = useState(1);
      return <Box id="a" w={w} onAreaChange={() => setW(w + 1)} />;
    }
    const view = render(null);
    expect(() => view.rerender(<Runaway />)).toThrow(
      'onAreaChange of <Stack id="a"> changed the layout 100 times',
    );
    const onAppear = jest.fn();
    view.rerender(<Box onAppear={onAppear} />);
    expect(onAppear).toHaveBeenCalledTimes(1);
  });
});

test('onVisibleAreaChange fires as the share in view passes a ratio', () => {
  const onChange = jest.fn();
  const app = (x: number) => (
    <Box w={100} h={10} offset={{ x }} visibleAreaRatios={[0.5]} onVisibleAreaChange={onChange} />
  );
  const view = render(app(0));
  for (const x of [-40, -75, -90, -50]) view.rerender(app(x));
  expect(onChange.mock.calls).toEqual([
    [true, 1],
    [false, 0.25],
    [true, 0.5],
  ]);
});
