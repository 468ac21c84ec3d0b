import { inEachEngine } from '../harness/engines';

inEachEngine((open) => {
  test('a click on an arrow turns the page, and the digits follow', async () => {
    const page = await open('components-swiper--arrows-and-indicators');
    await page.click('[data-id=digits] [aria-label="Next page"]');
    await page.shows('[data-id=digits] [data-id=page-1]', { rect: { x: 16 } });
    await page.shows('[data-ark="Swiper.Digits"]', { text: '2/3' });
    await page.click('[data-id=dots] [aria-label="Previous page"]');
    await page.shows({ id: 'page-8' }, { rect: { x: 16 } });
  });

  test('a drag turns a group, and tells of each stage', async () => {
    const page = await open('components-swiper--by-group');
    await page.grab({ id: 'page-2' });
    await page.moveBy({ x: -200 });
    await page.shows({ text: 'Dragged by -200' });
    await page.release();
    await page.shows({ text: 'At rest on 3' });
    await page.shows({ id: 'page-3' }, { rect: { x: 16 } });
  });

  test('a lazy tab is built when it is chosen, and one that is refused does not follow a drag', async () => {
    const page = await open('components-tabs--sub-tabs');
    await page.click({ text: 'Autumn' });
    await page.shows({ text: 'Jobs for autumn' }, { rect: { x: 16 } });
    await page.grab({ text: 'Jobs for autumn' });
    await page.moveBy({ x: 40 });
    await page.shows({ text: 'Jobs for autumn' }, { rect: { x: 56 } });
    await page.moveBy({ x: -200 });
    await page.shows({ text: 'Jobs for autumn' }, { rect: { x: 16 } });
  });

  test('a wheel scrolls through sections', async () => {
    const page = await open('components-waterflow--sections');
    await page.shows({ id: 'item-5' }, { rect: { x: 16, y: 16 + 72 + 16 + 48 + 16 } });
    await page.moveTo({ id: 'flow' });
    await page.wheel({ y: 400 });
    await page.shows({ id: 'item-14' });
  });
});
