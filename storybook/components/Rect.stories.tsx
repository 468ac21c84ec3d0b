import type { Meta, StoryObj } from '@storybook/react-vite';
import { Circle, Ellipse, Flex, Line, Path, Polygon, Polyline, Rect, ThemeColor } from 'react-arkui';
import { Page } from '../support';

export default {
  title: 'Components/Rect',
  component: Rect,
  subcomponents: { Circle, Ellipse, Line, Polyline, Polygon, Path },
  tags: ['autodocs'],
  parameters: { surface: { height: 180 } },
} satisfies Meta<typeof Rect>;

const PEAKS = [
  [0, 60],
  [20, 10],
  [36, 40],
  [48, 24],
  [64, 60],
] as const;

export const Playground: StoryObj<typeof Rect> = {
  args: { radius: 12, fill: ThemeColor.compEmphasizeSecondary, stroke: ThemeColor.brand, strokeWidth: 2 },
  render: ({ radius, ...paint }) => (
    <Page>
      <Flex wrap="Wrap" space={{ main: 16, cross: 16 }}>
        <Rect width={64} height={60} radius={radius} {...paint} />
        <Circle width={64} height={60} {...paint} />
        <Ellipse width={64} height={40} {...paint} />
        <Line endPoint={[64, 60]} strokeDashArray={[8, 4]} {...paint} />
        <Polyline points={PEAKS} {...paint} fillOpacity={0} />
        <Polygon points={PEAKS} strokeLineJoin="Round" {...paint} />
        <Path commands="M0 30a30 30 0 0 1 60 0L30 60z" {...paint} />
      </Flex>
    </Page>
  ),
};
