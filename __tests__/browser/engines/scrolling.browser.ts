import { inEachEngine } from '../harness/engines';
import type { StoryPage } from '../harness/story-page';

// The viewport is 500 high, and holds 20 cards of 100, each with a gap of 4 above and below.

async function scrollsTo(page: StoryPage, offset: number): Promise<void> {
  const { rect } = await page.find({ id: 'scroll' });
  await page.shows({ id: 'content' }, { rect: { y: rect.y - offset } });
  await page.shows('html', { rect: { y: 0 } });
}

inEachEngine((open) => {
  /** Opens a story on a page that is long enough to scroll too. */
  async function openOnLongPage(story: string): Promise<StoryPage> {
    const page = await open(`scrolling-${story}`);
    await page.driver.evaluate(() => document.body.style.setProperty('min-height', '4000px', 'important'));
    return page;
  }

  test('the wheel scrolls a Scroll by its own distance, and not the page', async () => {
    const page = await openOnLongPage('controller--input');
    await page.moveTo({ id: 'scroll' });
    await page.wheel({ y: 240 });
    await scrollsTo(page, 240);
    await page.wheel({ y: -80 });
    await scrollsTo(page, 160);
  });

  test('the wheel moves a free Scroll along both axes', async () => {
    const page = await open('scrolling-controller--free');
    const { x, y } = (await page.find({ id: 'content' })).rect;
    await page.moveTo({ id: 'scroll' });
    await page.wheel({ x: 120, y: 80 });
    await page.shows({ id: 'content' }, { rect: { x: x - 120, y: y - 80 } });
  });

  test('a wheel that the Surface cannot use scrolls the page', async () => {
    const page = await openOnLongPage('snapping--paging');
    await page.moveTo({ id: 'scroll' });
    await page.wheel({ y: 120 });
    await page.shows('html', { rect: { y: -120 } });
  });

  test('a click lands on the card that was scrolled under the mouse', async () => {
    const page = await open('scrolling-controller--input');
    await page.moveTo({ id: 'card-2' });
    await page.wheel({ y: 400 });
    await scrollsTo(page, 400);
    await page.click({ id: 'card-6' });
    await page.shows({ text: 'onClick(6)' });
  });

  test('arrows, page keys, Space, Home and End scroll the focused Scroll and not the page', async () => {
    const page = await openOnLongPage('controller--input');
    await page.press('Tab');
    for (const [key, offset] of Object.entries({
      ArrowDown: 40,
      PageDown: 540,
      Space: 1040,
      ArrowUp: 1000,
      'Shift+Space': 500,
      End: 1500,
      PageUp: 1000,
      Home: 0,
    })) {
      await page.press(key);
      await scrollsTo(page, offset);
    }
  });

  test('Tab and Shift+Tab bring a card into view, and the page stays', async () => {
    const page = await openOnLongPage('controller--input');
    await page.click({ id: 'card-4' });
    for (let card = 5; card <= 11; card++) await page.press('Tab');
    await page.shows({ id: 'card-11' }, { focused: true });
    await scrollsTo(page, 1196 - 500);
    for (let card = 10; card >= 3; card--) await page.press('Shift+Tab');
    await page.shows({ id: 'card-3' }, { focused: true });
    await scrollsTo(page, 304);
  });

  test("the mouse drags a Scroll's own thumb, even outside the Surface, and selects no text", async () => {
    const page = await open('scrolling-scroll-bars--built-in');
    await page.grab('[data-part=scroll-bar]');
    await page.moveBy({ x: 300, y: 100 });
    await page.release();
    // A thumb in proportion is 125 long.
    await scrollsTo(page, (100 * 1500) / (500 - 125));
    expect(await page.selection()).toBe('');
  });

  test('the mouse drags the thumb of a <ScrollBar>', async () => {
    const page = await open('scrolling-scroll-bars--separate');
    await page.grab({ id: 'thumb' });
    await page.moveBy({ y: 200 });
    await page.release();
    await scrollsTo(page, (200 * 1500) / (500 - 100));
  });

  test('the thumb reaches the last of a million rows, which is painted in its place', async () => {
    const page = await open('collections-million-rows--million-rows');
    await page.grab('[data-part=scroll-bar]');
    await page.moveBy({ y: 780 });
    await page.release();
    await page.shows({ id: 'row-1000000' }, { rect: { x: 0, y: 780 - 50, width: 360, height: 50 } });
  });
});
