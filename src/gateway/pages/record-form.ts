// A resource's form: the fields that may be set, a lookup for each reference, and the rows that it owns.
import * as z from 'zod';
import { kyselyLookup } from '../../database/index.js';
import { defineForm, type FieldOptions, type Form, type Lookup } from '../../forms/index.js';
import type { Access } from '../access.js';
import { schemaOf, visibleFields, type Model, type ModelField, type Reference } from '../resources/model.js';
import type { AnyRow } from '../resources/resource-options.js';

export type RecordForm = Form<z.ZodType<AnyRow, AnyRow>>;
type Options = Record<string, FieldOptions>;
type Timed = readonly ModelField[];

/** Rows of another resource, as a list in a form. */
export interface OwnedList {
  readonly reference: Reference;
  /** What is asked of each row. */
  readonly fields: readonly ModelField[];
  readonly add: boolean;
  readonly remove: boolean;
}

/** A list of rows with no more fields than this is laid out as a table. */
const SHORT_ROW = 4;

/** The fields that a new row is asked for: not those that the database makes. */
export async function askedFields(access: Access, model: Model): Promise<ModelField[]> {
  const { table } = await access.unconfined(model);
  const isReferringKey = (name: string): boolean =>
    model.key.includes(name) && model.references.some(({ fields }) => fields.includes(name));
  return [...model.fields.values()].filter(
    ({ name, isWritable }) => isWritable && (!table.isMadeByDatabase(name) || isReferringKey(name)),
  );
}

/** The fields that a stored row can have changed. Its key is its address, and stays. */
export async function editedFields(access: Access, model: Model): Promise<ModelField[]> {
  return (await askedFields(access, model)).filter(({ name }) => !model.key.includes(name));
}

export async function isEditable(access: Access, model: Model): Promise<boolean> {
  return model.owned.length > 0 || (await editedFields(access, model)).length > 0;
}

/** The owned resources that this visitor may do something to, given their stored rows. */
export async function ownedList(
  access: Access,
  reference: Reference,
  rows: readonly AnyRow[],
): Promise<OwnedList | undefined> {
  const { from } = reference;
  const mayEvery = async (action: 'read' | 'update' | 'delete'): Promise<boolean> =>
    (
      await Promise.all((rows.length > 0 ? rows : [undefined]).map((row) => access.may(action, from, row)))
    ).every(Boolean);
  const [add, remove] = [await access.may('create', from), await mayEvery('delete')];
  const mayChange = add || (rows.length > 0 && (remove || (await mayEvery('update'))));
  if (!mayChange || !(await access.may('read', from)) || !(await mayEvery('read'))) return undefined;
  const fields = (await askedFields(access, from)).filter(({ name }) => !reference.fields.includes(name));
  return fields.length > 0 ? { reference, fields, add, remove } : undefined;
}

const isAbout = (fields: readonly ModelField[], name: string): boolean =>
  fields.some(
    (field) =>
      name === field.name ||
      (field.isJson && name.startsWith(`${field.name}.`)) ||
      field.leaves.some((leaf) => [leaf, ...leaf.parents].some((each) => each.name === name)),
  );

/** A form asks for a `Date` as a day, which would drop the time from any column but one of days. */
async function timedFields(access: Access, model: Model): Promise<Timed> {
  const { table } = await access.unconfined(model);
  const isInstant = ({ leaves: [leaf] }: ModelField): boolean =>
    leaf?.kind === 'instant' && leaf.path.length === 1 && !leaf.isArray;
  return [...model.fields.values()].filter(
    (field) => isInstant(field) && table.columnOf(field.name).type !== 'date',
  );
}

/** The user's options for these fields, a reference's label, and a moment's control. */
function fieldOptions(model: Model, fields: readonly ModelField[], timed: Timed = [], prefix = ''): Options {
  const given = Object.entries((model.options.form?.fields ?? {}) as Options).filter(([name]) =>
    isAbout(fields, name),
  );
  const options = new Map(given);
  for (const { field } of model.references) {
    if (fields.includes(field)) options.set(field.name, { label: field.label, ...options.get(field.name) });
  }
  for (const { name } of fields.filter((field) => timed.includes(field)))
    if (!options.get(name)?.choices) options.set(name, { control: 'datetime', ...options.get(name) });
  return Object.fromEntries(Array.from(options, ([name, own]) => [prefix + name, own]));
}

