/** @jest-environment jsdom */
import '@testing-library/jest-dom';
import 'react-arkui/matchers';
import { testBothSetsOfMatchers } from './beside-jest-dom';

testBothSetsOfMatchers();
