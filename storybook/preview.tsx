import type { Preview } from '@storybook/react-vite';
import { toolbarDefaults, toolbarMenus, withSurface } from './support/with-surface';

const preview: Preview = {
  decorators: [withSurface],
  globalTypes: toolbarMenus,
  initialGlobals: toolbarDefaults,
  parameters: {
    controls: { expanded: true },
    options: {
      storySort: { order: ['Showcase', 'Components', 'Layout', 'Collections', 'Scrolling', 'Tools'] },
    },
  },
};

export default preview;
