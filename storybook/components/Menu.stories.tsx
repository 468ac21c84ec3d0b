import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { Menu, MenuItem, MenuItemGroup } from 'react-arkui';
import { Action, Caption, Page } from '../support';

export default {
  title: 'Components/Menu',
  component: Menu,
  subcomponents: { MenuItem, MenuItemGroup },
  tags: ['autodocs'],
  parameters: { surface: { height: 420 } },
} satisfies Meta<typeof Menu>;

export const Playground: StoryObj<typeof Menu> = {
  args: { accessibilityText: 'Trails' },
  render: function Render(args) {
    const [order, setOrder] = useState('Name');
    const [closed, setClosed] = useState(false);
    const orders = (
      <Menu accessibilityText="Order">
        {['Name', 'Length', 'Climb'].map((each) => (
          <MenuItem
            key={each}
            content={each}
            selectIcon
            controlled
            selected={each === order}
            onClick={() => setOrder(each)}
          />
        ))}
      </Menu>
    );
    const menu = (
      <Menu {...args}>
        <MenuItem content="New trail" labelInfo="Ctrl+N" />
        <MenuItem content="Share" enabled={false} />
        <MenuItemGroup header="View">
          <MenuItem content="Sort by" builder={orders} />
          <MenuItem content="Closed trails" selectIcon selected={closed} onChange={setClosed} />
        </MenuItemGroup>
      </Menu>
    );
    return (
      <Page>
        <Action bindMenu={{ builder: menu }}>Options</Action>
        <Caption>{`By ${order.toLowerCase()}${closed ? ', with closed trails' : ''}`}</Caption>
      </Page>
    );
  },
};
