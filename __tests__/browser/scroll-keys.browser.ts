import { byId } from './harness';
import { ScrollPage } from './scroll-input';

// The viewport is 500 high, and holds 20 cards of 100, each with a gap of 4 above and below.

test('arrows, page keys, Space, Home and End scroll the focused Scroll and not the page', async () => {
  const story = await ScrollPage.open('controller--input');
  await story.lengthenPage();
  await story.page.keyboard.press('Tab');
  const offsets: number[] = [];
  for (const key of ['ArrowDown', 'PageDown', 'Space', 'ArrowUp', 'Shift+Space', 'End', 'PageUp', 'Home']) {
    await story.page.keyboard.press(key);
    offsets.push(await story.offset());
  }
  expect(offsets).toEqual([40, 540, 1040, 1000, 500, 1500, 1000, 0]);
  expect(await story.nativeOffsets()).toEqual([]);
});

test('Tab scrolls a card into view, and the page stays', async () => {
  const story = await ScrollPage.open('controller--input');
  await story.lengthenPage();
  await byId(story.page, 'card-4').focus();
  for (let card = 5; card <= 11; card++) await story.page.keyboard.press('Tab');
  expect(await story.offset()).toBe(1196 - 500);
  for (let card = 10; card >= 3; card--) await story.page.keyboard.press('Shift+Tab');
  expect(await story.offset()).toBe(304);
  expect(await story.nativeOffsets()).toEqual([]);
});

test('coming back to the window does not scroll to the focused card', async () => {
  const story = await ScrollPage.open('controller--input');
  const card = byId(story.page, 'card-0');
  await card.focus();
  await story.page.keyboard.press('End');
  // A window that loses the focus sends these events, and keeps its active element.
  await card.dispatchEvent('focusout');
  await card.dispatchEvent('focusin');
  expect(await story.offset()).toBe(1500);
});
