import base from './jest.config.js';

/** @type {import('jest').Config} */
export default {
  ...base,
  testMatch: ['<rootDir>/__tests__/browser/**/*.browser.{ts,tsx}'],
  globalSetup: '<rootDir>/__tests__/browser/harness/serve-storybook.ts',
  testTimeout: 120_000,
};
