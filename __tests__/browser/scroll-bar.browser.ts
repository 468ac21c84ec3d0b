import { byId, rectOf } from './harness';
import { ScrollPage } from './scroll-input';

// The viewport is 500 high and the content 2000, so a thumb in proportion is 125 long.

const THUMB = '[data-part="scroll-bar"]';

test("a mouse drags a Scroll's own thumb, even outside the Surface", async () => {
  const story = await ScrollPage.open('scroll-bars--built-in');
  const thumb = story.page.locator(THUMB);
  const frame = await rectOf(byId(story.page, 'scroll'));
  const place = { x: frame.x + frame.width - 4 - 10, width: 10, height: 125 };
  expect(await rectOf(thumb)).toEqual({ ...place, y: frame.y });
  expect(await thumb.evaluate((element) => getComputedStyle(element).backgroundColor)).toBe(
    'rgb(10, 79, 214)',
  );

  const { x, y } = (await thumb.boundingBox())!;
  await story.mouseDrag({ x: x + 5, y: y + 20 }, { x: 300, y: 100 });
  expect(await story.rest()).toBe((100 * 1500) / (500 - 125));
  expect(await rectOf(thumb)).toEqual({ ...place, y: frame.y + 100 });
  expect(await story.page.evaluate(() => String(getSelection()))).toBe('');
});

test('an automatic bar fades out, and comes back wider under the mouse', async () => {
  const { page } = await ScrollPage.open('controller--input');
  const opacityBecomes = (opacity: string) =>
    page.waitForFunction(
      ([selector, opacity]) => getComputedStyle(document.querySelector(selector)!).opacity === opacity,
      [THUMB, opacity] as const,
    );
  await opacityBecomes('0');
  const { x, y, width } = (await page.locator(THUMB).boundingBox())!;
  await page.mouse.move(x + 2, y + 20);
  await opacityBecomes('1');
  expect([width, (await rectOf(page.locator(THUMB))).width]).toEqual([4, 8]);
});

test.each(['mouse', 'finger'])('a %s drags the thumb of a <ScrollBar>', async (pointer) => {
  const story = await ScrollPage.open('scroll-bars--separate', { hasTouch: pointer === 'finger' });
  await story.lengthenPage();
  const thumb = await story.centreOf('thumb');
  if (pointer === 'mouse') await story.mouseDrag(thumb, { x: 0, y: 200 });
  else await story.drag(thumb, { y: 200 });
  expect(await story.rest()).toBe((200 * 1500) / (500 - 100));
});
