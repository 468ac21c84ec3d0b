import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { CDPSession, Page } from 'playwright-core';
import { launchChromium } from '../../__tests__/browser/harness/chromium';
import { WINDOW } from '../scenes/boxes';
import { bundle } from './bundle';
import { assertSameGeometry } from './geometry';
import { PROFILE_FOLDER, PROFILING, SAMPLING_INTERVAL, saveProfile } from './profile';
import { ms, OURS, print, printComparison } from './report';
import { medians, type Rounds } from './sample';
import { stepTimes } from './trace';

/** Requests to it are answered from memory, and never leave the browser. */
const ORIGIN = 'http://localhost';

/** Frames in which the work that a side put off gets done before the next measurement. */
const QUIET_FRAMES = 3;

const PROFILED_RUNS = 5;

export interface Tab {
  readonly page: Page;
  readonly session: CDPSession;
}

/** Something that every side of a page does. */
export interface Work {
  /** Names its profile. */
  readonly name: string;
  readonly title: string;
  readonly target?: number;
  readonly rounds: Rounds;
  /** Runs on an empty page, and is not timed. */
  prepare?(tab: Tab, side: string): Promise<void>;
  run(tab: Tab, side: string): Promise<void>;
  /** The time is divided by this. Default: 1. */
  readonly steps?: number;
}

export function mount({ page }: Tab, side: string): Promise<void> {
  return page.evaluate((name) => stage.mount(name), side);
}

/** Waits until the browser has taken up what lay far out of view, and until every animation has ended. */
export async function settle(tab: Tab): Promise<void> {
  await tab.page.waitForFunction(() => !document.querySelector('[style*="content-visibility: auto"]'), null, {
    polling: 200,
  });
  await tab.page.evaluate(() => stage.stillness());
  await rest(tab);
}

function rest({ page }: Tab): Promise<void> {
  return page.evaluate((frames) => stage.wait(frames), QUIET_FRAMES);
}

/** The main thread's milliseconds so far, in all of its tasks but those that drive the page. */
async function busyTime({ page, session }: Tab): Promise<number> {
  const { metrics } = await session.send('Performance.getMetrics');
  const read = (name: string) => 1000 * (metrics.find((metric) => metric.name === name)?.value ?? NaN);
  return read('TaskDuration') - read('DevToolsCommandDuration') - (await page.evaluate(() => stage.checking));
}

async function prepare(tab: Tab, work: Work, side: string): Promise<void> {
  await tab.page.evaluate(() => stage.unmount());
  await work.prepare?.(tab, side);
  await rest(tab);
}

/** Leaves the result on the page. */
async function measure(tab: Tab, work: Work, side: string): Promise<number> {
  await prepare(tab, work, side);
  const before = await busyTime(tab);
  await work.run(tab, side);
  return ((await busyTime(tab)) - before) / (work.steps ?? 1);
}

async function checkGeometry(tab: Tab, work: Work, sides: readonly string[]): Promise<void> {
  const shapesOf = async (side: string) => {
    await measure(tab, work, side);
    await settle(tab);
    return tab.page.evaluate(() => stage.shapes());
  };
  const ours = await shapesOf(OURS);
  for (const peer of sides.filter((side) => side !== OURS))
    assertSameGeometry(peer, ours, await shapesOf(peer));
}

/** A profile covers whole runs, so it also holds their preparation and their unmounting. */
async function profile(tab: Tab, work: Work, sides: readonly string[]): Promise<void> {
  for (const side of sides) {
    await prepare(tab, work, side);
    const steps = await stepTimes(tab.page, () => work.run(tab, side));
    const parts = steps.map(([step, time]) => `${step} ${ms(time / (work.steps ?? 1))}`);
    print(`One traced run of ${side}: ${parts.join(', ')}`);
  }
  await tab.page.evaluate(() => stage.unmount());
  await tab.session.send('Profiler.enable');
  await tab.session.send('Profiler.setSamplingInterval', { interval: SAMPLING_INTERVAL });
  await tab.session.send('Profiler.start');
  for (let run = 0; run < PROFILED_RUNS; run++) await measure(tab, work, OURS);
  saveProfile(work.name, (await tab.session.send('Profiler.stop')).profile);
}

async function serve(page: Page, path: string): Promise<void> {
  const chunks = await bundle(path);
  await page.route(`${ORIGIN}/**`, (route) => {
    const chunk = chunks.find(({ fileName }) => route.request().url() === `${ORIGIN}/${fileName}`);
    const html = `<!doctype html><body><script type="module" src="/${chunks[0]?.fileName}"></script>`;
    return route.fulfill(
      chunk ? { contentType: 'text/javascript', body: chunk.code } : { contentType: 'text/html', body: html },
    );
  });
  await page.goto(ORIGIN);
  // A profile's line numbers are those of the bundle.
  if (PROFILING && chunks[0]) writeFileSync(join(PROFILE_FOLDER, chunks[0].fileName), chunks[0].code);
}

/** Opens a page of `bench/pages` in Chromium, and compares the main-thread time of its sides in each work. */
export async function compareInChromium(path: string, works: readonly Work[]): Promise<void> {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ viewport: WINDOW });
    const errors: Error[] = [];
    page.on('pageerror', (error) => errors.push(error));
    await serve(page, path);
    const tab = { page, session: await page.context().newCDPSession(page) };
    // Elapsed time would also count the waits for the rasteriser, which has no GPU here and takes the same cores.
    await tab.session.send('Performance.enable', { timeDomain: 'threadTicks' });
    const sides = await page.evaluate(() => stage.open());
    print(`Chromium ${browser.version()}, CPU time of the main thread`);

    for (const work of works) {
      await checkGeometry(tab, work, sides);
      const timers = sides.map((side) => [side, () => measure(tab, work, side)] as const);
      const times = await medians(Object.fromEntries(timers), work.rounds);
      if (errors.length > 0) throw new AggregateError(errors, 'The page threw.');
      printComparison(work.title, times, work.target);
      if (PROFILING) await profile(tab, work, sides);
    }
  } finally {
    await browser.close();
  }
}
