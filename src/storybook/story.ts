import type { Content, Context, Scope, Theme, ThemeOptions } from 'lozenge';

/**
 * What the toolbar's menus offer. A menu starts at its first entry.
 *
 * @example
 * const options: StorybookOptions = { themes: { brand: { accent: '#7a1fa2' } }, contexts: { ann: { user: 'ann' } } };
 */
export interface StorybookOptions {
  /** Your own themes by name, before those that ship. */
  readonly themes?: Readonly<Record<string, Theme | ThemeOptions>> | undefined;
  /** BCP 47 tags. Default: the kit's languages, British English and Arabic. */
  readonly locales?: readonly string[] | undefined;
  /** Contexts by name. Default: none, and two samples. */
  readonly contexts?: Readonly<Record<string, Context>> | undefined;
}

/**
 * A story that shows a widget or a whole page.
 *
 * @example
 * export const Saved: Story<{ text: string }> = { args: { text: 'Saved.' }, render: ({ text }) => notice(text) };
 */
export interface Story<Args extends object = object> {
  readonly args?: Args;
  readonly render: (args: Args) => Content;
  readonly parameters?: {
    /** Laid over the toolbar's choices: the page's `url`, say, or a fixed `theme`. */
    readonly scope?: Scope | ((args: Args, story: { readonly parameters: object }) => Scope | undefined);
    readonly [name: string]: unknown;
  };
  /** Anything else that Storybook takes, such as `name` or `argTypes`. */
  readonly [key: string]: unknown;
}
