import { inEachEngine } from '../harness/engines';
import type { Point, StoryPage, Target } from '../harness/story-page';

/** Puts a finger down on a component and moves it in steps. It stays down. */
async function slide(page: StoryPage, target: Target, { x = 0, y = 0 }: Partial<Point>): Promise<void> {
  const { centre } = await page.find(target);
  await page.finger.down(centre.x, centre.y);
  for (const share of [0.25, 0.5, 0.75, 1])
    await page.finger.move(centre.x + share * x, centre.y + share * y);
}

/** Only the actions that are uncovered have elements. */
const ACTION = '[data-ark=Button]';

inEachEngine((open) => {
  test('a finger pulls a List down, which rests under the spinner until the refresh is done', async () => {
    const page = await open('components-refresh--playground');
    await slide(page, { text: 'Sighting 12' }, { y: 240 });
    // The finger loses its effect by e for each fifth of 360.
    await page.shows({ id: 'list' }, { rect: { y: Math.round(72 * Math.log(1 + 240 / 72)) } });
    await page.finger.up();
    await page.shows({ id: 'list' }, { rect: { y: 96 } });
    await page.shows('[role=progressbar][aria-label="Looking for birds"]');
    await page.shows({ text: 'Sighting 13' }, { rect: { y: 0 } });
  });

  test('a finger pulls content that does not scroll, and a header follows the status', async () => {
    const page = await open('components-refresh--own-header');
    await slide(page, { text: 'Sighting 2' }, { y: 160 });
    await page.shows({ text: 'Let go to refresh' }, { rect: { y: 80 - 64 } });
    await page.finger.up();
    await page.shows({ text: 'Sighting 3' }, { rect: { y: 0 } });
  });

  test('a finger uncovers an action that a tap runs, and a long swipe deletes', async () => {
    const page = await open('components-listitem--swipe-actions');
    await slide(page, { id: 'Alder' }, { x: 48 });
    await page.shows({ id: 'Alder' }, { rect: { x: 16 + 48 } });
    await page.finger.up();
    await page.shows(ACTION, { text: 'Pin', rect: { x: 16 } });
    const { centre } = await page.find(ACTION);
    await page.finger.down(centre.x, centre.y);
    await page.finger.up();
    await page.shows({ text: 'Alder, pinned' });

    const birch = await page.find({ id: 'Birch' });
    await page.grab({ x: birch.centre.x + 150, y: birch.centre.y });
    await page.moveBy({ x: -300 });
    await page.release();
    await page.shows({ id: 'Cedar' }, { rect: { y: birch.rect.y } });
    await page.shows({ id: 'Alder' }, { rect: { x: 16 } });
  });

  test('the keyboard reaches a swipe action', async () => {
    const page = await open('components-listitem--swipe-actions');
    await page.click({ id: 'Alder' });
    await page.press('ArrowLeft');
    await page.shows(ACTION, { text: 'Delete', focused: true });
    await page.press('Enter');
    await page.shows({ id: 'Birch' }, { rect: { y: 16 } });
  });
});
