import type { Browser, Page, ViewportSize } from 'playwright-core';
import { launchChromium } from './chromium';
import { storyUrl, switchStory, waitForStory, type StoryChoices } from './storybook';

export interface StoryOptions extends StoryChoices {
  /** Physical pixels per CSS pixel. Default 1. */
  density?: number;
  /** In CSS pixels. Default 1280 × 900. */
  viewport?: ViewportSize;
  hasTouch?: boolean;
  reducedMotion?: boolean;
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

async function load(page: Page, id: string, options: StoryOptions): Promise<void> {
  await page.goto(storyUrl(id, options));
  await waitForStory(page, id, options);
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
      await switchStory(story.page, id, options);
    } else {
      story = await newPage(options);
      tourPages.add(story.page);
      await load(story.page, id, options);
    }
    return story;
  };
}
