import { inEachEngine } from '../harness/engines';

inEachEngine((open) => {
  test('a click starts an animation, which passes between its ends', async () => {
    const page = await open('motion-animation--properties');
    await page.driver.evaluate(() => {
      const card = document.querySelector('[data-id=card]')!;
      const widths: number[] = ((window as any).widths = []);
      new MutationObserver(() => widths.push(card.getBoundingClientRect().width)).observe(card, {
        attributes: true,
      });
    });
    await page.click({ text: 'Change' });
    await page.shows({ id: 'card' }, { rect: { width: 300, height: 160 } });
    const widths = await page.driver.evaluate(() => (window as any).widths as number[]);
    expect(widths).toEqual([...widths].sort((a, b) => a - b));
    expect(widths[0]).toBeLessThan(300);
  });

  test('a row that is clicked leaves, and the next takes its place', async () => {
    const page = await open('motion-transitions--in-a-list');
    await page.click({ id: 'row-1' });
    await page.shows({ id: 'row-2' }, { rect: { y: 16 + 56 } });
    await page.shows('body:not(:has([data-id=row-1]))');
  });

  test('a turned box is clicked where it is painted, and not in the corner that it has left', async () => {
    const page = await open('motion-animation--transforms');
    const { centre } = await page.find({ id: 'rotate' });
    // Turned by 30°, the corner at (40, 40) from its centre lies at (14.6, 54.6).
    await page.click({ x: centre.x + 37, y: centre.y + 37 });
    await page.shows({ id: 'hit' }, { text: 'Clicked nothing' });
    await page.click({ x: centre.x + 13, y: centre.y + 49 });
    await page.shows({ id: 'hit' }, { text: 'Clicked rotate' });
  });
});
