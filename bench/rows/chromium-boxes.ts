import { compareInChromium, mount } from '../harness/browser';

await compareInChromium('pages/boxes.tsx', [
  {
    name: 'chromium-boxes',
    title: 'Mount 10,000 boxes, up to paint',
    target: 1,
    rounds: { warmUp: 3, counted: 21 },
    run: mount,
  },
]);
