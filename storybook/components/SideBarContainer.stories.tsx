import type { Meta, StoryObj } from '@storybook/react-vite';
import { Column, SideBarContainer, Stack, Text, ThemeColor } from 'react-arkui';

export default {
  title: 'Components/SideBarContainer',
  component: SideBarContainer,
  tags: ['autodocs'],
  parameters: { surface: { width: 640, height: 300 } },
} satisfies Meta<typeof SideBarContainer>;

export const Playground: StoryObj<typeof SideBarContainer> = {
  args: { type: 'Embed', sideBarPosition: 'Start', minSideBarWidth: 160, controlButton: { top: 16 } },
  render: (args) => (
    <SideBarContainer {...args}>
      <Column
        padding={{ top: 64, left: 16, right: 16 }}
        space={16}
        alignItems="Start"
        backgroundColor={ThemeColor.backgroundSecondary}
      >
        {['All trails', 'Saved', 'Walked'].map((name) => (
          <Text key={name}>{name}</Text>
        ))}
      </Column>
      <Stack>
        <Text>Drag the divider, or press the button.</Text>
      </Stack>
    </SideBarContainer>
  ),
};
