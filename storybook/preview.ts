import type { Preview } from '@storybook/react-vite';

const preview: Preview = {
  tags: ['autodocs'],
};

export default preview;
