import type { Meta, StoryObj } from '@storybook/react-vite';
import { Divider, Flex, Text } from 'react-arkui';
import { Page, palette } from '../support';

export default {
  title: 'Components/Divider',
  component: Divider,
  tags: ['autodocs'],
  parameters: { surface: { height: 140 } },
} satisfies Meta<typeof Divider>;

type Story = StoryObj<typeof Divider>;

export const Playground: Story = {
  args: { vertical: false, strokeWidth: 2, color: palette.line },
  render: (args) => (
    <Page>
      <Flex
        direction={args.vertical ? 'Row' : 'Column'}
        justifyContent="SpaceEvenly"
        alignItems="Center"
        height="100%"
      >
        <Text>Conifers</Text>
        <Divider {...args} />
        <Text>Broadleaves</Text>
      </Flex>
    </Page>
  ),
};
