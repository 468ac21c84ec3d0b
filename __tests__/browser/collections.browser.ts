import type { Locator } from 'playwright-core';
import type { RectResult } from 'react-arkui';
import { byId, eventually, moveTo, openStory, rectOf } from './harness';

function comesTo(element: Locator, rect: Partial<RectResult>): Promise<void> {
  return eventually(async () => expect(await rectOf(element)).toMatchObject(rect));
}

test('contacts: a header sticks until the next pushes it out, and the index jumps', async () => {
  const { page, errors } = await openStory('collections-contacts--contacts');
  const group = 32 + 6 * 56 + 5;
  await moveTo(byId(page, 'contacts'));

  await page.mouse.wheel(0, 100);
  await comesTo(byId(page, 'header-B'), { y: group - 100 });
  await comesTo(byId(page, 'header-A'), { y: 0 });
  const { x, y } = (await byId(page, 'header-A').boundingBox())!;
  const onTop = await page.evaluate(
    ([x, y]) => document.elementFromPoint(x!, y!)?.textContent,
    [x + 100, y + 16],
  );
  expect(onTop).toBe('A');

  await page.mouse.wheel(0, group - 100 - 20);
  await comesTo(byId(page, 'header-A'), { y: 20 - 32 });

  await page.getByRole('button', { name: 'M', exact: true }).click();
  await comesTo(byId(page, 'header-M'), { y: 0 });
  expect(errors).toEqual([]);
});

test('chat: it follows its end until it is scrolled away', async () => {
  const { page, errors } = await openStory('collections-chat--chat');
  const bottomOf = async (id: string) => {
    const { y, height } = await rectOf(byId(page, id));
    return y + height;
  };
  const send = page.getByRole('button', { name: 'Send' });
  const end = await bottomOf('message-2');
  for (let sent = 0; sent < 12; sent++) await send.click();
  await page.getByRole('button', { name: 'Say more' }).click();
  await eventually(async () => expect(await bottomOf('message-14')).toBe(end));

  await moveTo(byId(page, 'chat'));
  await page.mouse.wheel(0, -30);
  await eventually(async () => expect(await bottomOf('message-14')).toBe(end + 30));
  await send.click();
  await byId(page, 'message-15').waitFor({ state: 'attached' });
  expect([await bottomOf('message-14'), errors]).toEqual([end + 30, []]);
});

describe('a million rows', () => {
  const STORY = 'collections-million-rows--million-rows';
  const LAST = { x: 0, y: 780 - 50, width: 360, height: 50 };

  test.each([1, 2])('the last is reached by key and painted in its place at density %d', async (density) => {
    const { page, errors } = await openStory(STORY, { density });
    await byId(page, 'rows').focus();
    await page.keyboard.press('End');
    await comesTo(byId(page, 'row-1000000'), LAST);

    // A step this small would be lost if the rows lay 50,000,000 px down, where a float has no odd numbers.
    await moveTo(byId(page, 'rows'));
    await page.mouse.wheel(0, -7 * density);
    await eventually(async () => expect((await rectOf(byId(page, 'row-1000000'))).y).toBeGreaterThan(LAST.y));
    const { y } = await rectOf(byId(page, 'row-1000000'));
    for (const back of [1, 2, 13]) await comesTo(byId(page, `row-${1_000_000 - back}`), { y: y - 50 * back });
    expect(await page.locator('[data-ark=ListItem]').count()).toBeLessThan(20);
    expect(errors).toEqual([]);
  });

  test('the buttons jump, and the thumb drags to the end', async () => {
    const { page } = await openStory(STORY);
    await page.getByRole('button', { name: 'Middle' }).click();
    await comesTo(byId(page, 'row-500001'), { y: 56 });

    await moveTo(page.locator('[data-part=scroll-bar]'));
    await page.mouse.down();
    await page.mouse.move(374, 890, { steps: 5 });
    await page.mouse.up();
    await comesTo(byId(page, 'row-1000000'), LAST);
  });
});

