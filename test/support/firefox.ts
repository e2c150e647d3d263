// An ordinary Firefox, driven through WebDriver BiDi. Later releases of Playwright open every tab with
// emulation.setMediaFeaturesOverride, which Firefox ESR 153 lacks, so this uses an earlier one.
import { firefox } from 'playwright-bidi';
import { TestRunner } from 'vitest';
import { findProgram } from './find-program.js';

const INSTALLED = [
  '/Applications/Firefox.app/Contents/MacOS/firefox',
  'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
];

function start(colorScheme) {
  const executablePath = process.env.FIREFOX ?? findProgram(['firefox-esr', 'firefox'], INSTALLED);
  if (executablePath === undefined) throw new Error('Install Firefox, or set FIREFOX to its path.');
  const firefoxUserPrefs = {
    'layout.css.prefers-color-scheme.content-override': colorScheme === 'dark' ? 0 : 1,
  };
  return firefox.launch({ channel: 'moz-firefox', executablePath, firefoxUserPrefs });
}

/** Playwright would ignore the request, and the test would then check something other than what it says. */
function skipUnless(wanted, actual) {
  const lacking = Object.keys(actual).filter((key) => wanted[key] && wanted[key] !== actual[key]);
  if (lacking.length > 0)
    TestRunner.getCurrentTest().context.skip(`Firefox cannot emulate ${lacking.join(', ')}`);
}

/** Stands in for a `Browser`. The colour scheme is a preference, so each has a Firefox of its own. */
export async function launchFirefox() {
  const browsers = { light: await start('light') };
  return {
    async newPage({ colorScheme = 'light', ...options } = {}) {
      const media = { colorScheme, media: 'screen', forcedColors: 'none', reducedMotion: 'no-preference' };
      skipUnless(options, media);
      const tab = await (browsers[colorScheme] ??= await start(colorScheme)).newPage(options);
      return Object.assign(tab, { emulateMedia: async (wanted) => skipUnless(wanted, media) });
    },
    close: () => Promise.all(Object.values(browsers).map((browser) => browser.close())),
  };
}
