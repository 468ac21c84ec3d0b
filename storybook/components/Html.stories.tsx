import type { Meta, StoryObj } from '@storybook/react-vite';
import { createContext, use, useState } from 'react';
import { Column, Scroll, Text } from 'react-arkui';
import { Html } from 'react-arkui/dom';
import { HexColorPicker } from 'react-colorful';
import { Action, outlined, Page, palette, range } from '../support';

export default {
  title: 'Components/Html',
  component: Html,
  tags: ['autodocs', 'needs-browser'],
  parameters: { surface: { height: 420 } },
} satisfies Meta<typeof Html>;

type Story = StoryObj<typeof Html>;

const Paint = createContext('');

function Swatch() {
  return <code id="swatch">{use(Paint)}</code>;
}

/** The picker is react-colorful's. It sets state in the app, which comes back in by context. */
export const Playground: Story = {
  args: { padding: 12 },
  render: function Render(args) {
    const [color, setColor] = useState('#0b6b4b');
    return (
      <Paint value={color}>
        <Page>
          <Html id="picker" {...outlined} {...args}>
            <HexColorPicker color={color} onChange={setColor} />
            <p style={{ margin: '8px 0 0' }}>
              <Swatch />
            </p>
          </Html>
          <Column id="sample" width={224} height={40} borderRadius={8} backgroundColor={color} />
          <Action onClick={() => setColor(palette.accent)}>Use the accent</Action>
        </Page>
      </Paint>
    );
  },
};

/** It wraps, scrolls and is reached by Tab like its neighbours. */
export const AmongComponents: Story = {
  render: () => (
    <Page>
      <Scroll id="scroll" height={300} width="100%" {...outlined}>
        <Column padding={12} space={12} alignItems="Start">
          <Action>Before</Action>
          <Html id="prose">
            The path is <em>steep</em> in places and closed after snow, so read the{' '}
            <a href="#notes">notes at the end</a> before you set out.
          </Html>
          <Html width="100%">
            <textarea aria-label="Your plan" rows={2} style={{ width: '100%', boxSizing: 'border-box' }} />
          </Html>
          {range(20).map((index) => (
            <Text key={index}>{`Stage ${index + 1}`}</Text>
          ))}
          <Html>
            <strong id="notes">Notes</strong>
          </Html>
          <Action>After</Action>
        </Column>
      </Scroll>
    </Page>
  ),
};
