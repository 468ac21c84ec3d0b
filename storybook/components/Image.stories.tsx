import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { Column, Flex, Image, ImageFit } from 'react-arkui';
import { Caption, outlined, Page, palette, picture } from '../support';

export default {
  title: 'Components/Image',
  component: Image,
  tags: ['autodocs'],
  parameters: { surface: { height: 240 } },
} satisfies Meta<typeof Image>;

type Story = StoryObj<typeof Image>;

export const Playground: Story = {
  args: {
    src: picture(0),
    objectFit: 'Cover',
    width: 208,
    height: 208,
    borderRadius: 16,
    accessibilityText: 'Ridges at dusk',
  },
  render: (args) => (
    <Page>
      <Image backgroundColor={palette.canvas} {...args} />
    </Page>
  ),
};

/** A picture of 150 × 80 in frames of 100 × 90. */
export const Fits: Story = {
  parameters: { surface: { height: 270 } },
  render: () => (
    <Flex wrap="Wrap" space={{ main: 14, cross: 12 }} padding={16}>
      {Object.values(ImageFit).map((fit) => (
        <Column key={fit} space={4}>
          <Image
            {...outlined}
            src={picture(1, 150, 80)}
            objectFit={fit}
            width={100}
            height={90}
            accessibilityText="Green ridges"
          />
          <Caption>{fit}</Caption>
        </Column>
      ))}
    </Flex>
  ),
};

/** With only a width, the height follows the picture's 3 : 2 once it has loaded. */
export const SizeFromSource: Story = {
  tags: ['needs-browser'],
  render: function Render() {
    const [status, setStatus] = useState('Loading');
    return (
      <Page>
        <Image
          id="picture"
          src={picture(2, 600, 400)}
          width={240}
          accessibilityText="Violet ridges"
          onComplete={({ width, height }) => setStatus(`Loaded ${width} × ${height}`)}
        />
        <Caption id="status">{status}</Caption>
      </Page>
    );
  },
};

/** Anything with an `onClick` is a button, for the keyboard and for screen readers too. */
export const Clickable: Story = {
  render: function Render() {
    const [seed, setSeed] = useState(0);
    return (
      <Page>
        <Image
          src={picture(seed)}
          width={240}
          height={160}
          borderRadius={16}
          accessibilityText="Next picture"
          onClick={() => setSeed(seed + 1)}
        />
        <Caption>Picture {seed + 1}</Caption>
      </Page>
    );
  },
};
