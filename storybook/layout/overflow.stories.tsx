import type { Meta, StoryObj } from '@storybook/react-vite';
import { Column, List, ListItem, Row, Scroll } from 'react-arkui';
import { palette, range, Tile } from '../support';

export default {
  title: 'Layout/Longer than the screen',
  tags: ['autodocs'],
  parameters: { surface: { height: 420 } },
} satisfies Meta;

const BAR = { scrollBar: 'On', edgeEffect: 'Spring', width: '100%', height: '100%' } as const;

export const VerticalList: StoryObj = {
  render: () => (
    <List {...BAR} space={12} padding={16}>
      {range(16).map((index) => (
        <ListItem key={index}>
          <Tile hue={index} width="100%" height={88}>
            {index + 1}
          </Tile>
        </ListItem>
      ))}
    </List>
  ),
};

export const HorizontalList: StoryObj = {
  render: () => (
    <List {...BAR} listDirection="Horizontal" space={12} padding={16}>
      {range(16).map((index) => (
        <ListItem key={index}>
          <Tile hue={index} width={88} height="100%">
            {index + 1}
          </Tile>
        </ListItem>
      ))}
    </List>
  ),
};

export const VerticalScroll: StoryObj = {
  render: () => (
    <Scroll {...BAR} scrollBarWidth={12} scrollBarColor={palette.muted}>
      <Column space={12} padding={24}>
        {range(10).map((index) => (
          <Tile key={index} hue={index} width="100%" height={120}>
            {index + 1}
          </Tile>
        ))}
      </Column>
    </Scroll>
  ),
};

export const HorizontalScroll: StoryObj = {
  render: () => (
    <Scroll {...BAR} scrollable="Horizontal" scrollBarWidth={12} scrollBarColor={palette.muted}>
      <Row space={12} padding={24}>
        {range(10).map((index) => (
          <Tile key={index} hue={index} width={120} height="100%">
            {index + 1}
          </Tile>
        ))}
      </Row>
    </Scroll>
  ),
};
