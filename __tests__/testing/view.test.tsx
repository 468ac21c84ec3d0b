import { useEffect, useState } from 'react';
import { Button, Column, GridCol, GridRow, Row, Scroll, Span, Text } from 'react-arkui';
import { act, cleanup, devices, render } from 'react-arkui/testing';

const garden = () =>
  render(
    <Column id="garden" width={100}>
      <Text id="tree-1" width={90} height={20}>
        {'  Silver   birch '}
      </Text>
      <Text id="tree-2" width={90} height={20}>
        Red <Span>maple</Span>
      </Text>
      <Button>Water</Button>
    </Column>,
  );

describe('queries', () => {
  test('find by id, text and type, with strings, patterns and components', () => {
    const view = garden();
    expect(view.getByText('Silver birch')).toBe(view.getById('tree-1'));
    expect(view.getByText('Red maple').id).toBe('tree-2');
    expect(view.getByText(/maple/).type).toBe('Span');
    expect(view.getAllById(/^tree/g).map(({ id }) => id)).toEqual(['tree-1', 'tree-2']);
    expect(view.getByType(Button)).toBe(view.getByType('Button'));
    expect(view.queryByText('Silver')).toBeNull();
    expect(view.queryAllByType(Row)).toEqual([]);
  });

  test('find by a predicate', () => {
    const view = garden();
    expect(view.getByText((text) => text.startsWith('Silver b')).id).toBe('tree-1');
    expect(view.getAllById((id) => id.endsWith('2')).map(({ id }) => id)).toEqual(['tree-2']);
  });

  test('throw with the tree where they find none or too many', () => {
    const view = garden();
    expect(() => view.getById('pond')).toThrow(/no component with the id "pond"[^]*<Column id="garden">/);
    expect(() => view.getAllByText('pond')).toThrow('no component with the text "pond"');
    expect(() => view.queryByType(Text)).toThrow(/Found 2 components.*getAllByType/);
    expect(() => render(null).getById('pond')).toThrow('Nothing is rendered.');
  });

  test('a node knows its family, and stays up to date', () => {
    const view = render(<Text id="a">Ash</Text>);
    const node = view.getById('a');
    view.rerender(<Text width={70}>{'Elm\nYew'}</Text>);
    expect([node.id, node.rect.width, node.lines, node.parent]).toEqual([
      undefined,
      70,
      ['Elm', 'Yew'],
      null,
    ]);
    const second = garden().getById('tree-2');
    expect([second.parent?.id, second.children.map(({ type }) => type)]).toEqual(['garden', ['Span']]);
  });
});

describe('act', () => {
  function resizable() {
    let setWidth!: (width: number) => void;
    function Bar() {
      const [width, set] = useState(10);
      setWidth = set;
      return <Row width={width} />;
    }
    return { bar: render(<Bar />).getByType(Row), setWidth };
  }

  test('flushes React and layout', () => {
    const { bar, setWidth } = resizable();
    act(() => setWidth(20));
    expect(bar.rect.width).toBe(20);
  });

  test('waits for async work', async () => {
    const { bar, setWidth } = resizable();
    await act(async () => {
      await Promise.resolve();
      setWidth(30);
    });
    expect(bar.rect.width).toBe(30);
  });

  test('passes errors on, and works afterwards', async () => {
    const { bar, setWidth } = resizable();
    const fail = () => {
      throw new Error('frost');
    };
    expect(() => act(fail)).toThrow('frost');
    await expect(act(async () => fail())).rejects.toThrow('frost');
    act(() => setWidth(40));
    expect(bar.rect.width).toBe(40);
  });
});

describe('cleanup', () => {
  function Watched({ onLeave }: { onLeave: () => void }) {
    useEffect(() => onLeave, [onLeave]);
    return null;
  }

  test('unmounts every view once', () => {
    const onLeave = jest.fn();
    render(<Watched onLeave={onLeave} />).unmount();
    render(<Watched onLeave={onLeave} />);
    cleanup();
    cleanup();
    expect(onLeave).toHaveBeenCalledTimes(2);
  });

  test('unmounts the other views when one of them throws', () => {
    const onLeave = jest.fn();
    const fail = () => {
      throw new Error('frost');
    };
    render(<Watched onLeave={fail} />);
    render(<Watched onLeave={onLeave} />);
    expect(cleanup).toThrow('frost');
    expect(onLeave).toHaveBeenCalledTimes(1);
  });

  describe('runs by itself', () => {
    const onLeave = jest.fn();
    afterAll(() => expect(onLeave).toHaveBeenCalledTimes(1));
    test('after a test', () => {
      render(<Watched onLeave={onLeave} />);
      expect(onLeave).not.toHaveBeenCalled();
    });
  });
});

describe('devices', () => {
  test.each([
    ['phone', 'sm'],
    ['foldable', 'md'],
    ['tablet', 'lg'],
    ['desktop', 'lg'],
  ] as const)('a %s is %s, in render and in resize', (name, breakpoint) => {
    const onChange = jest.fn();
    const app = (
      <GridRow height="100%" onBreakpointChange={onChange}>
        <GridCol />
      </GridRow>
    );
    const { width, height } = devices[name];
    const resized = render(app, { width: 100 });
    resized.resize(devices[name]);
    for (const view of [resized, render(app, devices[name])])
      expect(view.getByType(GridRow).rect).toEqual({ x: 0, y: 0, width, height });
    expect(onChange.mock.calls.flat()).toEqual(['xs', breakpoint, breakpoint]);
  });

  test('a name in place of a device is refused', () => {
    expect(() => render(null, 'tablet' as any)).toThrow('devices.tablet, but got "tablet"');
    expect(() => render(null).resize('tablet' as any)).toThrow('resize() needs options');
  });
});

test('tree prints the components with their rectangles, from the top or from a node', () => {
  const view = render(
    <Scroll height={50} initialOffset={{ yOffset: 10 }}>
      <Column id="page">
        <Text width={60} height={80}>
          Fir
        </Text>
        <Row visibility="None" />
      </Column>
    </Scroll>,
  );
  expect(view.tree().split('\n')).toEqual([
    '<Scroll> 60×50 at 0,0 (scrolled to 0,10)',
    '  <Column id="page"> 60×80 at 0,-10',
    '    <Text> "Fir" 60×80 at 0,-10',
    '    <Row> 0×0 at 0,-10 (not laid out)',
  ]);
  expect(view.tree(view.getByText('Fir'))).toBe('<Text> "Fir" 60×80 at 0,-10');
});
