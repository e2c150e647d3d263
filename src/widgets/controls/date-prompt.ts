import { fromIsoDate } from '../../locale/iso-date.js';
import type { DatePart } from '../../locale/locale.js';
import { readMonth } from '../../locale/read-date.js';
import { element, type Attributes } from '../../render/element.js';
import type { Content, Html } from '../../render/template.js';
import { localeOf } from '../scope.js';
import { checkControl, field, tied, type ControlOptions } from './field.js';
import {
  checkRange,
  numberMenu,
  prompt,
  promptPart,
  range,
  withBoundsIfPicker,
  type Prompt,
  type PromptState,
} from './parts.js';
import { promptState, type PromptOptions } from './prompt-state.js';
import { optionList } from './select.js';

/** How a date is asked for. */
export interface DateStyle {
  /** The first and last year, in the order to list them. It makes every part a menu. Default: text fields. */
  readonly years?: readonly [first: number, last: number] | undefined;
  /** Uses the browser's own date picker, which sends one field under the bare name. Default: `false`. */
  readonly native?: boolean | undefined;
}

/**
 * What `datePrompt` takes.
 *
 * @example
 * const options: DatePromptOptions = { label: 'Date of birth', years: [2025, 1900] };
 */
export interface DatePromptOptions extends PromptOptions, DateStyle {
  /** `YYYY-MM-DD` or `DD-MM-YYYY`. Default: blank. */
  readonly value?: string | null | undefined;
}

const DAYS = range(1, 31);

export function checkDateStyle(name: string, { years, native }: DateStyle): void {
  if (years === undefined) return;
  checkRange(`The years of "${name}"`, years, 1000, 9999);
  if (native)
    throw new TypeError(
      `"${name}" cannot have both years and native. Give a native picker min and max attributes.`,
    );
}

function monthMenu(prompt: Prompt): Html {
  const locale = localeOf(prompt.rendering);
  const typed = prompt.typed.month ?? '';
  const months = locale.monthNames('short').map((label, index) => ({ value: index + 1, label }));
  const chosen = String((typed && readMonth(typed, locale)) ?? typed);
  return promptPart(prompt, 'month', {}, optionList([{ value: '' }, ...months], [chosen]));
}

/** A date picker drops a value that is not a real date, or is in the year 0, so such a one gets a text field. */
function nativeInput({ typed: { whole = '' } }: PromptState): Attributes {
  return { type: whole === '' || fromIsoDate(whole)?.year ? 'date' : 'text', value: whole || undefined };
}

/** The day, the month and the year, in the locale's order. */
export function dateFields(given: Prompt, { years, native }: DateStyle): Content {
  if (native) return promptPart(given, 'date', { name: given.name, ...nativeInput(given) });
  const { whole = '', day = '', month = '', year = '' } = given.typed;
  const prompt = day + month + year === '' ? { ...given, typed: { day: whole } } : given;
  const datePart = (part: DatePart): Html => {
    if (part === 'month') return monthMenu(prompt);
    if (years) return numberMenu(prompt, part, part === 'day' ? DAYS : range(...years));
    const value = prompt.typed[part] ?? '';
    // It has no maxlength, and widens, because a whole date may be pasted into it.
    const size = Math.min(Math.max(part === 'day' ? 2 : 4, value.length), 20);
    return promptPart(prompt, part, { type: 'text', inputmode: 'numeric', size, value: value || undefined });
  };
  return localeOf(prompt.rendering).dateOrder.map(datePart);
}

export function showDate(name: string, options: ControlOptions & DateStyle, state: PromptState): Html {
  if (!options.native) return prompt(name, options, state, (each) => dateFields(each, options));
  const own = { class: 'lz-input', ...nativeInput(state) };
  return field(name, options, (id) => element('input', withBoundsIfPicker(tied(id, name, options, own))));
}

/**
 * Asks for a date, with a menu for the month and text fields for the day and year. It sends `NAME-day`,
 * `NAME-month` and `NAME-year`, which `parseDate` reads.
 *
 * @example
 * datePrompt('dob', { label: 'Date of birth', value: '1985-05-04' });
 */
export function datePrompt(name: string, options: DatePromptOptions = {}): Html {
  checkControl('datePrompt', name, options, ['value', 'result', 'years', 'native']);
  checkDateStyle(name, options);
  return showDate(name, ...promptState(name, 'date', options));
}
