import { inEachEngine } from '../harness/engines';

inEachEngine((open) => {
  test('a long press and a drag move a photo', async () => {
    const page = await open('collections-photo-grid--photo-grid');
    const [first, fifth] = [await page.find({ id: 'photo-1' }), await page.find({ id: 'photo-5' })];
    await page.grab({ id: 'photo-1' });
    await page.shows({ id: 'preview' });
    await page.moveTo(fifth.centre);
    await page.shows({ id: 'photo-2' }, { rect: first.rect });
    await page.release();
    await page.shows({ id: 'photo-1' }, { rect: fifth.rect });
  });

  test('a frame drawn with the mouse selects the items that it touches, and no text', async () => {
    const page = await open('collections-list--selecting-items');
    await page.grab({ text: 'Aster' });
    await page.moveTo({ text: 'Dahlia' });
    await page.release();
    await page.shows({ text: '4 selected' });
    expect(await page.selection()).toBe('');
  });

  test('the mouse selects text across its lines', async () => {
    const page = await open('components-text--playground');
    const { centre, rect } = await page.find({ id: 'prose' });
    await page.grab({ x: centre.x - rect.width / 2 + 1, y: centre.y - rect.height / 2 + 5 });
    await page.moveBy({ x: rect.width - 2, y: rect.height - 10 });
    await page.release();
    expect((await page.selection()).trim().replace(/\s+/g, ' ')).toBe(
      'The path follows the river through a pine wood, climbs to the ridge and turns east. On a clear day the lake shows far below.',
    );
  });
});
