import { themeCss } from '../../../themes/style-sheet.js';
import type { Theme } from '../../../themes/theme.js';
import { oncePerRender } from '../../render/scope.js';
import { nothing, unsafeHtml, type Html } from '../../render/template.js';
import { deferred, themeOf } from '../scope.js';

const elements = new WeakMap<Theme, Html>();
const stateOf = oncePerRender(() => ({ isWritten: false }));

/**
 * The theme's style sheet in a `style` element, once in each render. `page` has it already: this is for
 * widgets that go into another application's page.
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
    if (!elements.has(theme)) elements.set(theme, unsafeHtml(`<style>${themeCss(theme)}</style>`));
    return elements.get(theme);
  });
}
