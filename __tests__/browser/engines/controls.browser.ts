import { inEachEngine } from '../harness/engines';

inEachEngine((open) => {
  test('the mouse, Enter and Space each click a Button once', async () => {
    const page = await open('components-button--playground');
    await page.press('Tab', 'Enter');
    await page.shows({ text: 'Clicks: 1' });
    await page.press('Space');
    await page.shows({ text: 'Clicks: 2' });
    await page.click({ text: 'Water the ferns' });
    await page.shows({ text: 'Clicks: 3' });
  });

  test('the calculator works by mouse', async () => {
    const page = await open('layout-calculator--spans-by-index');
    for (const text of '12×3.5=') await page.click({ text });
    await page.shows({ id: 'display' }, { text: '42' });
  });

  test('Tab goes through the Buttons in order, both ways, and passes over a disabled one', async () => {
    const page = await open('components-button--variants');
    for (const text of ['Capsule', 'Normal', '+', 'Quiet', 'Textual', 'Small']) {
      await page.press('Tab');
      await page.shows(':focus', { text });
    }
    await page.press('Tab');
    await page.shows('[title="A label that is too long"]:focus');
    await page.press('Shift+Tab');
    await page.shows(':focus', { text: 'Small' });
  });

  test('Space and the mouse flip a Toggle', async () => {
    const page = await open('components-toggle--playground');
    await page.press('Tab', 'Space');
    await page.shows('[role=switch][aria-checked=true]');
    await page.shows({ text: 'On' });
    await page.click('[role=switch]');
    await page.shows({ text: 'Off' });
  });

  test('a TextInput takes typing, keeps its caret and submits on Enter', async () => {
    const page = await open('components-textinput--playground');
    await page.click('[data-ark] input');
    await page.type('roses');
    await page.press('Backspace', 'Home');
    await page.type('Dog ');
    await page.shows(':focus', { value: 'Dog rose' });
    await page.shows({ text: 'Typed: Dog rose' });
    await page.press('Enter');
    await page.shows({ text: 'Submitted: Dog rose' });
  });

  test('a link in a Text keeps the focus when it changes that Text', async () => {
    const page = await open('components-span--link');
    await page.press('Tab', 'Enter');
    await page.shows(':focus', { text: 'Less' });
    await page.press('Enter');
    await page.shows(':focus', { text: 'More' });
  });

  test('the arrow keys move between tabs', async () => {
    const page = await open('components-tabs--playground');
    await page.press('Tab', 'ArrowRight');
    await page.shows('[role=tab][aria-selected=true]', { text: 'Summer', focused: true });
    await page.shows({ text: 'Jobs for summer' }, { rect: { x: 16 } });
  });
});
