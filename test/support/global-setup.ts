import { findChromium } from './chromium.js';

/** The packaged Chromium is unpacked on first use, which two test files must not do at once. */
export async function setup() {
  await findChromium();
}
