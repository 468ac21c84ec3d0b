import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { Search } from 'react-arkui';
import { Caption, Page } from '../support';

export default {
  title: 'Components/Search',
  component: Search,
  tags: ['autodocs'],
  parameters: { surface: { height: 130 } },
} satisfies Meta<typeof Search>;

export const Playground: StoryObj<typeof Search> = {
  args: { value: 'Larch', placeholder: 'Find a trail', searchButton: 'Search' },
  render: function Render(args) {
    const [status, setStatus] = useState('Type, then press Enter');
    return (
      <Page>
        <Search {...args} onSubmit={(text) => setStatus(`Looking for ${text}`)} />
        <Caption>{status}</Caption>
      </Page>
    );
  },
};
