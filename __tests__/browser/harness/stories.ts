import type { Browser, Page, ViewportSize } from 'playwright-core';
import { launchChromium } from './chromium';

export interface StoryOptions {
  /** Physical pixels per CSS pixel. Default 1. */
  density?: number;
  /** In CSS pixels. Default 1280 × 900. */
  viewport?: ViewportSize;
  hasTouch?: boolean;
  reducedMotion?: boolean;
}

export interface OpenStory {
  page: Page;
  /** Console errors and uncaught exceptions so far. It grows for as long as the page is open. */
  errors: readonly string[];
}

let browser: Browser | undefined;

afterEach(() => Promise.all(browser?.contexts().map((context) => context.close()) ?? []));
afterAll(() => browser?.close());

function storybookUrl(path: string): string {
  return new URL(path, process.env.STORYBOOK_URL).href;
}

function collectErrors(page: Page): string[] {
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => {
    if (message.type() === 'error') errors.push(message.text());
  });
  return errors;
}

/** Throws what Storybook shows in place of a story that is unknown or fails to render. */
async function waitForStory(page: Page, id: string): Promise<void> {
  const failure = page.locator('.sb-show-errordisplay #error-message');
  await page.locator('.sb-show-main #storybook-root > *').or(failure).first().waitFor({ state: 'attached' });
  if (await failure.count()) throw new Error(`Story "${id}" did not render: ${await failure.textContent()}`);

  await page.evaluate(async () => {
    await document.fonts.ready;
    await new Promise(requestAnimationFrame);
  });
}

/** Opens a story in a page of its own, rendered and with its fonts loaded. It closes when the test ends. */
export async function openStory(id: string, options: StoryOptions = {}): Promise<OpenStory> {
  const { density = 1, viewport = { width: 1280, height: 900 }, hasTouch, reducedMotion } = options;
  browser ??= await launchChromium();
  const page = await browser.newPage({
    viewport,
    hasTouch,
    deviceScaleFactor: density,
    reducedMotion: reducedMotion ? 'reduce' : 'no-preference',
  });
  const errors = collectErrors(page);
  await page.goto(storybookUrl(`iframe.html?viewMode=story&id=${encodeURIComponent(id)}`));
  await waitForStory(page, id);
  return { page, errors };
}

/** The id of every story in the Storybook, without the docs pages. */
export async function listStories(): Promise<string[]> {
  const response = await fetch(storybookUrl('index.json'));
  const { entries } = (await response.json()) as { entries: Record<string, { id: string; type: string }> };
  return Object.values(entries)
    .filter((entry) => entry.type === 'story')
    .map((entry) => entry.id);
}
