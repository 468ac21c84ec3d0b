/** @type {import('jest').Config} */
export default {
  testMatch: ['<rootDir>/__tests__/**/*.test.{ts,tsx}'],
  modulePathIgnorePatterns: ['<rootDir>/dist/', '<rootDir>/storybook-static/'],
  moduleNameMapper: {
    '^react-arkui$': '<rootDir>/index.ts',
    '^react-arkui/testing$': '<rootDir>/testing/index.ts',
    '^react-arkui/matchers$': '<rootDir>/testing/matchers/index.ts',
  },
  transform: {
    '\\.(js|ts|tsx)$': [
      '@swc/jest',
      { jsc: { target: 'es2022', transform: { react: { runtime: 'automatic' } } } },
    ],
  },
};
