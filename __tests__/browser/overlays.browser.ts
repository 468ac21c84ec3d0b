import type { Page } from 'playwright-core';
import { byId, eventually, findAccessibilityFaults, openStory, rectOf } from './harness';

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const focusedName = (page: Page) =>
  page.evaluate(() => document.activeElement?.ariaLabel ?? document.activeElement?.textContent);

async function expectAccessible(page: Page): Promise<void> {
  // Contrast is only right once the overlay has faded in.
  await eventually(async () => expect(await findAccessibilityFaults(page)).toEqual([]));
}

test('a dialog takes the focus, keeps it, and gives it back at Escape', async () => {
  const { page, errors } = await openStory('components-customdialog--playground');
  await button(page, 'Rename').click();
  await expectAccessible(page);
  const visited = [await focusedName(page)];
  for (const key of ['Tab', 'Tab', 'Tab', 'Shift+Tab', 'Escape']) {
    await page.keyboard.press(key);
    visited.push(await focusedName(page));
  }
  expect(visited).toEqual(['Name', 'Cancel', 'Save', 'Name', 'Save', 'Rename']);
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  expect(errors).toEqual([]);
});

test('a finger takes a sheet to its other detent, and then closes it', async () => {
  const { page } = await openStory('overlays-overlays--sheet', { hasTouch: true });
  const cdp = await page.context().newCDPSession(page);
  async function drag(dy: number): Promise<void> {
    const { x, y } = (await byId(page, 'stops').boundingBox())!;
    const at = (step: number) => [{ x: x + 100, y: y + 20 + (dy * step) / 4 }];
    await cdp.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: at(0) });
    for (const step of [1, 2, 3, 4])
      await cdp.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: at(step) });
    await page.waitForTimeout(150);
    await cdp.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  }
  const restsAt = (y: number) =>
    eventually(async () => expect(await rectOf(byId(page, 'sheet'))).toMatchObject({ y }));
  await button(page, 'Open').tap();
  await restsAt(600 - 260);
  await expectAccessible(page);
  await drag(-250);
  await restsAt(8);
  await drag(500);
  await byId(page, 'sheet').waitFor({ state: 'detached' });
});

test('the keyboard goes through a menu and its submenu', async () => {
  const { page } = await openStory('components-menu--playground');
  await button(page, 'Options').click();
  await expectAccessible(page);
  for (const key of ['ArrowDown', 'ArrowRight', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  await page.getByText('By length').waitFor();
  expect(await focusedName(page)).toBe('Options');
});

test('the right button opens a context menu at the pointer', async () => {
  const { page } = await openStory('overlays-overlays--context-menu');
  const card = (await byId(page, 'card').boundingBox())!;
  await byId(page, 'card').click({ button: 'right', position: { x: 40, y: 30 } });
  expect(await page.getByRole('menu').boundingBox()).toMatchObject({ x: card.x + 40, y: card.y + 30 });
  await page.getByRole('menuitem', { name: 'Move' }).click();
  await eventually(async () => expect(await byId(page, 'card').textContent()).toBe('Move'));
});

test('an alert leads to a toast, which goes by itself', async () => {
  const { page, errors } = await openStory('overlays-overlays--prompts');
  await button(page, 'Alert').click();
  await expectAccessible(page);
  await button(page, 'Delete').click();
  expect(await page.getByRole('status').textContent()).toBe('Deleted');
  await page.getByRole('status').waitFor({ state: 'detached' });
  expect(errors).toEqual([]);
});
