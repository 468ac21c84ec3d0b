/** @type {import('jest').Config} */
export default {
  testMatch: ['<rootDir>/__tests__/**/*.test.{ts,tsx}'],
  modulePathIgnorePatterns: ['<rootDir>/dist/', '<rootDir>/storybook-static/'],
  moduleNameMapper: {
    '^react-arkui$': '<rootDir>/index.ts',
    '^react-arkui/arkts$': '<rootDir>/arkts/index.ts',
    '^react-arkui/arkts/runtime$': '<rootDir>/arkts/runtime/index.ts',
    '^react-arkui/dom$': '<rootDir>/dom.ts',
    '^react-arkui/testing$': '<rootDir>/testing/index.ts',
    '^react-arkui/matchers$': '<rootDir>/testing/matchers/index.ts',
  },
  // The parts of the preset, from their sources.
  moduleFileExtensions: ['js', 'mjs', 'cjs', 'ets', 'ts', 'tsx', 'json', 'node'],
  resolver: '<rootDir>/__tests__/arkts/support/resolver.cjs',
  transform: {
    '\\.ets$|[\\\\/]ets[\\\\/].*\\.ts$': '<rootDir>/__tests__/arkts/support/transform.cjs',
    '\\.(js|ts|tsx)$': [
      '@swc/jest',
      { jsc: { target: 'es2022', transform: { react: { runtime: 'automatic' } } } },
    ],
  },
};
