import type { Meta, StoryObj } from '@storybook/react-vite';
import { TextArea } from 'react-arkui';
import { Page } from '../support';

export default {
  title: 'Components/TextArea',
  component: TextArea,
  tags: ['autodocs'],
  parameters: { surface: { height: 200 } },
} satisfies Meta<typeof TextArea>;

export const Playground: StoryObj<typeof TextArea> = {
  args: {
    text: 'The larches turn gold in the third week of September. Start early: the car park fills by eight.',
    maxLength: 200,
    showCounter: true,
    accessibilityText: 'Notes',
  },
  render: (args) => (
    <Page>
      <TextArea {...args} />
    </Page>
  ),
};
