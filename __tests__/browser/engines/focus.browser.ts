import { inEachEngine } from '../harness/engines';

const FOCUS = 'the-web-focus-keys-and-the-mouse';
const field = (id: string) => `[data-id="${id}"] input`;

inEachEngine((open) => {
  test('defaultFocus, focusable and focusOnTouch decide where the focus is', async () => {
    const page = await open(`${FOCUS}--focus`);
    await page.shows(field('note'), { focused: true });
    await page.click({ text: 'Leaves the focus alone' });
    await page.click({ text: 'Not focusable' });
    await page.type('a');
    await page.shows(field('note'), { value: 'a' });
    await page.shows({ id: 'key' }, { text: 'KEYCODE_A 2017' });
    await page.press('Tab', 'Tab');
    await page.shows(':focus', { text: 'By Tab only' });
    await page.click({ text: 'By Tab or touch' });
    await page.shows(':focus', { text: 'By Tab or touch' });
    await page.click({ text: 'By Tab only' });
    await page.shows({ text: 'By Tab or touch' }, { focused: false });
    await page.shows({ text: 'By Tab only' }, { focused: false });
  });

  test('Tab reaches fields that are not built, both ways', async () => {
    const page = await open('the-web-text-and-typing--fields-in-a-list');
    await page.click(field('field-0'));
    await page.press('Tab', 'Tab');
    await page.shows(field('field-40'), { focused: true, rect: { y: 16 + 300 - 40 } });
    await page.press('Shift+Tab');
    await page.shows(field('field-20'), { focused: true, rect: { y: 16 } });
  });

  test('a field that is scrolled away keeps its text and its focus, and typing brings it back', async () => {
    const page = await open('the-web-text-and-typing--fields-in-a-list');
    await page.click(field('field-0'));
    await page.type('mo');
    while ((await page.driver.evaluate(() => document.body.textContent)).includes('Row 1Row'))
      await page.wheel({ y: 400 });
    await page.shows(field('field-0'), { focused: true, value: 'mo' });
    await page.type('ss');
    await page.shows(field('field-0'), { value: 'moss', rect: { y: 16 + 5 } });
  });

  test('a refused edit is undone, and the caret stays', async () => {
    const page = await open('the-web-text-and-typing--refusing');
    for (const id of ['code', 'number']) {
      await page.click(field(id));
      await page.type('12a');
      await page.press('ArrowLeft');
      await page.type('x 90');
      await page.shows(field(id), { value: '1902' });
    }
    await page.click('[role=switch]');
    await page.shows('[role=switch][aria-checked=true]');
  });

  test('Enter submits a form, and its reset button restores the inputs', async () => {
    const page = await open('the-web-in-a-page--in-a-form');
    await page.click('[role=switch]');
    await page.click(field('trail'));
    await page.press('End');
    await page.type(' Valley');
    await page.press('Enter');
    await page.shows('output', { text: 'Sent 1' });
    await page.click('[type=reset]');
    await page.shows('[role=switch][aria-checked=false]');
    await page.shows(field('trail'), { value: 'Larch' });
  });

  test('onHover follows the rows under a still mouse, and onMouse hears the buttons', async () => {
    const page = await open(`${FOCUS}--mouse`);
    await page.grab({ text: 'Row 2' });
    await page.shows({ id: 'button' }, { text: 'Press Left' });
    await page.release();
    await page.shows({ id: 'button' }, { text: 'Release Left' });
    await page.shows({ id: 'over' }, { text: 'Over 2' });
    await page.press('PageDown');
    await page.shows({ id: 'over' }, { text: 'Over 7' });
  });

  test('a Surface in a dialog that an effect opens waits for its size', async () => {
    const page = await open('the-web-in-a-page--in-a-dialog');
    await page.shows({ id: 'row-8' }, { rect: { y: 0, width: 300 } });
    await page.shows('output', { text: 'from 8' });
  });

  test('an Html takes the size of its content, which shares state with the app', async () => {
    const page = await open('components-html--playground');
    await page.shows({ id: 'picker' }, { rect: { width: 200 + 2 * 12 } });
    await page.click({ text: 'Use the accent' });
    await page.shows('#swatch', { text: '#0A4FD6' });
    const [picker, sample] = [await page.find({ id: 'picker' }), await page.find({ id: 'sample' })];
    expect(picker.rect.height).toBeGreaterThan(200 + 2 * 12);
    expect(sample.rect.y).toBe(picker.rect.y + picker.rect.height + 12);
  });

  test('Tab goes through an Html in its place, and its fields keep their keys', async () => {
    const page = await open('components-html--among-components');
    await page.click('textarea');
    await page.type('up early');
    await page.press('Home', 'ArrowDown');
    await page.shows({ text: 'Before' }, { rect: { y: 16 + 12 } });
    expect(await page.driver.evaluate(() => document.querySelector('textarea')!.value)).toBe('up early');
    await page.press('Tab');
    await page.shows(':focus', { text: 'After' });
  });
});
