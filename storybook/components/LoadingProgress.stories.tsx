import type { Meta, StoryObj } from '@storybook/react-vite';
import { LoadingProgress } from 'react-arkui';
import { Page } from '../support';

export default {
  title: 'Components/LoadingProgress',
  component: LoadingProgress,
  tags: ['autodocs'],
  parameters: { surface: { height: 110 } },
} satisfies Meta<typeof LoadingProgress>;

export const Playground: StoryObj<typeof LoadingProgress> = {
  args: { width: 72, enableLoading: true },
  render: (args) => (
    <Page>
      <LoadingProgress {...args} />
    </Page>
  ),
};
