/** @jest-environment jsdom */
// Loaded here, because it adds hooks that have to cover every sample.
import '@testing-library/react';
import { runSamples } from './run-samples';

runSamples('jsdom');
