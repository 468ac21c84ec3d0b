import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { byId, eventually, openStory, rectOf } from './harness';

const TYPING = 'the-web-text-and-typing';

test('Playwright clicks a row that is out of view, and the browser scrolls to text that it has found', async () => {
  const { page } = await openStory('the-web-revealing--buttons');
  await page.getByText('Button 30').click();
  await expect(page.locator(':focus').textContent()).resolves.toBe('Button 30');

  const rows = (await openStory('the-web-revealing--rows')).page;
  const address = rows.url();
  for (const row of [40, 13]) {
    // No script can open the find bar, but a link to text is found and scrolled to in the same way.
    await rows.goto(`${address}#:~:text=Row%20${row}`);
    await eventually(async () => {
      const offset = Number((await byId(rows, 'offset').textContent())!.split(' ')[1]);
      expect(Math.abs(50 * row + 25 - (offset + 150))).toBeLessThan(150);
    });
  }
});

test('in a mirrored Scroll, scrollIntoView goes left and back', async () => {
  const { page } = await openStory('the-web-revealing--nested', { globals: { dir: 'Rtl' } });
  const scroll = await rectOf(byId(page, 'scroll'));
  for (const book of [7, 2]) {
    const cell = byId(page, `Shelf 0 book-${book}`);
    await cell.evaluate((element) => element.scrollIntoView({ inline: 'start', block: 'nearest' }));
    await page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    );
    // A mirrored Text starts at its right edge.
    expect((await rectOf(cell)).x + 200).toBe(scroll.x + 300);
  }
});

describe('copying', () => {
  async function copied(page: Page): Promise<string> {
    await page.context().grantPermissions(['clipboard-read']);
    await page.keyboard.press('Control+C');
    return page.evaluate(() => navigator.clipboard.readText());
  }

  test('gives a line for each Text, however it wraps, with the page around it', async () => {
    const { page } = await openStory(`${TYPING}--copying`);
    await page.evaluate(() => {
      const root = document.getElementById('storybook-root')!;
      root.insertAdjacentHTML('afterbegin', '<div>Above</div><div>the Surface</div>');
      getSelection()!.selectAllChildren(root);
    });
    expect((await copied(page)).split('\n')).toEqual([
      'Above',
      'the Surface',
      'Line 1',
      'The path climbs through larches to a tarn.',
      '落叶松林里有一条小路一直通向山顶的湖泊',
      'A second paragraph',
      'Read the terms for hiring a mountain hut',
    ]);
  });

  test('gives only the part that is selected', async () => {
    const { page } = await openStory(`${TYPING}--copying`);
    await page.evaluate(() => {
      const textOf = (id: string) => document.querySelector(`[data-id=${id}]`)!.firstChild!;
      getSelection()!.setBaseAndExtent(textOf('first'), 5, textOf('wrapped'), 31);
    });
    expect(await copied(page)).toBe('1\nThe path climbs through larches');
  });
});

