import { compareInChromium, mount, settle } from '../harness/browser';

await compareInChromium('pages/cards.tsx', [
  {
    name: 'chromium-cards',
    title: 'Mount 2,000 text cards, up to paint',
    target: 1,
    rounds: { warmUp: 2, counted: 9 },
    run: mount,
  },
  {
    name: 'chromium-cards-all',
    title: 'The same, until the browser has also laid out the cards far out of view',
    rounds: { warmUp: 0, counted: 5 },
    async run(tab, side) {
      await mount(tab, side);
      await settle(tab);
    },
  },
]);
