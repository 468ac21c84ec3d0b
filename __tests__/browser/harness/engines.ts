import { openChromium } from './chromium';
import type { Session } from './driver';
import { openFirefox } from './firefox';
import type { Defer } from './programs';
import { StoryPage } from './story-page';
import { storyUrl, switchStory, waitForStory, type StoryChoices } from './storybook';
import { openWebKit } from './webkit';

export interface Engine {
  readonly name: 'chromium' | 'firefox' | 'webkit';
  /** Those at which the geometry is checked. */
  readonly densities: readonly number[];
  open(defer: Defer, density: number): Promise<Session>;
}

const KNOWN: readonly Engine[] = [
  { name: 'chromium', densities: [1, 2, 1.5], open: openChromium },
  { name: 'firefox', densities: [1, 1.5], open: openFirefox },
  // GTK scales by whole numbers only.
  { name: 'webkit', densities: [1, 2], open: openWebKit },
];

/** The engines that the variable ENGINES lists, as in `ENGINES=firefox,webkit`. Default: Chromium. */
export const ENGINES = (process.env.ENGINES || 'chromium').split(',').map((name) => {
  const engine = KNOWN.find((each) => each.name === name);
  if (!engine)
    throw new Error(`ENGINES has "${name}". Choose from ${KNOWN.map((each) => each.name).join(', ')}.`);
  return engine;
});

export interface Visitor {
  /** Loads a story afresh: nothing has the focus, and nothing is scrolled or selected. */
  open(id: string): Promise<StoryPage>;
  /** Quicker than `open`, for tests that only look. Each story must be visited only once. */
  tour(id: string): Promise<StoryPage>;
}

/**
 * Gives a `describe` one page in an engine. A test fails if the page logs an error or a warning, or throws.
 */
export function visitorFor(engine: Engine, options: StoryChoices & { density?: number } = {}): Visitor {
  const deferred: (() => unknown)[] = [];
  let session: Session;
  let page: StoryPage | undefined;

  beforeAll(async () => {
    session = await engine.open((step) => deferred.unshift(step), options.density ?? 1);
  });
  afterEach(async () => expect((await page?.finish()) ?? []).toEqual([]));
  afterAll(async () => {
    for (const step of deferred) await Promise.allSettled([step()]);
  });

  async function open(id: string): Promise<StoryPage> {
    const { driver } = session;
    page = undefined;
    await driver.goto(storyUrl(id, options));
    const loading = await StoryPage.watch(session);
    await waitForStory(driver, id, options);
    return (page = loading);
  }

  async function tour(id: string): Promise<StoryPage> {
    if (!page) return open(id);
    await switchStory(page.driver, id, options);
    return page;
  }

  return { open, tour };
}

/** Declares the same tests for each engine. */
export function inEachEngine(declare: (open: Visitor['open'], engine: Engine['name']) => void): void {
  describe.each(ENGINES)('in $name', (engine) => declare(visitorFor(engine).open, engine.name));
}
