import { inEachEngine } from '../harness/engines';

inEachEngine((open) => {
  test('a finger taps a card, and drags the content without a click', async () => {
    const page = await open('scrolling-controller--input');
    const { centre } = await page.find({ id: 'card-3' });
    await page.finger.down(centre.x, centre.y);
    await page.finger.up();
    await page.shows({ text: 'onClick(3)' });

    const { y } = (await page.find({ id: 'content' })).rect;
    const from = (await page.find({ id: 'card-4' })).centre;
    await page.finger.down(from.x, from.y);
    for (const travel of [50, 100, 150]) await page.finger.move(from.x, from.y - travel);
    await page.shows({ id: 'content' }, { rect: { y: y - 150 } });
    await page.finger.up();
    await page.shows({ text: 'onScrollStop' });
    expect((await page.find({ id: 'log' })).text).not.toContain('onClick(4)');
  });
});
