import type { Meta, StoryObj } from '@storybook/react-vite';
import { CustomLayout, type CustomLayoutProps } from 'react-arkui';
import { outlined, Page, range, Tile } from '../support';

export default {
  title: 'Components/CustomLayout',
  component: CustomLayout,
  tags: ['autodocs'],
  parameters: { surface: { height: 320 } },
} satisfies Meta<typeof CustomLayout>;

type Story = StoryObj<typeof CustomLayout>;

const placeOnRing: CustomLayoutProps['onPlaceChildren'] = (self, children) => {
  children.forEach((child, index) => {
    const angle = (2 * Math.PI * (index + 1)) / children.length;
    const { width, height } = child.measureResult;
    child.layout({
      x: ((self.width - width) / 2) * (1 + 0.9 * Math.sin(angle)),
      y: ((self.height - height) / 2) * (1 - 0.9 * Math.cos(angle)),
    });
  });
};

/** Children on a ring, which no stock container offers. */
export const Playground: Story = {
  args: { width: 288, height: 288 },
  render: (args) => (
    <Page alignItems="Center">
      <CustomLayout {...outlined} borderRadius={144} onPlaceChildren={placeOnRing} {...args}>
        {range(12).map((index) => (
          <Tile key={index} hue={index} width={44} height={44} borderRadius={22}>
            {index + 1}
          </Tile>
        ))}
      </CustomLayout>
    </Page>
  ),
};
