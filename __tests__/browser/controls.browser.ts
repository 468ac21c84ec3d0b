import type { Page } from 'playwright-core';
import { byId, eventually, openStory, rectOf } from './harness';

const focused = (page: Page) => page.locator(':focus');

/** Opens a story, and moves the focus to its first control. */
async function tabInto(id: string): Promise<Page> {
  const { page } = await openStory(id);
  await page.keyboard.press('Tab');
  return page;
}

test('a Button shows its focus, and Enter and Space each click it once', async () => {
  const page = await tabInto('components-button--playground');
  expect(await focused(page).evaluate((button) => getComputedStyle(button).outlineStyle)).not.toBe('none');
  await page.keyboard.press('Enter');
  await page.getByText('Clicks: 1').waitFor();
  await page.keyboard.press('Space');
  await page.getByText('Clicks: 2').waitFor();
});

test('Space flips a Toggle', async () => {
  const page = await tabInto('components-toggle--playground');
  await page.keyboard.press('Space');
  await page.getByRole('switch', { name: 'Frost alerts', checked: true }).waitFor();
  await page.getByText('On', { exact: true }).waitFor();
});

test('a hidden TextInput keeps its text, and an unmounted one does not', async () => {
  const { page } = await openStory('layout-fewer-nodes--condition-or-visibility');
  const fields = [page.getByPlaceholder('Mounted'), page.getByPlaceholder('Hidden')];
  for (const field of fields) await field.fill('moss');
  await page.getByRole('button', { name: 'Hide' }).click();
  await page.getByRole('button', { name: 'Show' }).click();
  expect(await Promise.all(fields.map((field) => field.inputValue()))).toEqual(['', 'moss']);
});

test('a link in a Text keeps the focus when it changes that Text', async () => {
  const page = await tabInto('components-span--link');
  await page.keyboard.press('Enter');
  await page.getByRole('link', { name: 'Less' }).waitFor();
  await page.keyboard.press('Enter');
  await page.getByRole('link', { name: 'More' }).waitFor();
});

test('an Image with an onClick is a button', async () => {
  const page = await tabInto('components-image--clickable');
  await focused(page)
    .and(page.getByRole('button', { name: 'Next picture' }))
    .waitFor();
  await page.keyboard.press('Enter');
  await page.getByText('Picture 2').waitFor();
});

test('an Image takes its height from its picture, and moves what follows it', async () => {
  const { page } = await openStory('components-image--size-from-source');
  await page.getByText('Loaded 600 × 400').waitFor();
  await eventually(async () =>
    expect(await rectOf(byId(page, 'picture'))).toEqual({ x: 16, y: 16, width: 240, height: 160 }),
  );
  expect((await rectOf(byId(page, 'status'))).y).toBe(16 + 160 + 12);
});

test('the arrow keys move between tabs', async () => {
  const { page } = await openStory('components-tabs--playground');
  await page.getByRole('tab', { name: 'Spring' }).focus();
  await page.keyboard.press('ArrowRight');
  await focused(page)
    .and(page.getByRole('tab', { name: 'Summer', selected: true }))
    .waitFor();
  await eventually(async () => expect((await rectOf(page.getByText('Jobs for summer'))).x).toBe(16));
});
