import * as z from 'zod';
import { defineForm } from '../../forms/index.js';
import { inLanguage, type Label } from '../../locale/translated.js';
import { checkChoice } from '../../schema/check-options.js';
import { describeFields } from '../../schema/describe-fields.js';
import type { Field } from '../../schema/field.js';
import { labelFromKey } from '../../schema/label.js';
import { asList, optionsOf, type Resource } from './define-resource.js';
import type { AnyRow, ResourceOptions } from './resource-options.js';

/** One column of a resource. */
export interface ModelField {
  readonly name: string;
  readonly label: Label;
  readonly schema: z.ZodType;
  /** Itself, or what it holds if it is an object. */
  readonly leaves: readonly Field[];
  /** Whether it holds a list of objects or a union, which a form can ask for though a table has no leaves for it. */
  readonly isJson: boolean;
  readonly isHidden: boolean;
  /** Whether the resource lets a visitor set it. The database may still not. */
  readonly isWritable: boolean;
}

export interface Reference {
  /** The field that shows it. */
  readonly field: ModelField;
  readonly from: Model;
  readonly fields: readonly string[];
  readonly target: Model;
  readonly to: readonly string[];
}

/** A resource under its name in a gateway, with its defaults filled in and its references followed. */
export interface Model {
  readonly name: string;
  readonly label: Label;
  readonly singular: Label;
  readonly schema: z.ZodObject;
  readonly options: ResourceOptions<AnyRow>;
  readonly fields: ReadonlyMap<string, ModelField>;
  readonly key: readonly string[];
  readonly title: readonly string[];
  readonly references: Reference[];
  /** The references that lead here. */
  readonly referrers: Reference[];
  /** Those of them whose rows belong to the row that they refer to. */
  readonly owned: Reference[];
}

function singularOf(label: Label): Label {
  if (typeof label !== 'string' || /(ss|us|is|series|species|news)$/i.test(label)) return label;
  if (/[^aeiouv]ies$/.test(label)) return label.replace(/ies$/, 'y');
  return /(ch|sh|x|ss|tus)es$/.test(label) ? label.slice(0, -2) : label.replace(/(?<=\p{Ll}{2})s$/u, '');
}

function hasControls(schema: z.ZodType): boolean {
  try {
    defineForm(z.object({ field: schema }));
    return true;
  } catch {
    return false;
  }
}

function fieldsOf(schema: z.ZodObject, options: Model['options']): Model['fields'] {
  const { hidden = [], readOnly = [], references = {} } = options;
  const described = describeFields(schema, 'output');
  const fields = Object.entries<z.ZodType>(schema.shape).map(([name, own]): ModelField => {
    const leaves = described.filter(({ path }) => path[0] === name);
    const { label = labelFromKey(name) } = leaves[0]?.parents[0] ?? leaves[0] ?? {};
    const isHidden = hidden.includes(name);
    const isLocked = typeof readOnly === 'boolean' ? readOnly : readOnly.includes(name);
    const isPlain = leaves.every(({ kind }) => kind !== 'unsupported' && kind !== 'file');
    const isJson = !isPlain && leaves.every(({ kind }) => kind !== 'file') && hasControls(own);
    // A reference shows a title, so "Artist id" would be the wrong word for it.
    const isPlainReference = Object.hasOwn(references, name) && label === labelFromKey(name);
    const shown = isPlainReference ? inLanguage(label, 'en').replace(/(?<=.) id$/i, '') : label;
    return {
      name,
      label: shown,
      schema: own,
      leaves,
      isJson,
      isHidden,
      isWritable: (isPlain || isJson) && !isHidden && !isLocked,
    };
  });
  return new Map(fields.map((field) => [field.name, field]));
}

function modelOf(name: string, resource: Resource): Model {
  if (name === '') throw new TypeError('A resource needs a name, for its address.');
  const options = optionsOf(name, resource);
  const schema = resource.schema as z.ZodObject;
  const fields = fieldsOf(schema, options);
  const label = options.label ?? labelFromKey(name);
  const key = asList(options.key ?? (fields.has('id') ? 'id' : undefined));
  const title = asList(options.title);
  for (const each of [...key, ...title]) {
    const [leaf] = fields.get(each)?.leaves ?? [];
    if (leaf?.path.length !== 1 || leaf.isArray || leaf.kind === 'unsupported')
      throw new TypeError(
        `"${each}" cannot be in the key or title of "${name}". Use text, a number or a date.`,
      );
  }
  const singular = options.singular ?? singularOf(label);
  return {
    name,
    label,
    singular,
    schema,
    options,
    fields,
    key,
    title,
    references: [],
    referrers: [],
    owned: [],
  };
}

function followReferences(from: Model, find: (what: string, name: string) => Model): void {
  for (const [name, given] of Object.entries(from.options.references ?? {})) {
    if (given === undefined) continue;
    const what = `The reference "${name}" of "${from.name}"`;
    const own = typeof given === 'string' ? { resource: given } : given;
    const target = find(what, own.resource);
    const { fields = [name], to = target.key } = own;
    for (const each of to) checkChoice(`${what}: to`, each, [...target.fields.keys()]);
    if (target.key.length === 0 || to.length !== fields.length || !fields.includes(name)) {
      throw new TypeError(
        `${what} does not fit the key of "${target.name}". Give that resource a key, and list a field for each part of it: { resource, fields }.`,
      );
    }
    const reference = { field: from.fields.get(name) as ModelField, from, fields, target, to };
    from.references.push(reference);
    target.referrers.push(reference);
  }
}

function claimOwned(owner: Model, owned: Model): void {
  const [reference, another] = owned.references.filter(({ target }) => target === owner);
  const fault =
    (reference === undefined || another !== undefined
      ? `give "${owned.name}" exactly one reference to it`
      : '') ||
    (owned.key.length === 0 ? `give "${owned.name}" a key` : '') ||
    (owner.fields.has(owned.name) || owner === owned
      ? 'name that resource unlike itself and its fields'
      : '');
  if (fault) throw new TypeError(`For "${owner.name}" to own "${owned.name}", ${fault}.`);
  owner.owned.push(reference as Reference);
}

/** Throws for a name that leads nowhere. */
export function linkModels(resources: Readonly<Record<string, Resource>>): Map<string, Model> {
  const models = new Map(
    Object.entries(resources).map(([name, resource]) => [name, modelOf(name, resource)]),
  );
  const find = (what: string, name: string): Model =>
    models.get(checkChoice(what, name, [...models.keys()])) as Model;
  for (const model of models.values()) followReferences(model, find);
  for (const model of models.values()) {
    for (const name of model.options.owns ?? []) claimOwned(model, find(`What "${model.name}" owns`, name));
  }
  return models;
}

export const fieldOf = (model: Model, name: string): ModelField => model.fields.get(name) as ModelField;

export const visibleFields = (model: Model): ModelField[] =>
  [...model.fields.values()].filter(({ isHidden }) => !isHidden);

/** A reference through a hidden field would give that field away. */
export const isVisible = ({ from, fields }: Reference): boolean =>
  fields.every((name) => !fieldOf(from, name).isHidden);

export const schemaOf = (fields: readonly ModelField[]): z.ZodObject =>
  z.object(Object.fromEntries(fields.map(({ name, schema }) => [name, schema])));

export const valuesOf = (row: AnyRow, names: readonly string[]): unknown[] => names.map((name) => row[name]);
