// @vitest-environment jsdom
import '@testing-library/jest-dom/vitest';
import 'react-arkui/matchers';
import { testBothSetsOfMatchers } from './beside-jest-dom.jsx';

testBothSetsOfMatchers();
