import { lacking } from '../database/support/lacking.js';
import { findChromium } from './chromium.js';

/** The packaged Chromium is unpacked on first use, which two test files must not do at once. */
export async function setup() {
  await findChromium();
}

export function teardown() {
  for (const [name, remedy] of lacking) console.log(`${name} was left out. To test it, ${remedy}.`);
}
