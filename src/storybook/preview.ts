// Runs in Storybook's frame. It takes `lozenge` by name, so that it shares one copy with the stories.
import { themes as builtIn, unsafeHtml, type Content, type Scope, type Theme } from 'lozenge';
import { mount } from './mount.js';
import { renderStory } from './render-story.js';
import type { Story, StorybookOptions } from './story.js';

const options = JSON.parse(document.getElementById('lz-storybook')?.textContent ?? '{}') as StorybookOptions;
// A theme of the site's own comes first, and wins over one of the same name.
const themes = { ...options.themes, ...builtIn, ...options.themes } as Record<string, Theme>;
const contexts = options.contexts ?? {
  none: {},
  'subject=7': { subject: 7 },
  'subject=Zoë, view=full': { subject: 'Zoë', view: 'full' },
};

interface Menu {
  readonly description: string;
  readonly toolbar: { title: string; icon: string; items: readonly string[]; dynamicTitle: boolean };
}

function menu(title: string, icon: string, items: readonly string[]): Menu {
  return { description: title, toolbar: { title, icon, items, dynamicTitle: true } };
}

export const globalTypes = {
  theme: menu('Theme', 'paintbrush', Object.keys(themes)),
  scheme: menu('Scheme', 'mirror', ['system', 'light', 'dark']),
  locale: menu('Locale', 'globe', options.locales ?? ['en', 'en-GB', 'de', 'fr', 'es', 'ar']),
  context: menu('Context', 'link', Object.keys(contexts)),
};

export const initialGlobals = Object.fromEntries(
  Object.entries(globalTypes).map(([name, { toolbar }]) => [name, toolbar.items[0]]),
);

export const parameters = { layout: 'fullscreen' };

/** What Storybook passes for one story. */
interface Drawing {
  readonly storyFn: () => Content | Node;
  readonly showMain: () => void;
  readonly storyContext: {
    readonly args: object;
    readonly globals: Readonly<Record<keyof typeof globalTypes, string>>;
    readonly parameters: NonNullable<Story['parameters']>;
    readonly viewMode: string;
  };
}

function scopeOf(story: Drawing['storyContext']): Scope {
  const { theme, locale, context } = story.globals;
  const { scope } = story.parameters;
  const own = typeof scope === 'function' ? scope(story.args, story) : scope;
  return { theme: themes[theme], locale, context: contexts[context], ...own };
}

export async function renderToCanvas(
  { storyFn, showMain, storyContext }: Drawing,
  canvas: Element,
): Promise<void> {
  let shown = storyFn();
  if (!(shown instanceof Node)) {
    // In Storybook, a story that is a string is markup.
    const content = typeof shown === 'string' ? unsafeHtml(shown) : shown;
    const { markup, isPage } = await renderStory(content, scopeOf(storyContext));
    const root = mount(markup, storyContext.globals.scheme, isPage);
    if (storyContext.viewMode === 'story')
      Object.assign(root.style, { minHeight: '100vh', boxSizing: 'border-box' });
    shown = root;
  }
  showMain();
  canvas.replaceChildren(shown);
}
