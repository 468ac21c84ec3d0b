import assert from 'node:assert/strict';
import { join } from 'node:path';
import { createServer, preview, runnerImport } from 'vite';
import { CHECKOUT, ownTool } from './commands.mjs';

/** The most, in px, by which painted text may differ from the width that layout gave it. */
const TEXT_TOLERANCE = 1;

/** Runs in the page. */
function measureLabel(label) {
  const range = label.ownerDocument.createRange();
  range.selectNodeContents(label);
  return { frame: label.getBoundingClientRect().toJSON(), painted: range.getBoundingClientRect().width };
}

/** The fonts that the browser really drew an element's text with. */
async function fontsOf(page, selector) {
  const session = await page.context().newCDPSession(page);
  await session.send('DOM.enable');
  await session.send('CSS.enable');
  const { root } = await session.send('DOM.getDocument');
  const { nodeId } = await session.send('DOM.querySelector', { nodeId: root.nodeId, selector });
  const { fonts } = await session.send('CSS.getPlatformFontsForNode', { nodeId });
  return fonts.map(({ familyName, isCustomFont }) => ({ familyName, isCustomFont }));
}

async function checkPage(browser, server) {
  const page = await browser.newPage();
  const complaints = [];
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => {
    if (['warning', 'error'].includes(message.type())) complaints.push(message.text());
  });
  try {
    await page.goto(server.resolvedUrls.local[0]);
    await page.getByText('Clicked 0 times').click();
    const label = page.getByText('Clicked 1 times');
    await page.waitForFunction('document.fonts.size > 0');

    const { frame, painted } = await label.evaluate(measureLabel);
    assert.deepEqual({ x: frame.x, y: frame.y }, { x: 20, y: 20 });
    assert.ok(
      Math.abs(frame.width - painted) <= TEXT_TOLERANCE,
      `Text of ${frame.width} px is painted ${painted} wide.`,
    );
    assert.deepEqual(await fontsOf(page, '[data-id=label]'), [{ familyName: 'Roboto', isCustomFont: true }]);
    assert.ok(await page.evaluate('serverFrame.isConnected'), "Hydration replaced the server's markup.");
  } finally {
    await page.close();
    await server.close();
    // A complaint explains a failure above better than that failure does.
    assert.deepEqual(complaints, []);
  }
}

/** Opens the page that `server.js` wrote. React warns of a mismatch only in the development server. */
export async function checkViteApp(root) {
  await ownTool(root, 'vite', ['build']);
  const { module: harness } = await runnerImport(join(CHECKOUT, '__tests__/browser/harness/chromium.ts'));
  const browser = await harness.launchChromium();
  try {
    const config = { root, logLevel: 'warn', server: { port: 0 }, preview: { port: 0 } };
    await checkPage(browser, await (await createServer(config)).listen());
    await checkPage(browser, await preview(config));
  } finally {
    await browser.close();
  }
}
