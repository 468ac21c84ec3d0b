import { compareInChromium, mount } from '../harness/browser';

await compareInChromium('pages/cards.tsx', [
  {
    name: 'chromium-cards',
    title: 'Mount 2,000 text cards, up to paint',
    target: 1,
    rounds: { warmUp: 2, counted: 9 },
    run: mount,
  },
]);
