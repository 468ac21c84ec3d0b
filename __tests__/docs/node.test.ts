import { runSamples } from './run-samples';

runSamples('node');
