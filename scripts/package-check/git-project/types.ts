// The declarations of every entry are there, and need no test runner to be installed.
export type { ColumnProps } from 'react-arkui';
export type { LayoutMatchers } from 'react-arkui/matchers';
export type { View } from 'react-arkui/testing';
