import { eventually } from '../harness';
import { inEachEngine } from '../harness/engines';
import type { StoryPage } from '../harness/story-page';

/** Each story's container is 300 square, and lies 16 from the corner. Its rows are 50 high. */
const TOP = 16;

function scrollTo(page: StoryPage, id: string, options: ScrollIntoViewOptions = {}): Promise<void> {
  return page.driver.evaluate(
    ([name, how]) => document.querySelector(`[data-id="${name}"]`)!.scrollIntoView(how),
    [id, options] as const,
  );
}

inEachEngine((open) => {
  test('scrollIntoView goes down, up and to the very end, and the Scroller agrees', async () => {
    const page = await open('the-web-revealing--rows');
    for (const [row, block, offset] of [
      [30, 'start', 1500],
      [10, 'center', 500 - 125],
      [59, 'start', 3000 - 300],
      [20, 'end', 1050 - 300],
      [0, 'end', 0],
    ] as const) {
      await scrollTo(page, `Row-${row}`, { block });
      await page.shows({ id: 'offset' }, { text: `Offset ${offset}` });
      await page.shows({ id: `Row-${row}` }, { rect: { y: TOP + 50 * row - offset } });
    }
  });

  test('a smooth one runs to its end', async () => {
    const page = await open('the-web-revealing--rows');
    await scrollTo(page, 'Row-30', { behavior: 'smooth' });
    await page.shows({ id: 'offset' }, { text: 'Offset 1500' });
  });

  test('it goes back from where the keys have scrolled to, and they go on from there', async () => {
    const page = await open('the-web-revealing--rows');
    await page.press('Tab', 'End');
    await page.shows({ id: 'offset' }, { text: 'Offset 2700' });
    await eventually(async () => {
      await scrollTo(page, 'Row-4');
      expect((await page.find({ id: 'offset' })).text).toBe('Offset 200');
    });
    await page.press('ArrowDown');
    await page.shows({ id: 'Row-4' }, { rect: { y: TOP - 40 } });
  });

  test('it scrolls containers that are nested, each on its axis', async () => {
    const page = await open('the-web-revealing--nested');
    await scrollTo(page, 'Shelf 20 book-5', { block: 'start', inline: 'start' });
    await page.shows({ id: 'offset' }, { text: 'Offset 1000' });
    await page.shows({ id: 'Shelf 20 book-5' }, { rect: { x: TOP, y: TOP } });
  });

  test('it reaches the cached items on both sides, in the middle of a million', async () => {
    const page = await open('the-web-revealing--items');
    for (const row of [500_012, 500_024, 500_016, 500_007, 499_998]) {
      await scrollTo(page, `Row-${row}`);
      await page.shows({ id: 'offset' }, { text: `First ${row}` });
      await page.shows({ id: `Row-${row}` }, { rect: { y: TOP } });
    }
  });

  test('a link to a fragment scrolls to it', async () => {
    const page = await open('components-html--among-components');
    await page.click('a[href="#notes"]');
    await eventually(async () => expect((await page.find('#notes')).rect.y).toBeLessThan(TOP + 300));
  });

  test('a selection that is dragged past an edge scrolls that way', async () => {
    const page = await open('the-web-revealing--rows');
    const offset = async () => Number((await page.find({ id: 'offset' })).text.split(' ')[1]);
    const { centre } = await page.find({ id: 'Row-2' });
    await page.grab({ x: centre.x - 80, y: centre.y });
    await page.moveBy({ y: 220 });
    await eventually(async () => expect(await offset()).toBeGreaterThan(600));
    await eventually(async () => expect(await page.selection()).toContain('Row 15'));
    await page.moveBy({ y: -365 });
    await eventually(async () => expect(await offset()).toBe(0));
  });

  test('Shift+Tab into a Scroll on a long page moves only the Scroll', async () => {
    const page = await open('the-web-revealing--buttons');
    await page.driver.evaluate(() => {
      const after = Object.assign(document.createElement('button'), { textContent: 'After' });
      document.body.append(after);
      document.body.style.height = '6000px';
      after.focus();
    });
    await page.press('Shift+Tab');
    await page.shows({ id: 'button-59' }, { focused: true, rect: { y: TOP + 250 } });
    expect(await page.driver.evaluate(() => scrollY)).toBe(0);
  });

  test('Tab scrolls no further than it takes', async () => {
    const page = await open('the-web-revealing--buttons');
    await page.press(...Array<string>(1 + 8).fill('Tab'));
    await page.shows({ id: 'button-7' }, { focused: true });
    await page.shows({ id: 'offset' }, { text: 'Offset 100' });
  });

  test('the offset outlasts hiding the Surface, and moving it within the page', async () => {
    const page = await open('the-web-revealing--rows');
    await scrollTo(page, 'Row-30');
    await page.shows({ id: 'offset' }, { text: 'Offset 1500' });
    await page.driver.evaluate(async () => {
      const frames = () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
      const root = document.getElementById('storybook-root')!;
      root.style.display = 'none';
      await frames();
      root.style.display = '';
      await frames();
      root.parentElement!.append(root);
      await frames();
    });
    await page.shows({ id: 'Row-30' }, { rect: { y: TOP } });
    await page.shows({ id: 'offset' }, { text: 'Offset 1500' });
  });
});
