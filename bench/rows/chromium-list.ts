import { compareInChromium, mount, type Tab } from '../harness/browser';

const FRAMES = 60;
const FRAMES_A_SECOND = 60;

/** Pixels a frame. */
const WHEEL_DELTA = 300;

/** Real wheel input, an event a frame as from a trackpad. The peers scroll natively, and we pay for our hit test. */
async function scrollFast({ page, session }: Tab): Promise<void> {
  await session.send('Input.synthesizeScrollGesture', {
    gestureSourceType: 'mouse',
    x: 500,
    y: 400,
    yDistance: -WHEEL_DELTA * FRAMES,
    speed: WHEEL_DELTA * FRAMES_A_SECOND,
  });
  await page.evaluate(() => stage.wait(2));
}

await compareInChromium('pages/list.tsx', [
  {
    name: 'chromium-list-mount',
    title: 'Mount 100,000 rows of unequal height, until they fill the viewport',
    target: 1,
    rounds: { warmUp: 20, counted: 31 },
    run: mount,
  },
  {
    name: 'chromium-list-jump',
    title: 'Jump to the end, until the last row is in place',
    target: 1,
    rounds: { warmUp: 10, counted: 21 },
    prepare: mount,
    run: ({ page }, side) => page.evaluate((name) => stage.jumpToEnd(name), side),
  },
  {
    name: 'chromium-list-scroll',
    title: `One frame of scrolling by wheel at ${WHEEL_DELTA} px a frame`,
    target: 1,
    rounds: { warmUp: 2, counted: 7 },
    prepare: mount,
    run: scrollFast,
    steps: FRAMES,
  },
]);
