import { byId, rectOf } from './harness';
import { ScrollPage } from './scroll-input';

const TOUCH = { hasTouch: true };

test('a finger drags the content and not the page, and the drag is no click', async () => {
  const story = await ScrollPage.open('controller--input', { ...TOUCH, density: 2 });
  await story.lengthenPage();
  await story.drag(await story.centreOf(), { y: -150 });
  expect(await story.rest()).toBe(150);
  expect(await story.nativeOffsets()).toEqual([]);

  await byId(story.page, 'card-4').tap();
  await story.logs('onClick(4)');
  expect((await byId(story.page, 'log').textContent())!.match(/onClick/g)).toHaveLength(1);
});

test('a flick runs on by the fling formula', async () => {
  const story = await ScrollPage.open('controller--input', TOUCH);
  // 160 px in 5 steps of 16 ms is 2000 px/s, which is a slow release.
  await story.pull(await story.centreOf(), { y: -160 });
  await story.lift(0);
  expect(Math.abs((await story.rest()) - (160 + (1.2 * 2000 - 120) / 4.2))).toBeLessThan(10);
});

test('a pen drags, and a mouse does not', async () => {
  const story = await ScrollPage.open('controller--input');
  const centre = await story.centreOf();
  await story.mouseDrag(centre, { x: 0, y: -70 });
  await story.penDrag(centre, -120);
  expect(await story.rest()).toBe(120);
  expect(await byId(story.page, 'log').textContent()).not.toContain('onClick');
});

test('a pull past the edge stretches, and springs back', async () => {
  const story = await ScrollPage.open('edge-effects--spring', TOUCH);
  const { height } = await rectOf(byId(story.page, 'scroll'));
  await story.pull(await story.centreOf(), { y: 200 });
  expect(await story.offset()).toBe(-Math.round((height / 1.848) * Math.log(1 + (1.848 * 200) / height)));
  await story.lift();
  expect(await story.rest()).toBe(0);
});

test('Fade paints an arc at the edge, and leaves the content still', async () => {
  const story = await ScrollPage.open('edge-effects--fade', TOUCH);
  await story.pull(await story.centreOf(), { y: 200 });
  const arc = await rectOf(story.page.locator('[data-part="edge-glow"]'));
  const frame = await rectOf(byId(story.page, 'scroll'));
  const depth = arc.y + arc.height - frame.y;
  expect(depth).toBeGreaterThan(0);
  expect(depth).toBeLessThanOrEqual(0.20096 * frame.width);
  expect(await story.offset()).toBe(0);
});

test('a swipe turns one page', async () => {
  const story = await ScrollPage.open('snapping--paging', TOUCH);
  await story.pull(await story.centreOf(), { x: -120 });
  await story.lift(0);
  expect(await story.rest('x')).toBe((await rectOf(byId(story.page, 'scroll'))).width);
});

test('a drag passes from the page to the List in it', async () => {
  const story = await ScrollPage.open('nesting--parent-first', TOUCH);
  await story.drag(await story.centreOf('list'), { y: -300 });
  // The page has 800 − 560 to scroll by.
  expect(await story.rest()).toBe(240);
  const [list, card] = await Promise.all(['list', 'card-1'].map((id) => rectOf(byId(story.page, id))));
  expect(card!.y - list!.y).toBe(104 - 60);
});

test('the browser keeps pinching, and the axis that the Scroll has no use for', async () => {
  const { page } = await ScrollPage.open('controller--input', TOUCH);
  expect(await byId(page, 'scroll').evaluate((element) => getComputedStyle(element).touchAction)).toBe(
    'pan-x pinch-zoom',
  );
});
