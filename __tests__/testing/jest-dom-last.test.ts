/** @jest-environment jsdom */
import 'react-arkui/matchers';
import '@testing-library/jest-dom';
import { testBothSetsOfMatchers } from './beside-jest-dom';

testBothSetsOfMatchers();
