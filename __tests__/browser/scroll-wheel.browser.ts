import { byId, rectOf } from './harness';
import { ScrollPage } from './scroll-input';

/** One swipe on a trackpad, with its inertia: 430 px in all. */
const SWIPE = [2, 2, 10, 40, 90, 90, 70, 50, 30, 20, 10, 6, 4, 4, 1, 1];

test('a trackpad moves the content by its own deltas and no more, and leaves the page still', async () => {
  const story = await ScrollPage.open('controller--input');
  await story.lengthenPage();
  await story.wheel(SWIPE.map((y) => ({ y })));
  expect(await story.rest()).toBe(430);
  expect(await story.nativeOffsets()).toEqual([]);
});

test.each([
  ['pixels', 0, 70, 70],
  ['lines', 1, 3, 63],
  ['pages', 2, 1, 500],
  ['many pages', 2, 2, 1000],
])('a wheel that counts in %s', async (_, deltaMode, deltaY, offset) => {
  const story = await ScrollPage.open('controller--input', { density: 2 });
  expect(await story.scriptedWheel({ deltaMode, deltaY })).toBe(true);
  expect(await story.rest()).toBe(offset);
});

test('a wheel that the Surface cannot use scrolls the page', async () => {
  const story = await ScrollPage.open('snapping--paging');
  await story.lengthenPage();
  await story.wheel([{ y: 100 }]);
  await story.page.waitForFunction(() => scrollY === 100);
  expect(await story.offset('x')).toBe(0);
});

test('the wheel is left to the browser at an edge, and with Ctrl', async () => {
  const story = await ScrollPage.open('controller--input');
  expect(await story.scriptedWheel({ deltaY: -100 })).toBe(false);
  expect(await story.scriptedWheel({ deltaY: 100, ctrlKey: true })).toBe(false);
  expect(await story.offset()).toBe(0);
});

test('each swipe on a trackpad turns one page, and so does Shift with a notch', async () => {
  const story = await ScrollPage.open('snapping--paging');
  const { width } = await rectOf(byId(story.page, 'scroll'));
  for (const pages of [1, 2]) {
    await story.wheel(SWIPE.map((x) => ({ x })));
    expect(await story.rest('x')).toBe(pages * width);
  }
  await story.scriptedWheel({ deltaMode: 1, deltaY: -3, shiftKey: true });
  expect(await story.rest('x')).toBe(width);
});

test('under reduced motion a notch and scrollEdge are jumps', async () => {
  const story = await ScrollPage.open('controller--commands', { reducedMotion: true });
  const offsets = await story.page.getByRole('button', { name: 'Bottom' }).evaluate((button: HTMLElement) => {
    const [scroll, content] = ['scroll', 'content'].map((id) => document.querySelector(`[data-id="${id}"]`)!);
    const gap = (side: 'top' | 'bottom') =>
      scroll!.getBoundingClientRect()[side] - content!.getBoundingClientRect()[side];
    content!.dispatchEvent(new WheelEvent('wheel', { bubbles: true, deltaMode: 1, deltaY: 3 }));
    const afterNotch = gap('top');
    button.click();
    return [afterNotch, gap('bottom')];
  });
  expect(offsets).toEqual([63, 0]);
});

test('once a motion has ended, the Surface asks for no frames', async () => {
  const story = await ScrollPage.open('controller--commands');
  await story.page.getByRole('button', { name: 'Fling' }).click();
  await story.rest();
  const requests = await story.page.evaluate(async () => {
    const request = window.requestAnimationFrame.bind(window);
    let count = 0;
    window.requestAnimationFrame = (callback) => (count++, request(callback));
    for (let frame = 0; frame < 10; frame++) await new Promise(request);
    return count;
  });
  expect(requests).toBe(0);
});
