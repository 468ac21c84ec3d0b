import type { Preview } from '@storybook/react-vite';
import { editNumbersAsNumbers, extractArgTypes, extractComponentDescription } from './prop-tables/arg-types';
import { toolbarDefaults, toolbarMenus, withSurface } from './support/with-surface';

const preview: Preview = {
  decorators: [withSurface],
  argTypesEnhancers: [editNumbersAsNumbers],
  globalTypes: toolbarMenus,
  initialGlobals: toolbarDefaults,
  parameters: {
    controls: { expanded: true },
    docs: { extractArgTypes, extractComponentDescription, codePanel: true, source: { type: 'code' } },
    options: {
      storySort: {
        order: [
          'Showcase',
          'ArkTS',
          'Components',
          'Layout',
          'Collections',
          'Scrolling',
          'Overlays',
          'Motion',
          'Gestures',
          'The web',
          'Tools',
        ],
      },
    },
  },
};

export default preview;
