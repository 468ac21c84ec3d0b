import { once } from 'node:events';
import { dirname } from 'node:path';
import { WebSocket } from 'ws';
import { WINDOW, type Session } from './driver';
import { findExecutable, startProgram, writeSettings, type Defer } from './programs';
import { sessionOver } from './webdriver';

/** Under remote control Firefox turns off updates and telemetry. These leave it nothing to reach but loopback. */
const OFFLINE = {
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.proxy.type': 0,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
};

async function makeProfile(defer: Defer, preferences: object): Promise<string> {
  const lines = Object.entries(preferences).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`,
  );
  return dirname(await writeSettings(defer, 'user.js', lines));
}

/** Gives a function that sends a WebDriver BiDi command, and resolves to its result. */
async function connect(url: string): Promise<(method: string, params: object) => Promise<any>> {
  const socket = new WebSocket(url);
  await once(socket, 'open');
  const waiting = new Map<number, (reply: any) => void>();
  socket.on('message', (data) => {
    const reply = JSON.parse(String(data));
    waiting.get(reply.id)?.(reply);
  });
  // Firefox is stopped with the socket open, which may reset it. `close` follows.
  socket.on('error', () => {});
  socket.on('close', () => waiting.forEach((settle) => settle({ error: 'Firefox has exited.' })));

  return (method, params) =>
    new Promise((resolve, reject) => {
      const id = waiting.size;
      waiting.set(id, ({ result, error, message = '' }) =>
        error ? reject(new Error(`${method}: ${error} ${message}`)) : resolve(result),
      );
      socket.send(JSON.stringify({ id, method, params }), (error) => error && reject(error));
    });
}

/** Starts the system's Firefox, which Playwright cannot drive. */
export async function openFirefox(defer: Defer, density: number): Promise<Session> {
  const executable = findExecutable('FIREFOX_BIN', 'firefox-esr', 'firefox');
  const profile = await makeProfile(defer, {
    ...OFFLINE,
    'layout.css.devPixelsPerPx': String(density),
    'dom.w3c_touch_events.enabled': 1,
  });
  const printed = await startProgram(
    defer,
    [
      executable,
      '--headless',
      '--no-remote',
      '--profile',
      profile,
      '--remote-debugging-port=0',
      'about:blank',
    ],
    {
      MOZ_HEADLESS_WIDTH: String(2 * WINDOW.width * density),
      MOZ_HEADLESS_HEIGHT: String(2 * WINDOW.height * density),
    },
  );
  const send = await connect(`${await printed(/ws:\/\/\S+(?=\s)/)}/session`);
  await send('session.new', { capabilities: {} });
  const { context } = await send('browsingContext.create', { type: 'tab' });
  await send('browsingContext.setViewport', { context, viewport: WINDOW });

  return sessionOver({
    goto: (url) => send('browsingContext.navigate', { context, url, wait: 'complete' }),
    async evaluate(expression) {
      const outcome = await send('script.evaluate', { target: { context }, expression, awaitPromise: true });
      if (outcome.type === 'exception') throw new Error(outcome.exceptionDetails.text);
      return outcome.result.value;
    },
    screenshot: async () => (await send('browsingContext.captureScreenshot', { context })).data,
    perform: (source) => send('input.performActions', { context, actions: [source] }),
  });
}
