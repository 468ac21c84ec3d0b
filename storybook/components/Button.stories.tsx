import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { Button, Image, Row, Text } from 'react-arkui';
import { Action, Caption, Page, palette, picture } from '../support';

export default {
  title: 'Components/Button',
  component: Button,
  tags: ['autodocs'],
  parameters: { surface: { height: 120 } },
  argTypes: { children: { control: 'text' } },
} satisfies Meta<typeof Button>;

type Story = StoryObj<typeof Button>;

export const Playground: Story = {
  args: { children: 'Water the ferns', type: 'Capsule', backgroundColor: palette.accent, enabled: true },
  render: function Render(args) {
    const [clicks, setClicks] = useState(0);
    return (
      <Page>
        <Button {...args} onClick={() => setClicks(clicks + 1)} />
        <Caption>Clicks: {clicks}</Caption>
      </Page>
    );
  },
};

export const Variants: Story = {
  parameters: { surface: { height: 230 } },
  render: () => (
    <Page>
      <Row space={8}>
        <Action>Capsule</Action>
        <Action type="Normal" borderRadius={8}>
          Normal
        </Action>
        <Action type="Circle" accessibilityText="Add">
          +
        </Action>
      </Row>
      <Row space={8}>
        <Button buttonStyle="NORMAL" fontColor={palette.accent}>
          Quiet
        </Button>
        <Button buttonStyle="TEXTUAL" fontColor={palette.accent}>
          Textual
        </Button>
        <Action controlSize="SMALL">Small</Action>
      </Row>
      <Row space={8}>
        <Action enabled={false}>Disabled</Action>
        <Action width={110}>A label that is too long</Action>
      </Row>
      <Action height={40}>
        <Row space={8} padding={{ left: 8, right: 16 }}>
          <Image src={picture(0)} width={28} height={28} borderRadius={14} accessibilityText="" />
          <Text fontColor={palette.paper}>Any content</Text>
        </Row>
      </Action>
    </Page>
  ),
};
