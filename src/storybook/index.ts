// A Storybook preset. Storybook itself calls the functions that are exported here.
import { extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { StorybookOptions } from './story.js';

export type { Story, StorybookOptions } from './story.js';

const beside = (name: string): string =>
  fileURLToPath(new URL(name + extname(import.meta.url), import.meta.url));

/**
 * For Storybook: adds the toolbar's menus, and draws stories with the real renderer.
 *
 * @example
 * export default { framework: '@storybook/html-vite', addons: ['lozenge/storybook'] };
 */
export function previewAnnotations(files: readonly unknown[] = []): unknown[] {
  return [...files, beside('preview')];
}

/**
 * For Storybook: hands the addon's options to the frame that shows the stories.
 *
 * @example
 * export default { addons: [{ name: 'lozenge/storybook', options: { locales: ['en', 'nl'] } }] };
 */
export function previewHead(
  head: string | undefined,
  { themes, locales, contexts }: StorybookOptions,
): string {
  const json = JSON.stringify({ themes, locales, contexts }).replaceAll('<', '\\u003c');
  return `${head ?? ''}<script type="application/json" id="lz-storybook">${json}</script>`;
}

/**
 * For Storybook: lets lit's server renderer run in a browser.
 *
 * @example
 * export default { framework: '@storybook/html-vite', addons: ['lozenge/storybook'] };
 */
export function viteFinal<Config extends { plugins?: unknown[] }>(config: Config): Config {
  const alias = { 'lit-html/is-server.js': beside('is-server') };
  return {
    ...config,
    plugins: [...(config.plugins ?? []), { name: 'lozenge', config: () => ({ resolve: { alias } }) }],
  };
}
