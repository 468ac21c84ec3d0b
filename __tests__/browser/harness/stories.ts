import type { Browser, Page, ViewportSize } from 'playwright-core';
import { launchChromium } from './chromium';

export interface StoryOptions {
  /** Physical pixels per CSS pixel. Default 1. */
  density?: number;
  /** In CSS pixels. Default 1280 × 900. */
  viewport?: ViewportSize;
  hasTouch?: boolean;
  reducedMotion?: boolean;
  /** Choices in the toolbar, such as `{ dir: 'Rtl' }`. */
  globals?: Record<string, string>;
  /** Default `'story'`. */
  viewMode?: 'story' | 'docs';
}

export interface OpenStory {
  page: Page;
  /** Console errors and warnings, and uncaught exceptions, so far. It grows for as long as the page is open. */
  errors: readonly string[];
}

let browser: Browser | undefined;
const tourPages = new Set<Page>();

afterEach(() => {
  const pages = browser?.contexts().flatMap((context) => context.pages()) ?? [];
  return Promise.all(pages.filter((page) => !tourPages.has(page)).map((page) => page.close()));
});
afterAll(() => browser?.close());

function collectErrors(page: Page): string[] {
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => {
    if (message.type() === 'error' || message.type() === 'warning') errors.push(message.text());
  });
  return errors;
}

/** Throws what Storybook shows in place of a story that is unknown or fails to render. */
async function waitForStory(page: Page, id: string, viewMode = 'story'): Promise<void> {
  const failure = page.locator('.sb-show-errordisplay #error-message');
  const root = viewMode === 'docs' ? '#storybook-docs' : '#storybook-root';
  await page.locator(`.sb-show-main ${root} > *`).or(failure).first().waitFor({ state: 'attached' });
  if (await failure.count()) throw new Error(`Story "${id}" did not render: ${await failure.textContent()}`);

  // The default font is fetched once a Surface has mounted, which `document.fonts.ready` does not wait for.
  await page.waitForFunction(
    () =>
      (!document.querySelector('[data-ark]') ||
        Array.from(document.fonts as unknown as Iterable<FontFace>).some(({ family }) =>
          family.includes('react-arkui'),
        )) &&
      Array.from(document.images).every((image) => image.complete),
  );
  await page.evaluate(() => new Promise(requestAnimationFrame));
}

async function newPage(options: StoryOptions): Promise<{ page: Page; errors: string[] }> {
  const { density = 1, viewport = { width: 1280, height: 900 }, hasTouch, reducedMotion } = options;
  browser ??= await launchChromium();
  const page = await browser.newPage({
    viewport,
    hasTouch,
    deviceScaleFactor: density,
    reducedMotion: reducedMotion ? 'reduce' : 'no-preference',
  });
  return { page, errors: collectErrors(page) };
}

async function load(
  page: Page,
  id: string,
  { viewMode = 'story', globals = {} }: StoryOptions,
): Promise<void> {
  const chosen = Object.entries(globals)
    .map((pair) => pair.join(':'))
    .join(';');
  const query = new URLSearchParams({ id, viewMode, globals: chosen });
  await page.goto(new URL(`iframe.html?${query}`, process.env.STORYBOOK_URL).href);
  await waitForStory(page, id, viewMode);
}

/** Sends an event on Storybook's channel, as its manager does, and waits for the story to render again. */
export function tellStorybook(page: Page, event: string, payload: object): Promise<void> {
  return page.evaluate(
    ([event, payload]) =>
      new Promise<void>((resolve) => {
        const channel = (window as any).__STORYBOOK_ADDONS_CHANNEL__;
        for (const end of [
          'storyRendered',
          'docsRendered',
          'storyMissing',
          'storyErrored',
          'storyThrewException',
        ])
          channel.once(end, () => resolve());
        channel.emit(event, payload);
      }),
    [event, payload] as const,
  );
}

/** Opens a story in a page of its own, rendered and with its fonts loaded. It closes when the test ends. */
export async function openStory(id: string, options: StoryOptions = {}): Promise<OpenStory> {
  const story = await newPage(options);
  await load(story.page, id, options);
  return story;
}

/**
 * Returns a function that opens one story after another in the same page, which is many times quicker than
 * `openStory`. Call it in a `describe`, at whose end the page closes. Each story must be opened only once.
 */
export function tour(options: StoryOptions = {}): (id: string) => Promise<OpenStory> {
  let story: Awaited<ReturnType<typeof newPage>> | undefined;
  afterAll(() => story?.page.close());

  return async (id) => {
    if (story) {
      story.errors.length = 0;
      await tellStorybook(story.page, 'setCurrentStory', {
        storyId: id,
        viewMode: options.viewMode ?? 'story',
      });
      await waitForStory(story.page, id, options.viewMode);
    } else {
      story = await newPage(options);
      tourPages.add(story.page);
      await load(story.page, id, options);
    }
    return story;
  };
}
