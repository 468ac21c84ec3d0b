import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { Span, Text } from 'react-arkui';
import { Page, palette } from '../support';

export default {
  title: 'Components/Span',
  component: Span,
  tags: ['autodocs'],
  parameters: { surface: { height: 170 } },
  argTypes: { children: { control: 'text' } },
} satisfies Meta<typeof Span>;

type Story = StoryObj<typeof Span>;

export const Playground: Story = {
  args: { children: 'a style of its own', fontSize: 24, fontWeight: 'Bold', fontColor: palette.accent },
  render: (args) => (
    <Page>
      <Text>
        A Span gives part of a paragraph <Span {...args} /> and wraps along with the rest, on the same
        baseline.
      </Text>
    </Page>
  ),
};

/** A Span with an `onClick` is a link. */
export const Link: Story = {
  render: function Render() {
    const [open, setOpen] = useState(false);
    return (
      <Page>
        <Text>
          Ferns spread by spores{open && ', which are single cells that can grow into a plant'}.{' '}
          <Span fontColor={palette.accent} decoration={{ type: 'Underline' }} onClick={() => setOpen(!open)}>
            {open ? 'Less' : 'More'}
          </Span>
        </Text>
      </Page>
    );
  },
};
