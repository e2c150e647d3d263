import { launchChromium } from './chromium.js';

export const isFirefox = process.env.LOZENGE_TEST_BROWSER === 'firefox';

export async function launchBrowser() {
  return isFirefox ? (await import('./firefox.js')).launchFirefox() : launchChromium();
}
