import { chromium, type Browser } from 'playwright-core';
import { WINDOW, type Session } from './driver';
import { findExecutable, type Defer } from './programs';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** Launches the system's Chromium: playwright-core downloads no browser of its own. */
export function launchChromium(): Promise<Browser> {
  return chromium.launch({
    executablePath: findExecutable('CHROME_BIN', ...NAMES),
    args: ['--disable-quic'],
  });
}

export async function openChromium(defer: Defer, density: number): Promise<Session> {
  const browser = await launchChromium();
  defer(() => browser.close());
  const page = await browser.newPage({ viewport: WINDOW, deviceScaleFactor: density, hasTouch: true });
  const cdp = await page.context().newCDPSession(page);
  const touch = (type: 'touchStart' | 'touchMove' | 'touchEnd', ...touchPoints: { x: number; y: number }[]) =>
    cdp.send('Input.dispatchTouchEvent', { type, touchPoints });
  return {
    driver: page,
    finger: {
      down: (x, y) => touch('touchStart', { x, y }),
      move: (x, y) => touch('touchMove', { x, y }),
      up: () => touch('touchEnd'),
    },
  };
}
