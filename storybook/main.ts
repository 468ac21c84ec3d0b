import type { StorybookConfig } from '@storybook/react-vite';
import { fileURLToPath } from 'node:url';
import { componentDocs } from './prop-tables/plugin.js';

const ENTRY = fileURLToPath(new URL('../index.ts', import.meta.url));

const config: StorybookConfig = {
  framework: '@storybook/react-vite',
  stories: ['./**/*.stories.tsx'],
  addons: ['@storybook/addon-docs'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  // The toolbar's own device and inspector stand in for the stock viewport, measure and outline tools.
  features: {
    actions: false,
    backgrounds: false,
    interactions: false,
    measure: false,
    outline: false,
    viewport: false,
  },
  typescript: { reactDocgen: false },
  viteFinal: (vite) => ({
    ...vite,
    plugins: [...(vite.plugins ?? []), componentDocs(ENTRY)],
    // Stories import the package by its name; tsconfig.json maps that name to the sources.
    resolve: { ...vite.resolve, tsconfigPaths: true },
  }),
};

export default config;
