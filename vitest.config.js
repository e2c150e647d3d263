import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';
import { sourceAliases } from './scripts/source-aliases.js';
import { hasBrowser } from './test/support/browser.js';

const browserTests = () =>
  readdirSync('test', { recursive: true, encoding: 'utf8' })
    .map((name) => `test/${name.replaceAll('\\', '/')}`)
    .filter((file) => file.endsWith('.test.ts') && readFileSync(file, 'utf8').includes('launchBrowser'));

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: {
    include: ['test/**/*.test.ts'],
    exclude: hasBrowser ? [] : browserTests(),
    globalSetup: 'test/support/global-setup.ts',
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 120_000,
    // Vitest picks lit's development build, which would say so in every file.
    onConsoleLog: (log) => !log.startsWith('Lit is in dev mode'),
  },
});