function listOf(
  { reference, fields, add, remove }: OwnedList,
  timed: Timed,
): { schema: z.ZodType; options: Options } {
  const { from } = reference;
  const key = from.key.filter((name) => !reference.fields.includes(name));
  const unasked = visibleFields(from).filter((field) => key.includes(field.name) && !fields.includes(field));
  const row = schemaOf(fields).extend(
    Object.fromEntries(unasked.map(({ name, schema }) => [name, schema.optional()])),
  );
  const own = {
    ...{ label: from.label, itemLabel: from.singular, add, remove, move: false },
    ...(key.length > 0 && { key }),
    ...(fields.length <= SHORT_ROW && { layout: 'table' as const }),
  };
  return {
    schema: z.array(row),
    options: { [from.name]: own, ...fieldOptions(from, fields, timed, `${from.name}.`) },
  };
}

function define(
  model: Model,
  fields: readonly ModelField[],
  owned: readonly OwnedList[],
  timed: Timed = [],
): RecordForm {
  const lists = owned.map((list) => ({ name: list.reference.from.name, ...listOf(list, timed) }));
  const schema = schemaOf(fields).extend(Object.fromEntries(lists.map(({ name, schema }) => [name, schema])));
  const { order = [], ...given } = model.options.form ?? {};
  return defineForm(schema, {
    ...given,
    order: order.filter((name) => isAbout(fields, name)),
    fields: Object.assign(
      fieldOptions(model, fields, timed),
      ...lists.map(({ options }) => options),
    ) as Options,
  });
}

export function checkFormOptions(model: Model): void {
  const fields = [...model.fields.values()];
  const names = [...Object.keys(model.options.form?.fields ?? {}), ...(model.options.form?.order ?? [])];
  const unknown = names.find((name) => !isAbout(fields, name));
  if (unknown !== undefined)
    throw new TypeError(
      `The form of "${model.name}" has no field "${unknown}". Use: ${[...model.fields.keys()].join(', ')}.`,
    );
  define(
    model,
    fields.filter(({ isWritable }) => isWritable),
    [],
  );
}

/** A reference over several fields, or to what the visitor may not read, is typed in, and checked when it is saved. */
async function lookups(
  access: Access,
  model: Model,
  fields: readonly ModelField[],
  prefix = '',
): Promise<[string, Lookup][]> {
  const given = fieldOptions(model, fields);
  const single = model.references.filter(
    (each) => each.fields.length === 1 && fields.includes(each.field) && !given[each.field.name]?.choices,
  );
  const found = (await access.readable(single, ({ target }) => target)).map(
    async ({ field, target, to }): Promise<[string, Lookup]> => {
      const query = (await access.records(target)).query();
      const value = to[0] as string;
      return [
        prefix + field.name,
        kyselyLookup(query, {
          value,
          label: target.title.length > 0 ? [...target.title] : value,
          all: query,
        }),
      ];
    },
  );
  return Promise.all(found);
}

const forms = new WeakMap<Model, Map<string, RecordForm>>();

export async function recordForm(
  access: Access,
  model: Model,
  fields: readonly ModelField[],
  owned: readonly OwnedList[],
): Promise<RecordForm> {
  const kinds = forms.get(model) ?? new Map<string, RecordForm>();
  const kind = JSON.stringify([
    fields.map(({ name }) => name),
    owned.map(({ reference, add, remove }) => [reference.from.name, add, remove]),
  ]);
  let form = kinds.get(kind);
  if (form === undefined) {
    const models = [model, ...owned.map(({ reference }) => reference.from)];
    form = define(
      model,
      fields,
      owned,
      (await Promise.all(models.map((each) => timedFields(access, each)))).flat(),
    );
  }
  forms.set(model, kinds.set(kind, form));
  const choices = await lookups(access, model, fields);
  for (const list of owned)
    choices.push(
      ...(await lookups(access, list.reference.from, list.fields, `${list.reference.from.name}.`)),
    );
  return form.withChoices(Object.fromEntries(choices));
}
