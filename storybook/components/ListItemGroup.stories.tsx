import type { Meta, StoryObj } from '@storybook/react-vite';
import { List, ListItem, ListItemGroup, StickyStyle, Text } from 'react-arkui';
import { palette, tint } from '../support';

export default {
  title: 'Components/ListItemGroup',
  component: ListItemGroup,
  tags: ['autodocs'],
  parameters: { surface: { height: 320 } },
} satisfies Meta<typeof ListItemGroup>;

type Story = StoryObj<typeof ListItemGroup>;

const BEDS = {
  Herbs: ['Basil', 'Dill', 'Sage'],
  Roots: ['Beet', 'Carrot', 'Parsnip'],
  Berries: ['Currant', 'Gooseberry'],
};

export const Playground: Story = {
  args: { space: 0, divider: { strokeWidth: 1, color: palette.line, startMargin: 16 } },
  render: (args) => (
    <List height="100%" sticky={StickyStyle.Header}>
      {Object.entries(BEDS).map(([bed, plants], index) => (
        <ListItemGroup
          key={bed}
          header={
            <Text
              width="100%"
              padding={{ left: 16, top: 8, bottom: 8 }}
              fontWeight="Medium"
              backgroundColor={tint(index)}
            >
              {bed}
            </Text>
          }
          footer={
            <Text padding={16} fontSize={13} fontColor={palette.muted}>
              {plants.length} kinds
            </Text>
          }
          {...args}
        >
          {plants.map((plant) => (
            <ListItem key={plant}>
              <Text width="100%" padding={16}>
                {plant}
              </Text>
            </ListItem>
          ))}
        </ListItemGroup>
      ))}
    </List>
  ),
};
