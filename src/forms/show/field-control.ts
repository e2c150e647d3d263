import type { Part } from '../../locale/read-time.js';
import type { Content } from '../../render/template.js';
import { checkbox } from '../../widgets/controls/checkbox.js';
import { checkboxGroup, radioGroup } from '../../widgets/controls/choice-group.js';
import { countrySelect } from '../../widgets/controls/country-select.js';
import { showDate } from '../../widgets/controls/date-prompt.js';
import { showDateTime } from '../../widgets/controls/date-time-prompt.js';
import { lines } from '../../widgets/controls/details-list.js';
import type { ControlOptions } from '../../widgets/controls/field.js';
import { fileInput } from '../../widgets/controls/file-input.js';
import { hiddenInput } from '../../widgets/controls/hidden-input.js';
import { numberInput } from '../../widgets/controls/number-input.js';
import { select } from '../../widgets/controls/select.js';
import { emailInput, passwordInput, textInput, urlInput } from '../../widgets/controls/text-input.js';
import { textarea } from '../../widgets/controls/textarea.js';
import { showTime } from '../../widgets/controls/time-prompt.js';
import { say } from '../../widgets/scope.js';
import { mayBeAbsent } from '../fields/control-attributes.js';
import { isTicked, type Entry } from '../fields/entry.js';
import type { FormField } from '../fields/form-field.js';
import { isZoned } from '../../schema/moments.js';

/** What one render adds to a field. */
export interface FieldState {
  readonly id: string;
  readonly entry: Entry;
  readonly error: string | undefined;
  readonly faults: readonly Part[] | undefined;
}

const LINE_INPUTS = { text: textInput, email: emailInput, url: urlInput };
const PROMPTS = { date: showDate, time: showTime, datetime: showDateTime };
const NONE = { value: '', label: say('answerNone') };

/** The field's hint, and what a visitor could not guess about its control. */
function hintOf(field: FormField): Content {
  const { hint } = field.settings;
  let note: Content;
  if (field.isArray && field.control === 'textarea') note = say('onePerLine');
  if (field.control === 'datetime' && isZoned(field)) note = say('inTimeZone', { zone: field.timeZone });
  return hint && note ? lines([hint, '\n', note]) : (note ?? hint);
}

/** A field's control, with its label, hint and error. */
export function showField(field: FormField, { id, entry, error, faults }: FieldState): Content {
  const { name, control, isArray: multiple, list: choices = [] } = field;
  const { texts } = entry;
  // Not a spread, which V8 runs several times slower when keys are added after it.
  const options: ControlOptions = Object.assign({}, field.settings, { hint: hintOf(field), id, error });
  const plus = <const Own extends object>(own: Own): ControlOptions & Own => Object.assign(options, own);
  const value = texts.join('\n');
  switch (control) {
    case 'text':
    case 'email':
    case 'url':
      // A one-line input would silently drop the breaks.
      return /[\r\n]/.test(value)
        ? textarea(
            name,
            plus({ value, attributes: { ...options.attributes, type: undefined, pattern: undefined } }),
          )
        : LINE_INPUTS[control](name, plus({ value }));
    case 'textarea':
      return textarea(name, plus({ value }));
    case 'number':
      return numberInput(name, plus({ value }));
    case 'password':
      return passwordInput(name, options);
    case 'file':
      return fileInput(name, plus({ multiple }));
    case 'hidden':
      return (multiple ? texts : [value]).map((text) =>
        hiddenInput(name, { value: text, attributes: options.attributes }),
      );
    case 'checkbox':
      return checkbox(name, plus({ checked: isTicked(entry) }));
    case 'checkboxes':
      return checkboxGroup(name, plus({ choices, value: texts }));
    case 'radios': {
      // A radio button cannot be unticked, so taking an answer back needs a choice of its own.
      const needsNone =
        [field, ...field.parents].some(mayBeAbsent) &&
        !choices.some((each) => 'value' in each && each.value === '');
      return radioGroup(name, plus({ choices: needsNone ? [...choices, NONE] : choices, value: texts }));
    }
    case 'select': {
      const hasNoBlank = field.getDefault && value !== '' && ![field, ...field.parents].some(mayBeAbsent);
      return select(name, plus({ choices, value: texts, multiple, blank: hasNoBlank ? false : undefined }));
    }
    case 'country':
      return countrySelect(name, plus({ countries: field.choices?.map(String), value: texts, multiple }));
    default:
      return [
        PROMPTS[control](name, options, { typed: entry.typed ?? {}, faults }),
        entry.shown && hiddenInput(`${name}-shown`, { value: entry.shown }),
      ];
  }
}
