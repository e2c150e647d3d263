import { lacking } from '../database/support/lacking.js';
import { hasBrowser } from './browser.js';

export function teardown() {
  for (const [name, remedy] of lacking) console.log(`${name} was left out. To test it, ${remedy}.`);
  if (!hasBrowser) console.log('The browser was left out. To test in it, install Chromium, or set CHROMIUM.');
}
