import type { Content } from '../../render/template.js';
import { flatten } from '../../schema/choices.js';
import { isZoned } from '../../schema/moments.js';
import { checkbox } from '../../widgets/controls/checkbox.js';
import { checkboxGroup, radioGroup } from '../../widgets/controls/choice-group.js';
import { countrySelect } from '../../widgets/controls/country-select.js';
import { showDate } from '../../widgets/controls/date-prompt.js';
import { showDateTime } from '../../widgets/controls/date-time-prompt.js';
import { lines, storedNote } from '../../widgets/controls/details-list.js';
import type { ControlOptions } from '../../widgets/controls/field.js';
import { fileInput } from '../../widgets/controls/file-input.js';
import { hiddenInput } from '../../widgets/controls/hidden-input.js';
import { numberInput } from '../../widgets/controls/number-input.js';
import { cellLabel } from '../../widgets/controls/row-list.js';
import { select } from '../../widgets/controls/select.js';
import { emailInput, passwordInput, textInput, urlInput } from '../../widgets/controls/text-input.js';
import { textarea } from '../../widgets/controls/textarea.js';
import { showTime } from '../../widgets/controls/time-prompt.js';
import { say } from '../../widgets/scope.js';
import type { Place } from '../draft/draft.js';
import { isTicked, type Entry } from '../draft/entry.js';
import { withLineFeeds, type FormField } from '../fields/form-field.js';
import { showValues } from './field-values.js';
import { choicesOf, mayBeBlank } from './field-choices.js';
import { ownId } from './field-notes.js';
import { showFinder } from './lookup-control.js';
import { noteFor, takeFocus, type Note, type Showing } from './showing.js';
import { fromStencil } from './stencils.js';

const LINE_INPUTS = { text: textInput, email: emailInput, url: urlInput, number: numberInput };
const PROMPTS = { date: showDate, time: showTime, datetime: showDateTime };

/** The field's hint, and what a visitor could not guess about its control. */
export function hintOf(field: FormField): Content {
  const { hint } = field.settings;
  let note: Content;
  if (field.isArray && field.control === 'textarea') note = say('onePerLine');
  if (field.control === 'datetime' && isZoned(field)) note = say('inTimeZone', { zone: field.timeZone });
  return hint && note ? lines([hint, '\n', note]) : (note ?? hint);
}

/** The message, and for a field that someone else has changed too, their value. */
function errorOf(
  field: FormField,
  { isContested, stored }: Entry,
  { error }: Note,
  showing: Showing,
): Content {
  if (!isContested || error === undefined) return error;
  const choices = showing.offers?.get(field)?.labels ?? (field.list && flatten(field.list));
  const options = { control: field.given.control, choices };
  return [
    error,
    storedNote(showValues(field, stored?.kept?.value, options, showing.language.locale, field.timeZone)),
  ];
}

/** What a field's control takes in this render. `cell` is its row's title, if it stands in a table. */
export function controlOptions(
  field: FormField,
  place: Place,
  showing: Showing,
  note: Note,
  cell?: string,
): ControlOptions {
  const entry = place.draft.entry(field);
  const { label, attributes } = field.settings;
  const hasFocus = takeFocus(showing) || entry === showing.focus;
  const own: ControlOptions = {
    label: cell === undefined ? label : cellLabel(cell, label),
    hint: hintOf(field),
    id: note.id,
    error: errorOf(field, entry, note, showing),
    attributes: hasFocus ? { ...attributes, autofocus: true } : attributes,
  };
  // Not a spread, which V8 runs several times slower when keys are added after it.
  return Object.assign({}, field.settings, own);
}

function typedControl(
  { control }: FormField,
  name: string,
  options: ControlOptions & { value: string },
): Content {
  if (control === 'textarea') return textarea(name, options);
  // A one-line input would silently drop the breaks.
  return /[\r\n]/.test(options.value)
    ? textarea(name, {
        ...options,
        attributes: { ...options.attributes, type: undefined, pattern: undefined },
      })
    : LINE_INPUTS[control as keyof typeof LINE_INPUTS](name, options);
}

function drawField(field: FormField, place: Place, showing: Showing, cell?: string): Content {
  const { control, isArray: multiple } = field;
  const name = place.sent + field.sent;
  const entry = place.draft.entry(field);
  const { texts } = entry;
  const value = texts.map(withLineFeeds).join('\n');
  if (control === 'hidden') {
    const { attributes } = field.settings;
    return (multiple ? texts : [value]).map((text) => hiddenInput(name, { value: text, attributes }));
  }
  const note = noteFor(showing, name, ownId(field, place));
  const options = controlOptions(field, place, showing, note, cell);
  const offer = showing.offers?.get(field);
  if (offer && !offer.menu) return showFinder(field, name, entry, options, offer, showing);
  const plus = <const Own extends object>(own: Own): ControlOptions & Own => Object.assign(options, own);
  const offered = (): ReturnType<typeof choicesOf> =>
    choicesOf(field, texts, offer, showing.language.locale.tag);
  switch (control) {
    case 'text':
    case 'email':
    case 'url':
    case 'number':
    case 'textarea':
      return typedControl(field, name, plus({ value }));
    case 'password':
      return passwordInput(name, options);
    case 'file':
      return fileInput(name, plus({ multiple }));
    case 'checkbox':
      return checkbox(name, plus({ checked: isTicked(entry) }));
    case 'checkboxes':
      return checkboxGroup(name, plus(offered()));
    case 'radios':
      return radioGroup(name, plus(offered()));
    case 'select': {
      const hasNoBlank = field.getDefault && value !== '' && !mayBeBlank(field);
      return select(name, plus({ ...offered(), multiple, blank: hasNoBlank ? false : undefined }));
    }
    case 'country':
      return countrySelect(name, plus({ countries: field.choices?.map(String), value: texts, multiple }));
    default:
      return PROMPTS[control](name, options, { typed: entry.typed ?? {}, faults: note.faults });
  }
}

/** A field's control, with its label, hint and error. */
export function showField(field: FormField, place: Place, showing: Showing, cell?: string): Content {
  const isPlain =
    place.sent === '' && !showing.isFocusDue && !(showing.notes.size > 0 && showing.notes.has(field.sent));
  return (isPlain && fromStencil(field, place, showing, drawField)) || drawField(field, place, showing, cell);
}
