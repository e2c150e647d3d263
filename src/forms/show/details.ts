import type * as z from 'zod';
import { checkTimeZone } from '../../locale/time-zone.js';
import type { ValueFormat } from '../../locale/value-format.js';
import type { Content, Html } from '../../render/template.js';
import { checkKeys, describe } from '../../schema/check-options.js';
import { describeTree } from '../../schema/describe-fields.js';
import type { Described } from '../../schema/tree.js';
import { deferred } from '../../widgets/scope.js';
import { CONTROL_KEYS } from '../fields/choose-control.js';
import type { FieldName, FormValues, ValueAt } from '../fields/field-names.js';
import { LIST_KEYS, type FieldOptions } from '../fields/field-options.js';
import { byName, checkNames, namesIn } from '../fields/field-tree.js';
import { checkNoLookup } from '../fields/lookup.js';
import type { DefineFormOptions } from '../form-options.js';
import { showRecord } from './details-record.js';

interface DetailOptions<Value> extends FieldOptions {
  /** How a number or a date is written. Default: the schema's `.meta({ format })`, or else by its type. */
  readonly format?: ValueFormat | undefined;
  /** Shows a value that is not blank in your own way. Default: by its type. */
  readonly render?: ((value: Value) => Content) | undefined;
}

/**
 * What `details` takes. A form's options fit it too, so that one object can serve both.
 *
 * @example
 * const options: DetailsOptions<{ id: number; cost: number }> = {
 *   omit: ['id'],
 *   fields: { cost: { render: (cost) => formatMoney(cost, 'USD') } },
 * };
 */
export interface DetailsOptions<T> extends Omit<DefineFormOptions<T>, 'fields'> {
  /** By field name. Of a form's options, labels, `choices`, `control` and `layout` count. Default: none. */
  readonly fields?:
    | { readonly [Name in FieldName<T>]?: DetailOptions<NonNullable<ValueAt<T, Name>>> | undefined }
    | undefined;
  /** Fields to leave out. Passwords and hidden fields always are. Default: none. */
  readonly omit?: readonly FieldName<T>[] | undefined;
}

const FIELD_KEYS = [
  ...new Set([
    'label',
    'render',
    'format',
    'hint',
    'control',
    'attributes',
    ...Object.values(CONTROL_KEYS).flat(),
    ...LIST_KEYS,
  ]),
];

const trees = new WeakMap<z.ZodType, { nodes: readonly Described[]; names: readonly string[] }>();

/**
 * A record as a list of labels and values, for reading. It is not validated, so that bad data can be seen.
 *
 * @example
 * details(z.object({ title: z.string(), seen: z.iso.date() }), { title: 'Gulls', seen: '2024-02-29' });
 */
export function details<Schema extends z.ZodType>(
  schema: Schema,
  record: NoInfer<FormValues<z.output<Schema>> | z.output<Schema>>,
  options: DetailsOptions<z.output<NoInfer<Schema>>> = {},
): Html {
  checkKeys('details', options, ['fields', 'order', 'omit', 'timeZone', 'limits']);
  if (describe(record) !== 'an object')
    throw new TypeError(`details takes a record, not ${describe(record)}. Pass an object.`);
  const { order = [], omit = [], timeZone = 'UTC' } = options;
  checkTimeZone(timeZone);
  const nodes = trees.get(schema)?.nodes ?? describeTree(schema, 'output').children;
  const names = trees.get(schema)?.names ?? namesIn(nodes);
  trees.set(schema, { nodes, names });
  checkNames('details', names, options.fields ?? {}, { order, omit });
  const given = byName((options.fields ?? {}) as Record<string, DetailOptions<unknown>>);
  for (const [name, own = {}] of given) {
    checkKeys(`The field "${name}" of details`, own, FIELD_KEYS);
    checkNoLookup(name, own.choices);
  }
  return deferred((rendering) => showRecord(nodes, record, { given, order, omit, timeZone, rendering }));
}
