import { eventually, openStory, rectOf, tellStorybook } from './harness';

test('the toolbar switches the device and the direction', async () => {
  const { page } = await openStory('components-row--playground');
  const first = page.getByText('1', { exact: true });
  expect((await rectOf(first)).x).toBe(16);

  await tellStorybook(page, 'updateGlobals', { globals: { device: 'tablet', dir: 'Rtl' } });
  await eventually(async () => expect((await rectOf(first)).x).toBe(1024 - 16 - 72));
});

test('the toolbar switches the density', async () => {
  const { page } = await openStory('layout-box--pixel-rounding');
  const box = page.locator('[data-ark=Row]').first();
  // 301.2 px from 0.4 px: its edges round to 0 and 302.
  expect((await rectOf(box)).width).toBe(302);

  await tellStorybook(page, 'updateGlobals', { globals: { density: 'x2' } });
  await eventually(async () => expect((await rectOf(box)).width).toBe(151));
});

test('the showcase follows its window from desktop to phone, and keeps its state', async () => {
  const { page, errors } = await openStory('showcase--app');
  const saved = page.getByRole('button', { name: 'Saved' });
  const card = page.getByText('Slate Pass');
  expect((await rectOf(saved)).y).toBeLessThan(300);
  await page.getByRole('button', { name: 'Save Slate Pass' }).click();
  await saved.click();
  await page.getByText('Larch Valley').waitFor({ state: 'detached' });

  await page.setViewportSize({ width: 400, height: 800 });
  await eventually(async () => expect((await rectOf(saved)).y).toBeGreaterThan(700));
  const { x, width } = await rectOf(card);
  expect(x + width).toBeLessThan(400);
  expect(errors).toEqual([]);
});
