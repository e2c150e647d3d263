import type * as z from 'zod';
import type { Html } from '../render/template.js';
import { describeFields } from '../schema/describe-fields.js';
import { checkKeys } from '../schema/check-options.js';
import type { Choices } from '../widgets/controls/choices.js';
import { checkParams, type ParseOptions } from './read/parse-prompt.js';
import { formField, type FormField } from './fields/form-field.js';
import type { ByName, Input } from './fields/field-names.js';
import type { FieldOptions } from './fields/field-options.js';
import type { DefineFormOptions, FormViewOptions } from './form-options.js';
import { readSubmission } from './read/read-submission.js';
import { checkHasChoices, formDefinition, type FormDefinition } from './fields/form-definition.js';
import {
  failure,
  submissionOf,
  type FormFailure,
  type FormResult,
  type Problem,
} from './read/form-result.js';
import { checkTimeZone } from '../locale/time-zone.js';
import { byName, checkNames } from './fields/field-tree.js';
import { formView } from './show/form-view.js';

/**
 * A schema's form. It holds no state, so one serves every request.
 *
 * @example
 * const Note: Form<typeof noteSchema> = defineForm(noteSchema);
 */
export interface Form<Schema extends z.ZodType> {
  /** The form's markup. If `result` is a failure, the page that shows it answers 422. */
  view(options?: FormViewOptions<Input<Schema>>): Html;
  /** Reads a submission, and checks it with the schema. */
  parse(params: FormData | URLSearchParams, options?: ParseOptions): Promise<FormResult<z.output<Schema>>>;
  /** `result` with errors that only your script can know: messages by field name, or one for the whole form. */
  reject(result: FormResult<unknown>, errors: ByName<Input<Schema>, string> | string): FormFailure;
  /** The same form with choices that are known only now. Its `view` offers them, and its `parse` takes no others. */
  withChoices(choices: ByName<Input<Schema>, Choices>): Form<Schema>;
}

const VIEW_KEYS = ['action', 'method', 'target', 'attributes', 'values', 'result', 'submit', 'layout'];

function reject(
  definition: FormDefinition,
  result: FormResult<unknown>,
  errors: string | Record<string, string | undefined>,
): FormFailure {
  const submission = submissionOf(result);
  if (typeof errors === 'string')
    return failure({ ...submission, formProblems: [...submission.formProblems, { say: () => errors }] });
  checkKeys('reject', errors, [...definition.nodes.keys()]);
  const problems = new Map<string, Problem>(submission.problems);
  for (const [name, message] of Object.entries(errors))
    if (message) problems.set(name, { say: () => message });
  if (problems.size + submission.formProblems.length > 0) return failure({ ...submission, problems });
  throw new TypeError("reject needs a message: reject(result, { title: 'That title is taken' }).");
}

function formOf<Schema extends z.ZodType>(
  fields: readonly FormField[],
  definitionOf: (fields: readonly FormField[]) => FormDefinition,
): Form<Schema> {
  const definition = definitionOf(fields);
  return {
    view(options = {}) {
      checkKeys("A form's view", options, VIEW_KEYS);
      checkHasChoices(fields);
      return formView(definition, options);
    },
    async parse(params, options = {}) {
      checkParams("A form's parse", params);
      checkKeys("A form's parse", options, ['locale', 'messages']);
      checkHasChoices(fields);
      return (await readSubmission(definition, params, options)) as FormResult<z.output<Schema>>;
    },
    reject: (result, errors) => reject(definition, result, errors),
    withChoices(choices) {
      checkKeys(
        'withChoices',
        choices,
        fields.map(({ name }) => name),
      );
      const given = byName<Choices>(choices);
      const narrowed = fields.map((field) => {
        const choices = given.get(field.name);
        return choices === undefined ? field : formField(field, { ...field.given, choices }, field.timeZone);
      });
      return formOf(narrowed, definitionOf);
    },
  };
}

/**
 * Makes a form, its parser and its error messages from one zod object schema.
 *
 * @example
 * const Note = defineForm(z.object({ title: z.string().min(1), seen: z.iso.date() }));
 * const result = request.method === 'POST' ? await Note.parse(body) : undefined;
 * if (result?.success) await save(result.data);
 * page({ title: 'New note' }, Note.view({ result }));
 */
export function defineForm<Schema extends z.ZodType>(
  schema: Schema,
  options: DefineFormOptions<Input<NoInfer<Schema>>> = {},
): Form<Schema> {
  checkKeys('defineForm', options, ['fields', 'order', 'timeZone']);
  const { order = [], timeZone = 'UTC' } = options;
  checkTimeZone(timeZone);
  const described = describeFields(schema, 'input');
  checkNames('defineForm', described, options.fields ?? {}, { order });
  const given = byName<FieldOptions>(options.fields ?? {});
  const fields = described.map((field) => formField(field, given.get(field.name) ?? {}, timeZone));
  return formOf(fields, (each) => formDefinition(schema, each, order, given));
}
