import assert from 'node:assert';
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import express from 'express';
import { launchChromium } from '../../test/support/chromium.js';
import type { Project } from './project.js';

const MAIN = `export default {
  framework: '@storybook/html-vite',
  stories: ['../*.stories.js'],
  addons: [{ name: 'lozenge/storybook', options: { themes: { brand: { accent: '#7a1fa2' } }, contexts: { ann: { user: 'ann' } } } }],
  core: { disableTelemetry: true },
};`;

const STORIES = `import { html, link } from 'lozenge';
export default { title: 'Badge', decorators: [(story) => html\`<p>\${story()}</p>\`] };
export const Plain = { args: { url: '/exams' }, render: ({ url }) => link({ en: 'Exams', de: 'Befunde' }, url) };`;

/** Builds a user's own story, and opens it. */
export async function checkStory(project: Project): Promise<void> {
  project.installTested('storybook', '@storybook/html-vite', 'vite');
  project.write('.storybook/main.js', MAIN);
  project.write('badge.stories.js', STORIES);
  project.run('npx', 'storybook', 'build', '--quiet');
  const server = express()
    .use(express.static(join(project.folder, 'storybook-static')))
    .listen(0, '127.0.0.1');
  await once(server, 'listening');
  const browser = await launchChromium();
  try {
    const tab = await browser.newPage();
    const { port } = server.address() as AddressInfo;
    await tab.goto(`http://127.0.0.1:${port}/iframe.html?id=badge--plain&globals=locale:de`);
    const shown = await tab
      .locator('.lz-page p a')
      .evaluate((link) => [link.outerHTML, getComputedStyle(link).color]);
    assert.deepEqual(shown, ['<a href="/exams?cx_user=ann">Befunde</a>', 'rgb(122, 31, 162)']);
  } finally {
    await browser.close();
    server.close();
  }
}
