import type { Page } from 'playwright-core';
import { byId, eventually, openStory, rectOf } from './harness';
import type { Point } from './harness/story-page';

async function open(story: string) {
  const { page, errors } = await openStory(`gestures-gestures--${story}`, { hasTouch: true });
  await page.addStyleTag({ content: 'body { min-height: 4000px !important }' });
  const cdp = await page.context().newCDPSession(page);

  /** Puts fingers down on a component, and takes them through these places, which are from its centre. */
  async function touch(id: string, first: readonly Point[], ...moves: (readonly Point[])[]) {
    const centre = await centreOf(page, id);
    const send = (type: 'touchStart' | 'touchMove' | 'touchEnd', places: readonly Point[]) => {
      const touchPoints = places.map(({ x, y }, id) => ({ id, x: centre.x + x, y: centre.y + y }));
      return cdp.send('Input.dispatchTouchEvent', { type, touchPoints });
    };
    await send('touchStart', first);
    for (const places of moves) await send('touchMove', places);
    return { move: (...places: Point[]) => send('touchMove', places), lift: () => send('touchEnd', []) };
  }

  /** The page has neither scrolled nor zoomed, and has no selection and no errors. */
  async function expectUndisturbed(): Promise<void> {
    const state = await page.evaluate(() => [scrollY, visualViewport?.scale, String(getSelection())]);
    expect([state, errors]).toEqual([[0, 1, ''], []]);
  }

  const says = (text: string) => page.getByText(text, { exact: true }).waitFor({ timeout: 10_000 });
  return { page, touch, says, expectUndisturbed };
}

async function centreOf(page: Page, id: string): Promise<Point> {
  const { x, y, width, height } = (await byId(page, id).boundingBox())!;
  return { x: x + width / 2, y: y + height / 2 };
}

const CENTRE = [{ x: 0, y: 0 }];

test('a finger and the mouse tap once, twice and long', async () => {
  const { page, touch, says, expectUndisturbed } = await open('taps');
  await byId(page, 'pad').tap();
  await says('Tap');
  await byId(page, 'pad').dblclick();
  await says('Double tap');
  const finger = await touch('pad', CENTRE);
  await says('Long press');
  await finger.lift();
  await expectUndisturbed();
});

test('a finger and the mouse drag a card, and not the page', async () => {
  const { page, touch, expectUndisturbed } = await open('pan');
  const home = await centreOf(page, 'card');
  const liesAt = (x: number, y: number) =>
    eventually(async () => expect(await centreOf(page, 'card')).toEqual({ x: home.x + x, y: home.y + y }));
  const finger = await touch('card', CENTRE, [{ x: 10, y: -40 }], [{ x: 30, y: -90 }]);
  await liesAt(30, -90);
  await finger.lift();
  await liesAt(0, 0);

  await page.mouse.move(home.x, home.y);
  await page.mouse.down();
  // The mouse leaves the Surface.
  await page.mouse.move(home.x + 20, home.y + 300, { steps: 4 });
  await liesAt(20, 300);
  await page.mouse.up();
  await liesAt(0, 0);
  await expectUndisturbed();
});

test('two fingers scale and turn at once', async () => {
  const { touch, says, expectUndisturbed } = await open('pinch-and-rotation');
  const pair = (x: number, y: number) => [1, -1].map((side) => ({ x: side * x, y: side * y }));
  const fingers = await touch('pad', pair(50, 0), pair(60, 20), pair(50, 50), pair(30, 80), pair(0, 100));
  await says('200%, 90°');
  await fingers.lift();
  await says('200%, 90°');
  await expectUndisturbed();
});

test('the wheel with Ctrl pinches, and without it scrolls the page', async () => {
  const { page, says, expectUndisturbed } = await open('pinch-and-rotation');
  await byId(page, 'pad').hover();
  await page.keyboard.down('Control');
  for (let step = 0; step < 5; step++) await page.mouse.wheel(0, -10);
  await page.keyboard.up('Control');
  // 100 pixels stand for a factor of e.
  await says(`${Math.round(100 * Math.exp(0.5))}%, 0°`);
  await expectUndisturbed();
  await page.mouse.wheel(0, 100);
  await page.waitForFunction(() => scrollY > 0);
});

test('a stroke is a swipe', async () => {
  const { touch, says, expectUndisturbed } = await open('swipe');
  await (await touch('pad', CENTRE, [{ x: 0, y: -80 }], [{ x: 0, y: -170 }])).lift();
  await says('Swiped up');
  await expectUndisturbed();
});

test('a finger that rests carries a row, and one that moves at once scrolls the list', async () => {
  const { page, touch, says, expectUndisturbed } = await open('sequence');
  const top = async (id: string) => (await rectOf(byId(page, id))).y;
  const [second, fourth] = [await top('row-1'), await top('row-3')];
  const finger = await touch('row-3', CENTRE);
  await says('Lifted');
  for (const y of [-30, -60]) await finger.move({ x: 0, y });
  await eventually(async () =>
    expect([await top('row-1'), await top('row-3')]).toEqual([second, fourth - 60]),
  );
  await finger.lift();
  await says('Hold row 3, then drag');

  await touch('row-3', CENTRE, [{ x: 0, y: -30 }], [{ x: 0, y: -60 }]);
  await eventually(async () => expect(await top('row-1')).toBe(second - 60));
  await expectUndisturbed();
});

test.each([
  ['gesture', 0, 'inner 1, outer 0'],
  ['gesture', 76, 'inner 0, outer 1'],
  ['priorityGesture', 0, 'inner 0, outer 1'],
  ['parallelGesture', 0, 'inner 1, outer 1'],
  ['IgnoreInternal', 0, 'inner 0, outer 1'],
  ['responseRegion', 76, 'inner 1, outer 0'],
])('a click on the tile of %s, %d px from its centre, counts %s', async (id, dx, expected) => {
  const { page } = await open('competition');
  const { x, y } = await centreOf(page, id);
  await page.mouse.click(x + dx, y);
  await eventually(async () => expect(await byId(page, `${id}-count`).textContent()).toBe(expected));
});

test('the mouse darkens, restyles and enlarges', async () => {
  const { page } = await open('states');
  const has = (id: string, property: string, expected: string) =>
    eventually(async () => {
      const read = (element: Element, name: string) => getComputedStyle(element).getPropertyValue(name);
      expect(await byId(page, id).evaluate(read, property)).toContain(expected);
    });
  await byId(page, 'stock').hover();
  await has('stock', 'background-image', 'rgba(0, 0, 0, 0.047)');
  await page.mouse.down();
  await has('stock', 'background-image', 'rgba(0, 0, 0, 0.098)');
  await page.mouse.up();

  await byId(page, 'styled').hover();
  await has('stock', 'background-image', 'none');
  await page.mouse.down();
  await has('styled', 'width', '200px');
  await page.mouse.up();
  await has('styled', 'width', '240px');
  await has('styled', 'background-color', 'rgb(91, 52, 196)');

  await byId(page, 'Scale').hover();
  await eventually(async () => expect((await rectOf(byId(page, 'Scale'))).width).toBeCloseTo(252));
});
