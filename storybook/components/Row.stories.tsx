import type { Meta, StoryObj } from '@storybook/react-vite';
import { Row, Text } from 'react-arkui';
import { outlined, Page, Tile } from '../support';

export default {
  title: 'Components/Row',
  component: Row,
  tags: ['autodocs'],
  parameters: { surface: { height: 160 } },
} satisfies Meta<typeof Row>;

type Story = StoryObj<typeof Row>;

export const Playground: Story = {
  args: {
    space: 8,
    justifyContent: 'Start',
    alignItems: 'Center',
    reverse: false,
    width: '100%',
    height: '100%',
  },
  render: (args) => (
    <Page>
      <Row {...outlined} {...args}>
        {[48, 96, 72].map((height, index) => (
          <Tile key={height} hue={index} width={72} height={height}>
            {index + 1}
          </Tile>
        ))}
      </Row>
    </Page>
  ),
};

/** Texts of three sizes stand on one line. */
export const Baseline: Story = {
  render: () => (
    <Page>
      <Row {...outlined} space={6} padding={12}>
        {[
          ['Height', 14],
          ['2,184', 40],
          ['m', 20],
        ].map(([label, size]) => (
          <Text key={label} fontSize={size} alignSelf="Baseline">
            {label}
          </Text>
        ))}
      </Row>
    </Page>
  ),
};
