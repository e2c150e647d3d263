import { chromium } from 'playwright-core';
import { findProgram } from './find-program.js';

const QUIET = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

const INSTALLED = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

/** `CHROMIUM`, or one that is installed, or else the Linux build inside an npm package. */
export async function findChromium() {
  const found =
    process.env.CHROMIUM ?? findProgram(['chromium', 'chromium-browser', 'google-chrome'], INSTALLED);
  return found ?? (await (await import('@sparticuz/chromium')).default.executablePath());
}

export async function launchChromium() {
  const options = { executablePath: await findChromium(), args: QUIET };
  // On a busy machine the packaged build can crash as it starts, before any page is open.
  return chromium.launch(options).catch(() => chromium.launch(options));
}
