// A field's markup is the same on every request but for what is typed or chosen in it. So a field is rendered
// once for each choice, with marks for what is typed, and what stands around the marks becomes a template.
import { isLabel } from '../../locale/translated.js';
import { render } from '../../render/render.js';
import type { Rendering } from '../../render/scope.js';
import { Site, type Content } from '../../render/template.js';
import { flatten } from '../../schema/choices.js';
import { USUAL_WIDTH } from '../../widgets/controls/text-input.js';
import { deferred } from '../../widgets/scope.js';
import { takeIds, takenIds } from '../../widgets/unique-ids.js';
import { Draft, topPlace, type Place } from '../draft/draft.js';
import type { Entry } from '../draft/entry.js';
import type { FormField, Stencil } from '../fields/form-field.js';
import type { Showing } from './showing.js';

type Draw = (field: FormField, place: Place, showing: Showing) => Content;

/** To cut a stencil costs more than it saves in a program that shows a form once. */
const USES_BEFORE = 2;
/** For one field, in all locales together. */
const MOST_STENCILS = 40;
const LONGEST_STATE = 100;

/** The text's is plain enough for an address, and the others are too short to widen their boxes. */
const MARKS = { text: 'lz-value-goes-here', day: '\ufdd1', year: '\ufdd2' };
const ANY_MARK = new RegExp(Object.values(MARKS).join('|'), 'g');

const BREAK = /[\r\n]/;
const UNUSUAL_ADDRESS = /[^!-~]/;
/** The state of every typed text that changes nothing in its control's markup but the value. */
const TYPED = '';

function isPlainText({ control, settings }: FormField, text: string): boolean {
  if (control === 'textarea') return !text.includes('\r');
  if (text.length > USUAL_WIDTH && settings.width === undefined) return false;
  if (control === 'text' || control === 'number') return !BREAK.test(text);
  return (control === 'email' || control === 'url') && !UNUSUAL_ADDRESS.test(text);
}

/** Entries in one state differ only where a stencil has its marks. Undefined for one that is drawn afresh. */
function stateOf(field: FormField, { texts, typed }: Entry): string | undefined {
  if (typed) {
    const { whole, day = '', month = '', year = '' } = typed;
    const hasBoxes = field.control === 'date' && !field.given.years && !field.given.native && !whole;
    return hasBoxes && /^\d\d?$/.test(day) && /^\d{4}$/.test(year) ? ` month ${month}` : undefined;
  }
  if (field.list || field.control === 'checkbox' || texts.length === 0) return ` ${JSON.stringify(texts)}`;
  const text = texts[0] as string;
  return texts.length === 1 && text !== '' && isPlainText(field, text) ? TYPED : undefined;
}

/** Markup in a hint or a choice may depend on the request, and so do a lookup's choices. */
function hasFixedWords({ settings, given, list = [], lookup }: FormField): boolean {
  const choices = given.choices === undefined ? [] : [...list, ...flatten(list)];
  const words = choices.flatMap((choice) => [choice.label, 'hint' in choice ? choice.hint : '']);
  return lookup === undefined && [settings.hint, ...words].every((each) => isLabel(each ?? ''));
}

function cut(field: FormField, state: string, place: Place, showing: Showing, draw: Draw): Stencil | null {
  if (!hasFixedWords(field)) return null;
  const { texts, typed } = place.draft.entry(field);
  const draft = new Draft();
  draft.set(field, {
    texts: state === TYPED ? [MARKS.text] : texts,
    typed: typed && { ...typed, day: MARKS.day, year: MARKS.year },
  });
  let own = showing.rendering;
  const drawn = (rendering: Rendering): Content =>
    draw(field, topPlace(place.row, draft), { ...showing, rendering: (own = rendering) });
  const markup = render(deferred(drawn), { locale: showing.language.locale.tag });
  const marks = markup.match(ANY_MARK) ?? [];
  const site = new Site(markup.split(ANY_MARK));
  // The user's own words might hold a mark, or spacing that a template drops.
  const isTrue =
    marks.length === (typed ? 2 : Number(state === TYPED)) && render(site.fill(marks)) === markup;
  return isTrue ? { site, ids: takenIds(own), isYearFirst: marks[0] === MARKS.year } : null;
}

/** What `draw` would give for a field that is outside any list and has no error. Undefined if it has no stencil. */
export function fromStencil(field: FormField, place: Place, showing: Showing, draw: Draw): Content {
  const { stencils } = field;
  const { rendering } = showing;
  const entry = place.draft.entry(field);
  const state = rendering.scope.messages ? undefined : stateOf(field, entry);
  if (state === undefined || state.length > LONGEST_STATE) return undefined;
  const key = showing.language.locale.tag + state;
  let stencil = stencils.byState.get(key);
  if (stencil === undefined && stencils.uses++ >= USES_BEFORE && stencils.byState.size < MOST_STENCILS)
    stencils.byState.set(key, (stencil = cut(field, state, place, showing, draw)));
  if (!stencil || !takeIds(rendering, stencil.ids)) return undefined;
  if (entry.typed === undefined) return stencil.site.fill(state === TYPED ? entry.texts : []);
  const { day, year } = entry.typed;
  return stencil.site.fill(stencil.isYearFirst ? [year, day] : [day, year]);
}
