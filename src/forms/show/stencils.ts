// Most of a form is fields whose markup is the same each time, but for one value. Such a field is rendered once
// with a mark for that value, and what stands around the mark is then a template of its own.
import type { Locale } from '../../locale/locale.js';
import { isLabel } from '../../locale/translated.js';
import { render } from '../../render/render.js';
import { nothing, Site, type Content } from '../../render/template.js';
import { USUAL_WIDTH } from '../../widgets/controls/text-input.js';
import { idFrom, takeId } from '../../widgets/unique-ids.js';
import type { FormField } from '../fields/form-field.js';
import type { Showing } from './showing.js';

const MARK = 'lz-value-goes-here';
/** To make a stencil costs more than it saves in a program that shows a form once. */
const USES_BEFORE = 2;
const MOST_LOCALES = 16;

const UNUSUAL_ADDRESS = /[^!-~]/;

/** Whether a value would change nothing but the value in a control's markup. */
function fits({ control, settings }: FormField, value: string): boolean {
  if (value.length > USUAL_WIDTH && settings.width === undefined && control !== 'textarea') return false;
  if (control === 'text' || control === 'number') return !value.includes('\n') && !value.includes('\r');
  return control === 'email' || control === 'url' ? !UNUSUAL_ADDRESS.test(value) : control === 'textarea';
}

type Draw = (field: FormField, id: string, value: string) => Content;

function cut(field: FormField, id: string, locale: Locale, draw: Draw): Site | undefined {
  // Markup in a hint may depend on the request.
  if (!isLabel(field.settings.hint ?? '')) return undefined;
  const parts = render(draw(field, id, MARK), { locale: locale.tag }).split(MARK);
  return parts.length === 2 ? new Site(parts) : undefined;
}

/**
 * A field outside any list, and with no error, from its stencil. Undefined if it can have none.
 * `draw` gives its control with an id and a value.
 */
export function fromStencil(field: FormField, value: string, showing: Showing, draw: Draw): Content {
  const { stencils } = field;
  const {
    rendering,
    language: { locale },
  } = showing;
  if (!fits(field, value) || rendering.scope.messages || stencils.uses++ < USES_BEFORE) return undefined;
  const usualId = (stencils.id ??= idFrom(field.sent));
  let site = stencils.sites.get(locale);
  if (site === undefined && !stencils.sites.has(locale) && stencils.sites.size < MOST_LOCALES) {
    site = field.given.attributes?.id === undefined ? cut(field, usualId, locale, draw) : undefined;
    stencils.sites.set(locale, site);
  }
  if (site === undefined) return undefined;
  const id = takeId(rendering, usualId);
  if (id !== usualId) return draw(field, id, value);
  return site.fill([value === '' && field.control !== 'textarea' ? nothing : value]);
}
