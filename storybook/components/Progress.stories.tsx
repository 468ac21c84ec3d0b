import type { Meta, StoryObj } from '@storybook/react-vite';
import { Progress, Row } from 'react-arkui';
import { Page } from '../support';

export default {
  title: 'Components/Progress',
  component: Progress,
  tags: ['autodocs'],
  parameters: { surface: { height: 180 } },
} satisfies Meta<typeof Progress>;

export const Playground: StoryObj<typeof Progress> = {
  args: { value: 65, total: 100 },
  render: (args) => (
    <Page space={16}>
      <Progress {...args} />
      <Row width="100%" justifyContent="SpaceBetween">
        <Progress {...args} type="Ring" style={{ strokeWidth: 8 }} />
        <Progress {...args} type="ScaleRing" style={{ strokeWidth: 10, scaleCount: 30 }} />
        <Progress {...args} type="Eclipse" />
        <Progress {...args} type="Ring" style={{ status: 'LOADING' }} />
      </Row>
      <Progress {...args} type="Capsule" height={28} style={{ showDefaultPercentage: true }} />
    </Page>
  ),
};
