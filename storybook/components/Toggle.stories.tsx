import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { Row, Text, Toggle } from 'react-arkui';
import { Caption, Page } from '../support';

export default {
  title: 'Components/Toggle',
  component: Toggle,
  tags: ['autodocs'],
  parameters: { surface: { height: 90 } },
  argTypes: { children: { control: 'text' } },
} satisfies Meta<typeof Toggle>;

type Story = StoryObj<typeof Toggle>;

export const Playground: Story = {
  args: { type: 'Switch', isOn: false, children: 'Frost alerts', accessibilityText: 'Frost alerts' },
  render: function Render(args) {
    const [on, setOn] = useState<boolean>();
    return (
      <Page>
        <Row space={8}>
          <Toggle {...args} onChange={setOn} />
          <Caption>{(on ?? args.isOn) ? 'On' : 'Off'}</Caption>
        </Row>
      </Page>
    );
  },
};

export const Types: Story = {
  parameters: { surface: { height: 200 } },
  render: () => (
    <Page space={4}>
      {(['Switch', 'Checkbox', 'Button'] as const).map((type) => (
        <Row key={type} width="100%" height={52} space={8}>
          <Text layoutWeight={1}>{type}</Text>
          <Toggle type={type} accessibilityText={`First ${type}`}>
            First
          </Toggle>
          <Toggle type={type} isOn accessibilityText={`Second ${type}`}>
            Second
          </Toggle>
        </Row>
      ))}
    </Page>
  ),
};