test.each(['free', 'bound'])('an input method composes undisturbed in the %s field', async (id) => {
  const { page } = await openStory(`${TYPING}--composing`);
  const field = byId(page, id).locator('input');
  const devTools = await page.context().newCDPSession(page);
  await field.focus();
  for (const text of ['n', 'ni', 'nih', 'niha']) {
    await devTools.send('Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    });
    await page.waitForTimeout(40);
  }
  expect(await field.inputValue()).toBe('niha');
  await devTools.send('Input.insertText', { text: '你好' });
  await eventually(async () => expect(await byId(page, 'bound').locator('input').inputValue()).toBe('你好'));
  expect([await field.inputValue(), await byId(page, 'heard').textContent()]).toEqual([
    '你好',
    'Heard: 你好',
  ]);
});

test('a Swiper waits while its field is typed in', async () => {
  const { page } = await openStory(`${TYPING}--field-in-a-swiper`);
  await page.locator('input').first().click();
  await page.keyboard.type('slowly', { delay: 600 });
  expect(await page.locator(':focus').inputValue()).toBe('slowly');
});

test('Space that is held clicks once', async () => {
  const { page } = await openStory('the-web-focus-keys-and-the-mouse--focus');
  await byId(page, 'counter').focus();
  for (let repeat = 0; repeat < 5; repeat++) await page.keyboard.down('Space');
  await page.keyboard.up('Space');
  expect(await byId(page, 'counter').textContent()).toBe('Clicks: 1');
});

describe('in a page', () => {
  const open = () => openStory('the-web-in-a-page--full-width');

  /** Adds a face that has loaded already, for which a document raises no event. */
  function addLateFont(page: Page): Promise<void> {
    const bytes = [
      ...readFileSync(require.resolve('@fontsource/roboto/files/roboto-latin-900-normal.woff2')),
    ];
    return page.evaluate(async (all) => {
      const face = new FontFace('Late', new Uint8Array(all), { sizeAdjust: '150%' } as FontFaceDescriptors);
      (document.fonts as any).add(await face.load());
    }, bytes);
  }

  async function expectRemeasured(page: Page): Promise<void> {
    const before = (await rectOf(byId(page, 'custom'))).width;
    await addLateFont(page);
    await eventually(async () =>
      expect((await rectOf(byId(page, 'custom'))).width).toBeGreaterThan(1.4 * before),
    );
  }

  async function dragThumbBy(page: Page, dx: number): Promise<void> {
    const thumb = (await page.locator('[data-part=scroll-bar]').boundingBox())!;
    const [x, y] = [thumb.x + thumb.width / 2, thumb.y + thumb.height / 2];
    const top = (await rectOf(byId(page, 'line-0'))).y;
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + dx, y + 200, { steps: 2 });
    await page.mouse.up();
    await eventually(async () => {
      const [last, scroll] = [await rectOf(byId(page, 'custom')), await rectOf(byId(page, 'scroll'))];
      expect(last.y + last.height).toBe(scroll.y + scroll.height);
    });
    expect((await rectOf(byId(page, 'line-0'))).y).toBeLessThan(top);
  }

  test('text is measured again when a loaded face is added', async () =>
    expectRemeasured((await open()).page));

  test('a thumb is dragged on over an iframe', async () => {
    const { page } = await open();
    await page.evaluate(async () => {
      const frame = Object.assign(document.createElement('iframe'), { srcdoc: '<p>Other</p>' });
      frame.style.cssText = 'position:fixed;inset:0;width:1200px;height:800px';
      await new Promise<void>((loaded) => (document.body.appendChild(frame).onload = () => loaded()));
    });
    await dragThumbBy(page, -400);
  });

  test('it is laid out for the paper, and for the window again afterwards', async () => {
    const { page } = await open();
    await page.evaluate(() => {
      const right = document.querySelector('[data-id=right]')!;
      matchMedia('print').addEventListener('change', ({ matches }) => {
        if (matches) (window as any).printed = right.getBoundingClientRect().right;
      });
    });
    await page.pdf({ format: 'A4' });
    // A4 is 794 CSS pixels wide.
    expect(await page.evaluate(() => (window as any).printed)).toBeLessThan(794);
    await eventually(async () => expect((await rectOf(byId(page, 'right'))).x).toBeGreaterThan(1100));
  });

  test('with forced colours, knobs, dividers and thumbs differ from the background', async () => {
    const { page } = await open();
    await page.emulateMedia({ forcedColors: 'active' });
    for (const part of ['knob', 'line', 'scroll-bar']) {
      const mark = page.locator(`[data-part=${part}]`).first();
      await eventually(async () =>
        expect(await mark.evaluate((each) => getComputedStyle(each).backgroundColor)).toBe('rgb(0, 0, 0)'),
      );
    }
  });

  test('it follows its element into another window', async () => {
    const { page } = await open();
    const opened = page.waitForEvent('popup');
    await page.evaluate(() =>
      window.open('')!.document.body.append(document.getElementById('storybook-root')!),
    );
    const popup = await opened;
    await popup.setViewportSize({ width: 616, height: 500 });
    await eventually(async () =>
      expect((await rectOf(byId(popup, 'scroll'))).width).toBe(616 - 2 * 8 - 2 * 16),
    );
    await eventually(async () =>
      expect(await popup.evaluate(() => (document.fonts as any).size)).toBeGreaterThan(0),
    );
    await dragThumbBy(popup, 0);
    await expectRemeasured(popup);
  });
});
