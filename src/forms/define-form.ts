import type * as z from 'zod';
import { checkTimeZone } from '../locale/time-zone.js';
import type { Label } from '../locale/translated.js';
import type { Html } from '../render/template.js';
import { checkKeys, describe } from '../schema/check-options.js';
import type { Choices } from '../widgets/controls/choices.js';
import type { ByName, ErrorName, FieldName, FormInput } from './fields/field-names.js';
import { byName } from './fields/field-tree.js';
import { formDefinition, withRoot, type FormDefinition } from './fields/form-definition.js';
import { formField } from './fields/form-field.js';
import { allFields, mapFields } from './fields/form-tree.js';
import { checkLimits } from './fields/limits.js';
import { isLookup, type Lookup } from './fields/lookup.js';
import type { DefineFormOptions, FormParseOptions, FormViewOptions } from './form-options.js';
import type { FormFailure, FormResult } from './read/form-result.js';
import { checkParams } from './read/parse-prompt.js';
import { readSubmission } from './read/read-submission.js';
import { reject } from './read/reject.js';
import { formView } from './show/form-view.js';

/**
 * A schema's form. It holds no state, so one serves every request.
 *
 * @example
 * const Note: Form<typeof noteSchema> = defineForm(noteSchema);
 */
export interface Form<Schema extends z.ZodType> {
  /** The form's markup. If `result` has errors, the page that shows it answers 422, or 409 for a clash of edits. */
  view(options?: FormViewOptions<FormInput<Schema>, z.input<Schema> | z.output<Schema>>): Html;
  /** Reads a submission, and checks it with the schema. */
  parse(
    params: FormData | URLSearchParams,
    options?: FormParseOptions,
  ): Promise<FormResult<z.output<Schema>>>;
  /** `result` with errors that only your script can know: messages by field name, or one for the whole form. */
  reject(
    result: FormResult<unknown>,
    errors: ByName<ErrorName<FormInput<Schema>>, Label> | Label,
  ): FormFailure;
  /** The same form with choices that are known only now. Its `view` offers them, and its `parse` takes no others. */
  withChoices(choices: ByName<FieldName<FormInput<Schema>>, Choices | Lookup>): Form<Schema>;
}

const VIEW_KEYS = [
  ...['action', 'method', 'target', 'attributes'],
  ...['values', 'editing', 'result', 'submit', 'actions', 'layout'],
];

function checkHasChoices({ waiting }: FormDefinition): void {
  if (waiting === undefined) return;
  throw new TypeError(
    `"${waiting.name}" has no choices. Give them in its options, or call .withChoices({ … }) first.`,
  );
}

function checkCurrent({ isReshaped }: FormDefinition, current: unknown): void {
  if (current === undefined) return;
  if (describe(current) !== 'an object')
    throw new TypeError(
      `A form's current cannot be ${describe(current)}. Pass the record as it is stored now.`,
    );
  if (isReshaped) {
    throw new TypeError(
      'A form cannot merge with current if its schema transforms a whole object or list. Transform its fields, or the data after parse.',
    );
  }
}

function withChoices(definition: FormDefinition, choices: ByName<string, Choices | Lookup>): FormDefinition {
  checkKeys(
    'withChoices',
    choices,
    allFields(definition.root).map(({ name }) => name),
  );
  const given = byName(choices);
  const root = mapFields(definition.root, (field) => {
    const own = given.get(field.name);
    if (own === undefined) return field;
    return isLookup(own)
      ? formField(field, { ...field.given, choices: [] }, own)
      : formField(field, { ...field.given, choices: own });
  });
  return withRoot(definition, root);
}

function formOf<Schema extends z.ZodType>(definition: FormDefinition): Form<Schema> {
  return {
    view(options = {}) {
      checkKeys("A form's view", options, VIEW_KEYS);
      checkHasChoices(definition);
      return formView(definition, options);
    },
    async parse(params, options = {}) {
      checkParams("A form's parse", params);
      checkKeys("A form's parse", options, ['locale', 'messages', 'current']);
      checkHasChoices(definition);
      checkCurrent(definition, options.current);
      return (await readSubmission(definition, params, options)) as FormResult<z.output<Schema>>;
    },
    reject: (result, errors) => reject(definition, result, errors),
    withChoices: (choices) => formOf(withChoices(definition, choices)),
  };
}

/**
 * Makes a form, its parser and its error messages from one zod object or discriminated union.
 *
 * @example
 * const Note = defineForm(z.object({ title: z.string().min(1), seen: z.iso.date() }));
 * const result = request.method === 'POST' ? await Note.parse(body) : undefined;
 * if (result?.success) await save(result.data);
 * page({ title: 'New note' }, Note.view({ result }));
 */
export function defineForm<Schema extends z.ZodType>(
  schema: Schema,
  options: DefineFormOptions<FormInput<NoInfer<Schema>>> = {},
): Form<Schema> {
  checkKeys('defineForm', options, ['fields', 'order', 'timeZone', 'limits']);
  const { fields = {}, order = [], timeZone = 'UTC' } = options;
  checkTimeZone(timeZone);
  return formOf(formDefinition(schema, { fields, order, timeZone, limits: checkLimits(options.limits) }));
}
