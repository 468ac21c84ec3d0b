import { Column, Stack, Text } from 'react-arkui';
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
