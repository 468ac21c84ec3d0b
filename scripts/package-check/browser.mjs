import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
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

/** Opens a server's page for `check`, and fails if the page complains. */
async function visit(browser, server, check) {
  const page = await browser.newPage();
  const complaints = [];
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => {
    if (['warning', 'error'].includes(message.type())) complaints.push(message.text());
  });
  try {
    await page.goto(server.resolvedUrls.local[0]);
    await check(page);
  } finally {
    await page.close();
    await server.close();
    // A complaint explains a failure above better than that failure does.
    assert.deepEqual(complaints, []);
  }
}

/** Builds a project, and checks it in the development server and then as built. */
async function checkBoth(project, root, check, checkServer = check) {
  await ownTool(project, 'vite', ['build', root]);
  const { module: harness } = await runnerImport(join(CHECKOUT, '__tests__/browser/harness/chromium.ts'));
  const browser = await harness.launchChromium();
  try {
    // Servers that run side by side would replace each other's bundled dependencies.
    const cacheDir = join(root, 'node_modules/.vite');
    const config = { root, cacheDir, logLevel: 'warn', server: { port: 0 }, preview: { port: 0 } };
    await visit(browser, await (await createServer(config)).listen(), checkServer);
    await visit(browser, await preview(config), check);
  } finally {
    await browser.close();
  }
}

async function checkHydrated(page) {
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
}

/** Opens the page that `server.js` wrote. React warns of a mismatch only in the development server. */
export function checkViteApp(project) {
  return checkBoth(project, project, checkHydrated);
}

/** Opens an .ets page. In the development server it also edits the page, and the .ts file that the page imports. */
export function checkArkTSApp(project) {
  const root = join(project, 'arkts');
  const edit = (name, from, to) =>
    writeFileSync(join(root, name), readFileSync(join(root, name), 'utf8').replace(from, to));

  async function checkClick(page) {
    await page.getByText('Clicked 0 times on visit 1').click();
    await page.getByText('Clicked 1 times').waitFor();
  }

  return checkBoth(project, root, checkClick, async (page) => {
    await checkClick(page);
    edit('Counter.ets', "'Back'", "'Return'");
    await page.getByText('Return').waitFor();
    edit('model/label.ts', 'Clicked', 'Tapped');
    // The count is state, which a reload of the page would have lost.
    await page.getByText('Tapped 1 times').waitFor();
  });
}
