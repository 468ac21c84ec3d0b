import { compareInChromium, mount, type Tab } from '../harness/browser';

const FRAMES = 20;

function shuffle({ page }: Tab, side: string): Promise<void> {
  return page.evaluate((name) => stage.change(name), side);
}

await compareInChromium('pages/reorder.tsx', [
  {
    name: 'chromium-reorder-first',
    title: '500 items change places: the first frame',
    target: 1,
    rounds: { warmUp: 5, counted: 15 },
    prepare: mount,
    run: shuffle,
  },
  {
    name: 'chromium-reorder-running',
    title: 'A running frame of that animation',
    target: 1,
    rounds: { warmUp: 2, counted: 7 },
    prepare: (tab, side) => mount(tab, side).then(() => shuffle(tab, side)),
    run: ({ page }) => page.evaluate((frames) => stage.wait(frames), FRAMES),
    steps: FRAMES,
  },
]);
