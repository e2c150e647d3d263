import { inLanguage, isLabel, type Label } from '../../locale/translated.js';
import { checkKeys, describe } from '../../schema/check-options.js';
import type { FormDefinition } from '../fields/form-definition.js';
import { failure, submissionOf, type FormFailure, type FormResult, type Problem } from './form-result.js';

function problemOf(message: unknown): Problem {
  if (isLabel(message)) return { say: ({ locale }) => inLanguage(message, locale.tag) };
  throw new TypeError(`A message of reject cannot be ${describe(message)}. Use text, or text by language.`);
}

export function reject(
  { names }: FormDefinition,
  result: FormResult<unknown>,
  errors: Label | Readonly<Record<string, Label | undefined>>,
): FormFailure {
  const submission = submissionOf(result);
  const isField = (name: string): boolean =>
    names.includes(name) || names.includes(name.replace(/\.\d+(?=\.|$)/g, ''));
  // `{ id: 'Taken' }` could be Indonesian, but a field of that name comes first.
  if (isLabel(errors) && (typeof errors === 'string' || !Object.keys(errors).some(isField)))
    return failure({ ...submission, formProblems: [...submission.formProblems, problemOf(errors)] });
  checkKeys('reject', errors, [
    ...new Set([...names, ...Object.keys(Object(errors) as object).filter(isField)]),
  ]);
  const problems = new Map(submission.problems);
  for (const [name, message] of Object.entries(errors)) if (message) problems.set(name, problemOf(message));
  if (problems.size + submission.formProblems.length > 0) return failure({ ...submission, problems });
  throw new TypeError("reject needs a message: reject(result, { title: 'That title is taken' }).");
}
