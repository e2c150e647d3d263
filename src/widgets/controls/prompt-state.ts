import { fromIsoDate } from '../../locale/iso-date.js';
import type { Phrase } from '../../locale/messages.js';
import type { PromptKind, Typed } from '../../locale/read-prompt.js';
import { readTime, type Part } from '../../locale/read-time.js';
import { isLabel } from '../../locale/translated.js';
import { scoped } from '../../render/scope.js';
import { labelFromKey } from '../../schema/label.js';
import { describe } from '../../schema/check-options.js';
import { wordingOf } from '../scope.js';
import type { ControlOptions } from './field.js';
import type { PromptState } from './parts.js';

/**
 * What `parseDate`, `parseTime` and `parseDateTime` give. `data` is an ISO string, or undefined if every
 * part was blank. Pass either outcome to the prompt as its `result`.
 *
 * @example
 * const result: PromptResult = parseDate(params, 'since');
 */
export type PromptResult =
  | { readonly success: true; readonly data: string | undefined; readonly error?: undefined }
  | {
      readonly success: false;
      readonly data?: undefined;
      /** A sentence for the visitor, and the parts that it is about. */
      readonly error: { readonly message: string; readonly parts: readonly Part[] };
      /** The same sentence under the prompt's name, as a form's result has it. */
      readonly errors: Readonly<Record<string, string>>;
      /** What the visitor typed, by part. */
      readonly typed: Typed;
    };

/** Kept beside each failure, so that a prompt can word it again with its own label and language. */
export const problems = new WeakMap<object, Phrase>();

/** What every prompt takes. */
export interface PromptOptions extends ControlOptions {
  /** What the prompt's parser gave. It replaces `value`; a failure is shown as typed, with its message. */
  readonly result?: PromptResult | undefined;
}

const EXAMPLES = { date: '2024-02-29', time: '14:30', datetime: '2024-02-29T14:30' };

function dateParts(text: string): Typed | undefined {
  const iso = text.replace(/^(\d\d?)-(\d\d?)-(\d{4})$/, (_, day: string, month: string, year: string) =>
    [year, month.padStart(2, '0'), day.padStart(2, '0')].join('-'),
  );
  const date = fromIsoDate(iso);
  return date && { whole: iso, day: String(date.day), month: String(date.month), year: iso.slice(0, 4) };
}

function timeParts(text: string): Typed | undefined {
  const [hour, minute, second = ''] = text.split(/[:.]/);
  return /^\d\d?:[\d:.]+$/.test(text) && readTime(text).success ? { hour, minute, second } : undefined;
}

/** The parts that show an ISO value, or undefined if it is not one of that kind. */
export function partsOf(value: string, kind: PromptKind): Typed | undefined {
  if (kind === 'date') return dateParts(value);
  if (kind === 'time') return timeParts(value);
  const [date, time] = [dateParts(value.slice(0, 10)), timeParts(value.slice(11))];
  return date && time && { ...date, ...time };
}

/** What a prompt shows for its `value` or `result`, and its options with a failure's message as the error. */
export function promptState<Options extends PromptOptions & { readonly value?: unknown }>(
  name: string,
  kind: PromptKind,
  options: Options,
): [Options, PromptState] {
  const { result, label } = options;
  if (result?.success === false) {
    const problem = problems.get(result.error);
    const values = { ...problem?.values, label: isLabel(label) ? label : labelFromKey(name) };
    const message = scoped((rendering) =>
      problem ? wordingOf(rendering)(problem.key, values) : result.error.message,
    );
    return [
      { ...options, error: options.error ?? message },
      { typed: result.typed, faults: result.error.parts },
    ];
  }
  const value = (result ? result.data : options.value) ?? '';
  if (value === '') return [options, { typed: {} }];
  const typed = typeof value === 'string' ? partsOf(value, kind) : undefined;
  if (typed) return [options, { typed }];
  throw new RangeError(
    `The prompt "${name}" cannot show ${describe(value)}. Pass an ISO string with no time zone, such as "${EXAMPLES[kind]}".`,
  );
}
