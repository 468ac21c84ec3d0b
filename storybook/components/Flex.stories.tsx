import type { Meta, StoryObj } from '@storybook/react-vite';
import { Flex } from 'react-arkui';
import { Caption, outlined, Page, Tile } from '../support';

export default {
  title: 'Components/Flex',
  component: Flex,
  tags: ['autodocs'],
  parameters: { surface: { height: 240 } },
} satisfies Meta<typeof Flex>;

type Story = StoryObj<typeof Flex>;

const TREES = ['Oak', 'Silver birch', 'Yew', 'Hornbeam', 'Scots pine', 'Ash', 'Sweet chestnut', 'Elm'];

export const Playground: Story = {
  args: {
    direction: 'Row',
    wrap: 'Wrap',
    justifyContent: 'Start',
    alignItems: 'Center',
    alignContent: 'Start',
    space: { main: 8, cross: 8 },
  },
  render: (args) => (
    <Page>
      <Flex {...outlined} height="100%" padding={8} {...args}>
        {TREES.map((name, index) => (
          <Tile key={name} hue={index} padding={12}>
            {name}
          </Tile>
        ))}
      </Flex>
    </Page>
  ),
};

export const GrowAndShrink: Story = {
  render: () => (
    <Page>
      <Caption>The free room goes 1 : 2</Caption>
      <Flex>
        <Tile width={60} height={56} flexGrow={1}>
          grow 1
        </Tile>
        <Tile hue={1} width={60} height={56} flexGrow={2}>
          grow 2
        </Tile>
        <Tile hue={2} width={60} height={56}>
          fixed
        </Tile>
      </Flex>
      <Caption>Three times 160 vp shrink to fit</Caption>
      <Flex>
        <Tile width={160} height={56} flexShrink={0}>
          shrink 0
        </Tile>
        <Tile hue={1} width={160} height={56}>
          shrink 1
        </Tile>
        <Tile hue={2} width={160} height={56}>
          shrink 1
        </Tile>
      </Flex>
    </Page>
  ),
};
