import type { Locale } from '../../locale/locale.js';
import type { Wording } from '../../locale/messages.js';
import type { Part } from '../../locale/read-time.js';
import type { Draft, Rows } from '../draft/draft.js';
import type { Entry } from '../draft/entry.js';

/**
 * What a form's `parse` gives. Pass either outcome to `view` as it is, since a copy loses what was typed.
 *
 * @example
 * const result: FormResult<{ title: string }> = await Note.parse(body);
 */
export type FormResult<Data> =
  { readonly success: true; readonly data: Data; readonly errors?: undefined } | FormFailure;

export interface FormFailure {
  readonly success: false;
  readonly data?: undefined;
  /** A sentence for each field at fault, by name. After a press of Add, Remove, Move or Find there are none. */
  readonly errors: Readonly<Record<string, string>>;
  /** Sentences about the form as a whole. */
  readonly formErrors: readonly string[];
}

export interface Language {
  readonly locale: Locale;
  readonly wording: Wording;
}

/** An error that is not yet in any language. */
export interface Problem {
  readonly say: (language: Language) => string;
  /** The parts of a prompt that are at fault. */
  readonly parts?: readonly Part[] | undefined;
}

/** What `view` needs to show a submission again. */
export interface Submission {
  /** Undefined if the submission was too large to read. */
  readonly draft: Draft | undefined;
  readonly current: object | undefined;
  /** After a press of one of the form's own buttons, the row, list or lookup that should have the focus. */
  readonly press?: { readonly focus: Draft | Rows | Entry | undefined };
  /** Whether someone else has changed what the visitor changed. */
  readonly isContested?: boolean;
  readonly problems: ReadonlyMap<string, Problem>;
  readonly formProblems: readonly Problem[];
  readonly language: Language;
}

/** Beside the results, not in them, so that logging one shows no password, and tests can compare it whole. */
const submissions = new WeakMap<object, Submission>();

export function success<Data>(data: Data, submission: Submission): FormResult<Data> {
  const result = { success: true, data } as const;
  submissions.set(result, submission);
  return result;
}

export function failure(submission: Submission): FormFailure {
  const { problems, formProblems, language } = submission;
  const errors = Object.fromEntries([...problems].map(([name, { say }]) => [name, say(language)]));
  const result = {
    success: false,
    errors,
    formErrors: formProblems.map(({ say }) => say(language)),
  } as const;
  submissions.set(result, submission);
  return result;
}

export function submissionOf(result: FormResult<unknown>): Submission {
  const submission = submissions.get(result);
  if (submission) return submission;
  throw new TypeError(
    result instanceof Promise
      ? "A form's result is still a promise. Write `await form.parse(body)`."
      : "A form's result must be the very object that its parse or reject gave. To add an error, use reject.",
  );
}
