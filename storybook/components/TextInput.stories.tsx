import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { TextInput } from 'react-arkui';
import { Caption, Page } from '../support';

export default {
  title: 'Components/TextInput',
  component: TextInput,
  tags: ['autodocs'],
  parameters: { surface: { height: 130 } },
} satisfies Meta<typeof TextInput>;

type Story = StoryObj<typeof TextInput>;

export const Playground: Story = {
  args: { placeholder: 'Name a plant', type: 'Normal', accessibilityText: 'Plant' },
  render: function Render(args) {
    const [status, setStatus] = useState('Type, then press Enter');
    return (
      <Page>
        <TextInput
          {...args}
          onChange={(text) => setStatus(`Typed: ${text}`)}
          onSubmit={(text) => setStatus(`Submitted: ${text}`)}
        />
        <Caption>{status}</Caption>
      </Page>
    );
  },
};
