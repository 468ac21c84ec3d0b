// @vitest-environment jsdom
import 'react-arkui/matchers';
import '@testing-library/jest-dom/vitest';
import { testBothSetsOfMatchers } from './beside-jest-dom.jsx';

testBothSetsOfMatchers();
