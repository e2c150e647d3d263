import { Markdown, Stories, Title, useOf } from '@storybook/addon-docs/blocks';
import type { Preview } from '@storybook/html-vite';
import { createElement, Fragment, type ReactElement } from 'react';
import reference from 'virtual:reference';
import type { Example } from './examples/example.js';
import { scopeOf } from './render-example.js';

/** Each story with its source, then the types of the widgets that they use. */
function DocsPage(): ReactElement {
  const { title } = useOf('meta', ['meta']).preparedMeta;
  return createElement(
    Fragment,
    null,
    createElement(Title),
    createElement(Stories, { includePrimary: true }),
    createElement(Markdown, { children: reference[title] ?? '' }),
  );
}

const preview: Preview = {
  tags: ['autodocs'],
  parameters: {
    scope: (_: object, story: Example) => scopeOf(story),
    options: { storySort: { order: ['Pages', 'Widgets', 'Tables', 'Forms'] } },
    controls: { matchers: { color: /^accent$/ } },
    docs: { page: DocsPage, codePanel: true, source: { type: 'code' } },
  },
};

export default preview;
