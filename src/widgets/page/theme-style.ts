import { themeCss, themeTokens } from '../../../themes/style-sheet.js';
import type { Theme } from '../../../themes/theme.js';
import { oncePerRender, type Scope } from '../../render/scope.js';
import { html, nothing, unsafeHtml, type Html } from '../../render/template.js';
import { deferred, themeOf } from '../scope.js';

/** In a scope, where the theme's style sheet is served. It is a symbol, since only the server sets it. */
export const THEME_LINK = Symbol('theme link');

export interface ThemeLink {
  readonly url: string;
  /** If not, the sheet has only the rules that all themes share. */
  readonly hasTokens: boolean;
}

type LinkingScope = Scope & { readonly [THEME_LINK]?: (theme: Theme) => ThemeLink };

function styleElements(cssOf: (theme: Theme) => string): (theme: Theme) => Html {
  const elements = new WeakMap<Theme, Html>();
  return (theme) => {
    if (!elements.has(theme)) elements.set(theme, unsafeHtml(`<style>${cssOf(theme)}</style>`));
    return elements.get(theme) as Html;
  };
}

const wholeSheet = styleElements(themeCss);
const tokensAlone = styleElements(themeTokens);
const stateOf = oncePerRender(() => ({ isWritten: false }));

/**
 * The theme's style sheet in a `style` element, or a link to it under a script's `linkTheme`, once in each
 * render. `page` has it already: this is for widgets that go into another application's page.
 *
 * @example
 * render([themeStyle(), table({ rows: [['James', 44]] })], { theme: 'green' });
 */
export function themeStyle(): Html {
  return deferred((rendering) => {
    const state = stateOf(rendering);
    if (state.isWritten) return nothing;
    state.isWritten = true;
    const theme = themeOf(rendering);
    const link = (rendering.scope as LinkingScope)[THEME_LINK]?.(theme);
    if (link === undefined) return wholeSheet(theme);
    return html`${link.hasTokens ? nothing : tokensAlone(theme)}<link rel="stylesheet" href=${link.url}>`;
  });
}