test('photo grid: a long press and a drag move a photo', async () => {
  const { page, errors } = await openStory('collections-photo-grid--photo-grid');
  const [first, fifth] = [await rectOf(byId(page, 'photo-1')), await rectOf(byId(page, 'photo-5'))];

  await moveTo(byId(page, 'photo-1'));
  await page.mouse.down();
  await byId(page, 'preview').waitFor();
  await moveTo(byId(page, 'photo-5'));
  await comesTo(byId(page, 'photo-2'), first);
  await page.mouse.up();

  await byId(page, 'preview').waitFor({ state: 'detached' });
  await comesTo(byId(page, 'photo-1'), fifth);
  await comesTo(byId(page, 'photo-2'), first);
  expect(errors).toEqual([]);
});

test('calendar: the buttons turn whole months', async () => {
  const { page, errors } = await openStory('collections-calendar--calendar');
  const days = byId(page, 'days');
  const { x, y } = await rectOf(days);

  await page.getByRole('button', { name: 'Next' }).click();
  await page.getByText('February 2027').waitFor();
  // That month begins on a Monday, so its first day is centred in the first cell of 46.9 × 48.
  await eventually(async () => {
    const first = await rectOf(days.getByText('1', { exact: true }).first());
    expect(first.y).toBe(y + 4);
    expect(first.x - x).toBeLessThan(5);
  });

  await page.getByRole('button', { name: 'Previous' }).click();
  await page.getByText('January 2027').waitFor();
  await page.getByRole('button', { name: 'Previous', disabled: true }).waitFor();
  expect(errors).toEqual([]);
});

test('waterfall feed: scrolling loads every batch into two lanes with even gaps', async () => {
  const { page, errors } = await openStory('collections-waterfall-feed--waterfall-feed');
  await moveTo(byId(page, 'feed'));
  await eventually(async () => {
    await page.mouse.wheel(0, 1500);
    const { y, height } = await rectOf(page.getByText('All 60 views'));
    expect(y + height).toBeCloseTo(780, -0.5);
  });

  const cards = await Promise.all((await page.locator('[data-ark=FlowItem]').all()).map(rectOf));
  expect(cards.length).toBeLessThan(20);
  for (const x of [12, 186]) {
    const lane = cards.filter((card) => card.x === x).sort((a, b) => a.y - b.y);
    expect(lane.length).toBeGreaterThan(2);
    lane
      .slice(1)
      .forEach((card, index) =>
        expect(Math.abs(card.y - lane[index]!.y - lane[index]!.height - 12)).toBeLessThanOrEqual(1),
      );
  }
  expect(errors).toEqual([]);
});

test('header above tabs: the header leaves before the list moves, and returns after it', async () => {
  const { page, errors } = await openStory('collections-header-above-tabs--header-above-tabs');
  const [header, tabs, walk] = [byId(page, 'header'), byId(page, 'tabs'), byId(page, 'Walk-3')];
  const walkInTabs = 56 + 12 + 2 * 72;
  await moveTo(walk);

  await page.mouse.wheel(0, 100);
  await comesTo(header, { y: -100 });
  await comesTo(walk, { y: 140 + walkInTabs });

  await page.mouse.wheel(0, 200);
  await comesTo(tabs, { y: 0 });
  await comesTo(walk, { y: walkInTabs - 60 });

  await page.mouse.wheel(0, -100);
  await comesTo(tabs, { y: 40 });
  await comesTo(walk, { y: 40 + walkInTabs });

  await page.getByRole('tab', { name: 'Huts' }).click();
  await comesTo(byId(page, 'Hut-1'), { x: 12, y: 40 + 56 + 12 });
  expect(errors).toEqual([]);
});

test('a delete button removes its item from a List', async () => {
  const { page } = await openStory('collections-list--deleting-items');
  const first = await rectOf(page.getByText('Aster'));
  await page.getByRole('button', { name: 'Delete' }).first().click();
  await comesTo(page.getByText('Borage'), first);
});

test('a frame drawn with the mouse selects the items that it touches, and no text', async () => {
  const { page } = await openStory('collections-list--selecting-items');
  await moveTo(page.getByText('Aster'));
  await page.mouse.down();
  await moveTo(page.getByText('Dahlia'));
  await page.mouse.up();
  await page.getByText('4 selected').waitFor();
  expect(await page.evaluate(() => String(getSelection()))).toBe('');
});
