import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser } from 'playwright-core';

const EXECUTABLE_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

function findOnPath(): string {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const candidates = EXECUTABLE_NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  const executable = candidates.find((path) => existsSync(path));
  if (!executable)
    throw new Error('Chromium is not on PATH. Install it, or set CHROME_BIN to its executable.');
  return executable;
}

/** Launches the system's Chromium: playwright-core downloads no browser of its own. */
export function launchChromium(): Promise<Browser> {
  return chromium.launch({
    executablePath: process.env.CHROME_BIN || findOnPath(),
    args: ['--disable-quic'],
  });
}
