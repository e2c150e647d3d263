import type { Html } from '../render/template.js';
import { HttpError } from '../server/response/http-error.js';
import { datePrompt } from '../widgets/controls/date-prompt.js';
import { parseDate } from '../forms/read/parse-prompt.js';
import { current } from './current.js';

/**
 * A menu of months, and text fields for the day and year. `value` is `DD-MM-YYYY`; by default, blank.
 *
 * @example
 * print(HT_date_prompt('dob', '31-12-1999'));
 */
export function HT_date_prompt(name: string, value?: string): Html {
  return datePrompt(name, { value: value || undefined });
}

/**
 * What an `HT_date_prompt` sent, as `DD-MM-YYYY`, or `''` if it was left blank. An impossible date throws an
 * `HttpError`, which answers 400 with the cause unless you catch it.
 *
 * @example
 * print('Born on ', HT_date_parse('dob'));
 */
export function HT_date_parse(name: string): string {
  const { visit, exchange } = current('HT_date_parse');
  const result = parseDate(visit.params, name, { locale: visit.locale, messages: exchange.look?.messages });
  if (!result.success) throw new HttpError(400, result.error.message);
  return result.data?.split('-').reverse().join('-') ?? '';
}
