import type { Page } from 'playwright-core';
import { findAccessibilityFaults, openStory } from './harness';

const component = (page: Page, id: string) => page.locator(`[data-id="${id}"]`);
const part = (page: Page, name: string) => page.locator(`[data-inspector="${name}"]`);
const boxOf = async (page: Page, id: string) => (await component(page, id).boundingBox())!;

/** Points at a component's corner until the overlay, which loads by itself, has named the one that is expected. */
async function inspect(page: Page, id: string, named = id): Promise<void> {
  const panel = part(page, 'panel')
    .locator('div')
    .first()
    .filter({ hasText: `id="${named}"` });
  for (let step = 0; step < 100 && (await panel.count()) === 0; step++) {
    await component(page, id).hover({ position: { x: 8 + (step % 2), y: 8 } });
    await page.waitForTimeout(50);
  }
  expect(await panel.count()).toBe(1);
}

const overlayRequests = (page: Page) =>
  page.evaluate(
    () => performance.getEntriesByType('resource').filter(({ name }) => name.includes('overlay')).length,
  );

test.each([1, 2])('marks the margin, border, padding and content at density %d', async (density) => {
  const { page, errors } = await openStory('tools-inspector--overlay', { density });
  await inspect(page, 'note');
  const { x, y, width, height } = await boxOf(page, 'note');
  for (const [name, by] of Object.entries({ margin: -12, border: 0, padding: 2, content: 18 })) {
    const expected = { x: x + by, y: y + by, width: width - 2 * by, height: height - 2 * by };
    expect(await part(page, name).boundingBox()).toEqual(expected);
  }
  expect(await part(page, 'panel').textContent()).toContain(
    '100% is 448, the inner width of <Column id="page">',
  );
  expect(await findAccessibilityFaults(page)).toEqual([]);
  expect(errors).toEqual([]);
});

test('outlines the tracks of a Grid and the columns of a GridRow', async () => {
  const { page } = await openStory('tools-inspector--overlay');
  await inspect(page, 'Chives');
  const [grid, item] = [await boxOf(page, 'beds'), await boxOf(page, 'Chives')];
  expect(await part(page, 'track').count()).toBe(3 + 2);
  expect(await part(page, 'track').nth(1).boundingBox()).toEqual({ ...item, height: grid.height });
  await inspect(page, 'Summer');
  expect(await part(page, 'track').count()).toBe(12);
});

test('Alt picks the container', async () => {
  const { page } = await openStory('tools-inspector--overlay');
  await page.keyboard.down('Alt');
  await inspect(page, 'title', 'header');
});

test('keeps the panel in view, takes no input, and goes when the pointer leaves', async () => {
  const viewport = { width: 540, height: 480 };
  const { page } = await openStory('tools-inspector--overlay', { viewport });
  await inspect(page, 'Autumn');
  const { x, y, width, height } = (await part(page, 'panel').boundingBox())!;
  expect(Math.min(x, y, viewport.width - x - width, viewport.height - y - height)).toBeGreaterThanOrEqual(0);
  const reachesApp = ([left, top]: number[]) =>
    !document.elementFromPoint(left!, top!)?.closest('[data-inspector]');
  const target = await boxOf(page, 'Autumn');
  expect(await page.evaluate(reachesApp, [x + 20, y + 20])).toBe(true);
  expect(await page.evaluate(reachesApp, [target.x + 20, target.y + 20])).toBe(true);
  await page.mouse.move(viewport.width - 1, viewport.height - 1);
  expect(await part(page, 'layer').count()).toBe(0);
});

test('its code is fetched only where it is on', async () => {
  const { page: off } = await openStory('tools-inspector--off');
  await component(off, 'note').hover();
  expect([await overlayRequests(off), await part(off, 'layer').count()]).toEqual([0, 0]);
  const { page: on } = await openStory('tools-inspector--overlay');
  await inspect(on, 'note');
  expect(await overlayRequests(on)).toBeGreaterThan(0);
});
