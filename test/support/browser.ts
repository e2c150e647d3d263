import { chromiumPath, launchChromium } from './chromium.js';

export const isFirefox = process.env.LOZENGE_TEST_BROWSER === 'firefox';
export const hasBrowser = isFirefox || chromiumPath !== undefined;

export async function launchBrowser() {
  return isFirefox ? (await import('./firefox.js')).launchFirefox() : launchChromium();
}
