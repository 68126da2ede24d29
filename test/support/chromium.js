import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** The browser that `CHROMIUM` names, or else one on the `PATH`. */
export function findChromium() {
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const found = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (found) return found;
  throw new Error('The browser tests need Chromium or Chrome. Put it on the PATH, or set CHROMIUM to its executable.');
}

/** The tests' pages are all local, so the browser is kept from looking up any host. */
export const launchOptions = () => ({
  executablePath: findChromium(),
  args: ['--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1'],
});

export const launchChromium = () => chromium.launch(launchOptions());
