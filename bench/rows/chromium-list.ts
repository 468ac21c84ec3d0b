import { compareInChromium, mount, type Tab } from '../harness/browser';

const WHEEL_STEPS = 40;

/** Pixels a frame, which is 18,000 a second. */
const WHEEL_DELTA = 300;

/** Real wheel input: the peers scroll natively, and we pay for our hit test. Each event waits for a frame. */
async function scrollFast({ page, session }: Tab): Promise<void> {
  for (let step = 0; step < WHEEL_STEPS; step++) {
    await session.send('Input.dispatchMouseEvent', {
      type: 'mouseWheel',
      x: 500,
      y: 400,
      deltaX: 0,
      deltaY: WHEEL_DELTA,
    });
  }
  await page.evaluate(() => stage.wait(2));
}

await compareInChromium('pages/list.tsx', [
  {
    name: 'chromium-list-mount',
    title: 'Mount 100,000 rows of unequal height, until they fill the viewport',
    target: 1,
    rounds: { warmUp: 2, counted: 11 },
    run: mount,
  },
  {
    name: 'chromium-list-jump',
    title: 'Jump to the end, until the last row is in place',
    target: 1,
    rounds: { warmUp: 1, counted: 9 },
    prepare: mount,
    run: ({ page }, side) => page.evaluate((name) => stage.jumpToEnd(name), side),
  },
  {
    name: 'chromium-list-scroll',
    title: `One frame of scrolling by wheel at ${WHEEL_DELTA} px a frame`,
    target: 1,
    rounds: { warmUp: 0, counted: 3 },
    prepare: mount,
    run: scrollFast,
    steps: WHEEL_STEPS,
  },
]);
