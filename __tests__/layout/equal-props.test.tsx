import { Column, Flex, Row, Stack, Text } from 'react-arkui';
import { render } from 'react-arkui/testing';

const widthsOf = (view: ReturnType<typeof render>, type: string) =>
  view.getAllByType(type).map(({ rect }) => rect.width);

test('of two components with equal props, a change reaches only the one that got it', () => {
  const pair = (width: number, fontSize: number) => (
    <Column>
      <Stack width={width} height={10} />
      <Stack width={50} height={10} />
      <Text fontSize={fontSize} lineHeight={20}>
        中
      </Text>
      <Text fontSize={10} lineHeight={20}>
        中文
      </Text>
    </Column>
  );
  const view = render(pair(50, 10));
  view.rerender(pair(80, 15));
  expect(widthsOf(view, 'Stack')).toEqual([80, 50]);
  expect(widthsOf(view, 'Text')).toEqual([15, 20]);
});

test('a component does not inherit a prop that only its neighbour has', () => {
  const view = render(
    <Column>
      <Stack width={50} padding={40} />
      <Stack width={50} />
      <Stack width={50} padding={{ left: 60 }} />
      <Stack width={50} padding={{ left: 70 }} />
    </Column>,
  );
  expect(widthsOf(view, 'Stack')).toEqual([80, 50, 60, 70]);
});

test('components that differ only in their id and their handlers keep both', () => {
  const clicked: string[] = [];
  const view = render(
    <Column>
      {['a', 'b', 'c'].map((id) => (
        <Stack key={id} id={id} width={50} height={10} onClick={() => clicked.push(id)} />
      ))}
    </Column>,
  );
  view.click(view.getById('b'));
  expect([view.getById('c').rect.y, clicked]).toEqual([20, ['b']]);
});

test('a handler that comes with a later render is heard', () => {
  const onAreaChange = jest.fn();
  const view = render(<Stack width={50} height={10} />);
  view.rerender(<Stack width={60} height={10} onAreaChange={onAreaChange} />);
  expect(onAreaChange).toHaveBeenLastCalledWith(expect.anything(), expect.objectContaining({ width: 60 }));
});

test('equal components take their size from their own container, and follow only its changes', () => {
  const rows = (first: number) => (
    <Column>
      {[first, 100, 200].map((width, key) => (
        <Row key={key} width={width}>
          <Stack width="50%" height={10} />
        </Row>
      ))}
    </Column>
  );
  const view = render(rows(100));
  expect(widthsOf(view, 'Stack')).toEqual([50, 50, 100]);
  view.rerender(rows(40));
  expect(widthsOf(view, 'Stack')).toEqual([20, 50, 100]);
});

test('equal components follow a change of units', () => {
  const view = render(
    <Column>
      <Stack width="60px" height={10} />
      <Stack width="60px" height={10} />
    </Column>,
    { width: 400, height: 400 },
  );
  view.resize({ width: 200, height: 200, density: 2 });
  expect(widthsOf(view, 'Stack')).toEqual([30, 30]);
});

test('an edit beside stretched components solves as little for a hundred of them as for one', () => {
  const costOfEdit = (count: number) => {
    const line = (label: string) => (
      <Flex width={2000} alignItems="Stretch">
        {Array.from({ length: count }, (_, key) => (
          <Stack key={key} width={10} height={10} />
        ))}
        <Text>{label}</Text>
      </Flex>
    );
    const view = render(line('moss'));
    const before = view.stats().measured;
    view.rerender(line('fern'));
    return view.stats().measured - before;
  };
  expect(costOfEdit(100)).toBe(costOfEdit(1));
});
