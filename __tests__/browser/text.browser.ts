import type { Page } from 'playwright-core';
import { byId, eventually, openStory, tellStorybook } from './harness';
import { readPainted } from './harness/painted';

const words = (text: string | null) => text!.trim().replace(/\s+/g, ' ');
const selection = async (page: Page) => words(await page.evaluate(() => String(getSelection())));

test('the mouse selects text across its lines', async () => {
  const { page } = await openStory('components-text--playground');
  const { x, y, width, height } = (await byId(page, 'prose').boundingBox())!;
  await page.mouse.move(x + 1, y + 5);
  await page.mouse.down();
  await page.mouse.move(x + width - 1, y + height - 5, { steps: 5 });
  await page.mouse.up();

  expect(await selection(page)).toBe(
    'The path follows the river through a pine wood, climbs to the ridge and turns east. On a clear day the lake shows far below.',
  );
});

test('text inside a scrolling container can be selected too', async () => {
  const { page } = await openStory('layout-responsive-page--responsive-page');
  await page.getByText('Gather').dblclick();
  expect(await selection(page)).toBe('Gather');
});

test('wrapped text with Spans still reads as its words', async () => {
  const { page } = await openStory('components-span--playground');
  expect(words(await page.locator('[data-ark=Text]').textContent())).toBe(
    'A Span gives part of a paragraph a style of its own and wraps along with the rest, on the same baseline.',
  );
});

test('a selection outlives a layout that leaves the lines as they were', async () => {
  const { page } = await openStory('components-span--link');
  const text = page.locator('[data-ark=Text]');
  await text.dblclick({ position: { x: 10, y: 8 } });
  expect(await selection(page)).toBe('Ferns');

  await tellStorybook(page, 'updateGlobals', { globals: { device: 'tablet' } });
  await eventually(async () =>
    expect((await page.locator('[data-ark=Column]').boundingBox())!.width).toBe(1024),
  );
  expect(await selection(page)).toBe('Ferns');
});

test.each(['components-text--playground', 'components-span--playground', 'components-button--playground'])(
  'the styles of the page around it do not reach %s',
  async (id) => {
    const { page } = await openStory(id);
    const before = await readPainted(page);
    await page.addStyleTag({
      content: `
        * { box-sizing: border-box; font-family: monospace }
        body { letter-spacing: 2px; line-height: 3; text-transform: uppercase; word-spacing: 1em }
        button { margin: 8px; padding: 20px; border: 4px solid; font-size: 40px }`,
    });
    expect(await readPainted(page)).toEqual(before);
  },
);

test.each(['* { direction: rtl }', '* { margin: 0 auto }', 'div::before { content: " "; display: table }'])(
  "a page's rule %s moves no component",
  async (content) => {
    const { page } = await openStory('showcase--desktop');
    const rects = async () => (await readPainted(page)).map(({ rect }) => rect);
    const before = await rects();
    await page.addStyleTag({ content });
    expect(await rects()).toEqual(before);
  },
);
