import type { StorybookConfig } from '@storybook/react-vite';
import { fileURLToPath } from 'node:url';
import { mergeConfig, runnerImport } from 'vite';
import { componentDocs } from './prop-tables/plugin.js';

const ENTRY = fileURLToPath(new URL('../index.ts', import.meta.url));

const RUNTIME = fileURLToPath(new URL('../arkts/runtime/index.ts', import.meta.url));
const PLUGIN = fileURLToPath(new URL('../arkts/tools/vite.ts', import.meta.url));

const config: StorybookConfig = {
  framework: '@storybook/react-vite',
  stories: ['./**/*.stories.tsx'],
  addons: ['@storybook/addon-docs'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  // The toolbar's own device and inspector stand in for the stock viewport, measure and outline tools.
  features: {
    actions: false,
    backgrounds: false,
    highlight: false,
    interactions: false,
    measure: false,
    outline: false,
    viewport: false,
  },
  typescript: { reactDocgen: false },
  async viteFinal(vite) {
    // An app imports this from 'react-arkui/vite'. Node cannot load its sources, but Vite can.
    const { module } = await runnerImport<typeof import('../arkts/tools/vite')>(PLUGIN);
    return mergeConfig(vite, {
      plugins: [module.arkts(), componentDocs(ENTRY)],
      // Stories import the package by its name; tsconfig.json maps that name to the sources, but not for .ets files.
      resolve: { tsconfigPaths: true, alias: { 'react-arkui/arkts/runtime': RUNTIME } },
    });
  },
};

export default config;
