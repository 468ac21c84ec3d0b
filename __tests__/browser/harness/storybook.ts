import type { Driver } from './driver';
import { eventually } from './eventually';

export interface StoryChoices {
  /** Choices in the toolbar, such as `{ dir: 'Rtl' }`. */
  globals?: Record<string, string>;
  /** Default `'story'`. */
  viewMode?: 'story' | 'docs';
}

/** What Storybook shows in place of the story, if anything, once there is nothing more to wait for. */
function readOutcome(root: string): { failure?: string } | null {
  const failure = document.querySelector('.sb-show-errordisplay #error-message');
  if (failure) return { failure: failure.textContent };
  // The default font is fetched once a Surface has mounted, which `document.fonts.ready` does not wait for.
  let hasFont = !document.querySelector('[data-ark]');
  document.fonts.forEach(({ family }) => (hasFont ||= family.includes('react-arkui')));
  const hasPictures = Array.from(document.images).every((image) => image.complete);
  return document.querySelector(`.sb-show-main ${root} > *`) && hasFont && hasPictures ? {} : null;
}

/** Throws what Storybook shows in place of a story that is unknown or fails to render. */
export async function waitForStory(driver: Driver, id: string, { viewMode }: StoryChoices): Promise<void> {
  const { failure } = await eventually(async () => {
    const outcome = await driver.evaluate(readOutcome, `#storybook-${viewMode === 'docs' ? 'docs' : 'root'}`);
    if (!outcome) throw new Error(`Story "${id}", its font or its pictures did not load.`);
    return outcome;
  });
  if (failure != null) throw new Error(`Story "${id}" did not render: ${failure}`);
  // A browser aims wheels and fingers by what it has painted, and the first callback comes before that paint.
  await driver.evaluate(
    () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
  );
}

export function storyUrl(id: string, { viewMode = 'story', globals = {} }: StoryChoices): string {
  const chosen = Object.entries(globals)
    .map((pair) => pair.join(':'))
    .join(';');
  const query = new URLSearchParams({ id, viewMode, globals: chosen });
  return new URL(`iframe.html?${query}`, process.env.STORYBOOK_URL).href;
}

/** Sends an event on Storybook's channel, as its manager does, and waits for the story to render again. */
export function tellStorybook(driver: Driver, event: string, payload: object): Promise<void> {
  return driver.evaluate(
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

/** Shows another story in a page that has one, which is many times quicker than loading the page again. */
export async function switchStory(driver: Driver, id: string, choices: StoryChoices): Promise<void> {
  await tellStorybook(driver, 'setCurrentStory', { storyId: id, viewMode: choices.viewMode ?? 'story' });
  await waitForStory(driver, id, choices);
}
