import { localeFor } from '../../locale/locale.js';
import { wordingFor, type Messages } from '../../locale/messages.js';
import { PARTS, readTyped, type PromptKind, type Typed } from '../../locale/read-prompt.js';
import { OFFSET, UNREADABLE_TIME } from '../../locale/read-time.js';
import type { Label } from '../../locale/translated.js';
import { checkKeys, checkName, describe } from '../../schema/check-options.js';
import { labelFromKey } from '../../schema/label.js';
import { problems, type PromptResult } from '../../widgets/controls/prompt-state.js';

export type Params = FormData | URLSearchParams;

/**
 * How a parser reads, and how it words a failure.
 *
 * @example
 * const options: ParseOptions = { locale: 'de' };
 */
export interface ParseOptions {
  /** A BCP 47 tag. Default: `'en'`, or for `defineForm` the locale in which the form was shown. */
  readonly locale?: string | undefined;
  /** Replacements for any of the kit's wording. */
  readonly messages?: Messages | undefined;
}

interface PromptParseOptions extends ParseOptions {
  /** What the message calls the field. Default: made from the name. */
  readonly label?: Label | undefined;
}

export function checkParams(owner: string, params: unknown): void {
  if (typeof (params as Partial<Params> | null | undefined)?.getAll === 'function') return;
  throw new TypeError(
    `${owner} takes FormData or URLSearchParams, not ${describe(params)}. Pass the request's body.`,
  );
}

/** What was sent for a prompt. A file in place of a part counts as its name, which then fails to be read. */
export function typedIn(params: Pick<FormData, 'get'>, name: string, kind: PromptKind): Typed {
  const text = (key: string): string => {
    const value = params.get(key) ?? '';
    return typeof value === 'string' ? value : value.name;
  };
  return Object.fromEntries([
    ['whole', text(name)],
    ...PARTS[kind].map((part) => [part, text(`${name}-${part}`)]),
  ]) as Typed;
}

function parse(
  owner: string,
  kind: PromptKind,
  params: Params,
  name: string,
  options: PromptParseOptions,
): PromptResult {
  checkParams(owner, params);
  checkName(owner, name);
  checkKeys(owner, options, ['label', 'locale', 'messages']);
  const locale = localeFor(options.locale);
  const typed = typedIn(params, name, kind);
  const reading = readTyped(typed, kind, locale);
  if (reading.success && !OFFSET.test(reading.data ?? '')) return { success: true, data: reading.data };
  // A prompt has no place for an offset, and to drop it would change the time.
  const { problem, parts } = reading.success ? UNREADABLE_TIME : reading;
  const label = options.label ?? labelFromKey(name);
  const error = {
    message: wordingFor(locale, options.messages)(problem.key, { ...problem.values, label }),
    parts,
  };
  problems.set(error, problem);
  return { success: false, error, errors: { [name]: error.message }, typed };
}

/**
 * Reads what a `datePrompt` sent, or a whole date under the bare name.
 *
 * @example
 * parseDate(new URLSearchParams('dob-day=29&dob-month=feb&dob-year=2024'), 'dob');
 * // → { success: true, data: '2024-02-29' }
 */
export function parseDate(params: Params, name: string, options: PromptParseOptions = {}): PromptResult {
  return parse('parseDate', 'date', params, name, options);
}

/**
 * Reads what a `timePrompt` sent, as `HH:MM`, or as `HH:MM:SS` if it has seconds.
 *
 * @example
 * parseTime(new URLSearchParams('at-hour=9&at-minute=30'), 'at');
 * // → { success: true, data: '09:30' }
 */
export function parseTime(params: Params, name: string, options: PromptParseOptions = {}): PromptResult {
  return parse('parseTime', 'time', params, name, options);
}

/**
 * Reads what a `dateTimePrompt` sent, as a wall-clock time with no time zone.
 *
 * @example
 * parseDateTime(new URLSearchParams('at=2024-02-29&at-hour=9&at-minute=30'), 'at');
 * // → { success: true, data: '2024-02-29T09:30' }
 */
export function parseDateTime(params: Params, name: string, options: PromptParseOptions = {}): PromptResult {
  return parse('parseDateTime', 'datetime', params, name, options);
}
