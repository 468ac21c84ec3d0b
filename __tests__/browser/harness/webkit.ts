import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { WINDOW, type Session } from './driver';
import { eventually } from './eventually';
import { findExecutable, startProgram, writeSettings, type Defer } from './programs';
import { scriptedFinger } from './scripted-finger';
import { sessionOver } from './webdriver';

/** WebKitGTK has no headless mode, so it gets an X display of its own. Gives the display's name. */
async function startDisplay(defer: Defer, density: number): Promise<string> {
  const screen = `${WINDOW.width * density}x${WINDOW.height * density}x24`;
  const options = ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', screen];
  const printed = await startProgram(defer, [findExecutable('XVFB_BIN', 'Xvfb'), ...options]);
  return `:${await printed(/^\d+(?=\n)/m)}`;
}

/** The driver cannot choose a port itself. */
async function findFreePort(): Promise<number> {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Sends a classic WebDriver command, and gives its value. */
async function send(method: 'GET' | 'POST' | 'DELETE', url: string, body?: object): Promise<any> {
  const response = await fetch(url, { method, body: JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`${method} ${url}: ${value.error} ${value.message}`);
  return value;
}

/** Starts WebKitGTK's own small browser through its WebDriver server. */
export async function openWebKit(defer: Defer, density: number): Promise<Session> {
  const executable = findExecutable('WEBKIT_DRIVER_BIN', 'WebKitWebDriver');
  const display = await startDisplay(defer, density);
  const port = await findFreePort();
  await startProgram(defer, [executable, '--host=127.0.0.1', `--port=${port}`], {
    DISPLAY: display,
    GDK_BACKEND: 'x11',
    GDK_SCALE: String(density),
    // As on a desktop. A bare X server asks for full hinting, which rounds each glyph's width to a whole pixel.
    XENVIRONMENT: await writeSettings(defer, 'Xdefaults', ['Xft.hintstyle: hintslight']),
  });
  const server = `http://127.0.0.1:${port}`;
  await eventually(() => send('GET', `${server}/status`));

  const { sessionId } = await send('POST', `${server}/session`, { capabilities: {} });
  const session = `${server}/session/${sessionId}`;
  defer(() => send('DELETE', session));
  await send('POST', `${session}/window/rect`, WINDOW);

  const { driver } = sessionOver({
    goto: (url) => send('POST', `${session}/url`, { url }),
    evaluate: (expression) =>
      send('POST', `${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
    screenshot: () => send('GET', `${session}/screenshot`),
    perform: (source) => send('POST', `${session}/actions`, { actions: [source] }),
  });
  // WebKitGTK's driver turns a finger into the mouse.
  return { driver, finger: scriptedFinger(driver) };
}
