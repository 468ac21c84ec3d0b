import type { Page } from 'playwright-core';
import { byId, eventually, openStory, rectOf } from './harness';

async function expectAt(page: Page, heading: string, hash: string): Promise<void> {
  await eventually(async () =>
    expect([await page.getByRole('heading').allTextContents(), new URL(page.url()).hash]).toEqual([
      [heading],
      hash,
    ]),
  );
}

describe('with history', () => {
  async function openMap() {
    const { page, errors } = await openStory('components-navigation--history');
    await page.getByText('Trail 2').click();
    await page.getByText('Show the map').click();
    await expectAt(page, 'Map 2', '#/Trail=2/Map=2');
    return { page, errors };
  }

  test('Back and Forward follow the stack, and the app’s own back button takes an entry off', async () => {
    const { page, errors } = await openMap();
    await page.goBack();
    await expectAt(page, 'Trail 2', '#/Trail=2');
    await page.goForward();
    await expectAt(page, 'Map 2', '#/Trail=2/Map=2');
    await page.getByRole('button', { name: 'Back' }).click();
    await expectAt(page, 'Trail 2', '#/Trail=2');
    await page.goBack();
    await expectAt(page, 'Trails', '');
    expect(errors).toEqual([]);
  });

  test('a reload brings the pages back, and a typed address opens others', async () => {
    const { page } = await openMap();
    await page.reload();
    await expectAt(page, 'Map 2', '#/Trail=2/Map=2');
    await page.evaluate(() => (location.hash = '#/Trail=5/Map=%7Bbroken'));
    await expectAt(page, 'Trail 5', '#/Trail=5');
    await page.goBack();
    await expectAt(page, 'Trails', '');
  });
});

test('the mouse drags the divider of a split Navigation', async () => {
  const { page } = await openStory('components-navigation--split');
  const { x, y } = (await page.getByRole('separator').boundingBox())!;
  await page.mouse.move(x + 4, y + 200);
  await page.mouse.down();
  await page.mouse.move(x + 44, y + 200, { steps: 4 });
  await page.mouse.up();
  await page.getByText('Trail 2').click();
  await byId(page, 'Trail').waitFor();
  expect(await rectOf(byId(page, 'Trail'))).toMatchObject({ x: 281, width: 479 });
});
