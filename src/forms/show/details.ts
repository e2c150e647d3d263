import type * as z from 'zod';
import type { Locale } from '../../locale/locale.js';
import type { Content, Html } from '../../render/template.js';
import { describeFields } from '../../schema/describe-fields.js';
import type { Field } from '../../schema/field.js';
import { checkKeys, describe } from '../../schema/check-options.js';
import { detailsList, notGiven } from '../../widgets/controls/details-list.js';
import { deferred, localeOf } from '../../widgets/scope.js';
import { CONTROL_KEYS, isPassword } from '../fields/choose-control.js';
import type { FieldName, ValueAt, Values } from '../fields/field-names.js';
import type { FieldOptions } from '../fields/field-options.js';
import type { DefineFormOptions } from '../form-options.js';
import { showValue } from './details-value.js';
import { checkTimeZone } from '../../locale/time-zone.js';
import { byName, checkNames, treeOf, valueIn, type Node } from '../fields/field-tree.js';

interface DetailOptions<Value> extends FieldOptions {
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
  /** By field name. Of a form's options, `label`, `choices` and `control` count. Default: none. */
  readonly fields?:
    | { readonly [Name in FieldName<T>]?: DetailOptions<NonNullable<ValueAt<T, Name>>> | undefined }
    | undefined;
  /** Fields to leave out. Passwords and hidden fields always are. Default: none. */
  readonly omit?: readonly FieldName<T>[] | undefined;
}

const FIELD_KEYS = [
  ...new Set(['label', 'render', 'hint', 'control', 'attributes', ...Object.values(CONTROL_KEYS).flat()]),
];

const fieldsOf = new WeakMap<z.ZodType, Field[]>();

/**
 * A record as a list of labels and values, for reading. It is not validated, so that bad data can be seen.
 *
 * @example
 * details(z.object({ title: z.string(), seen: z.iso.date() }), { title: 'Gulls', seen: '2024-02-29' });
 */
export function details<Schema extends z.ZodType>(
  schema: Schema,
  record: Values<z.output<NoInfer<Schema>>>,
  options: DetailsOptions<z.output<NoInfer<Schema>>> = {},
): Html {
  checkKeys('details', options, ['fields', 'order', 'omit', 'timeZone']);
  if (describe(record) !== 'an object')
    throw new TypeError(`details takes a record, not ${describe(record)}. Pass an object.`);
  const { order = [], timeZone = 'UTC' } = options;
  const omit: readonly string[] = options.omit ?? [];
  checkTimeZone(timeZone);
  const fields = fieldsOf.get(schema) ?? describeFields(schema, 'output');
  fieldsOf.set(schema, fields);
  checkNames('details', fields, options.fields ?? {}, { order, omit });
  const given = byName((options.fields ?? {}) as Record<string, DetailOptions<unknown>>);
  for (const [name, own = {}] of given) checkKeys(`The field "${name}" of details`, own, FIELD_KEYS);

  const isShown = (field: Field): boolean => {
    const control = given.get(field.name)?.control ?? (isPassword(field) ? 'password' : undefined);
    const isOmitted = [field, ...field.parents].some(({ name }) => omit.includes(name));
    return !isOmitted && control !== 'password' && control !== 'hidden';
  };

  function show(node: Node<Field>, value: unknown, locale: Locale): Content {
    const own = given.get(node.name) ?? {};
    const items = [value].flat().filter((item) => (item ?? '') !== '');
    if (items.length === 0) return notGiven;
    if (own.render) return own.render(value);
    if ('children' in node) return list(node.children, value, locale);
    // A date or a number may hold a comma itself.
    const separator = node.kind === 'text' || node.kind === 'enum' ? ', ' : '; ';
    return items.map((item, index) => [
      index > 0 ? separator : '',
      showValue(node, item, own, locale, timeZone),
    ]);
  }

  function list(nodes: readonly Node<Field>[], object: unknown, locale: Locale): Html {
    return detailsList(
      nodes.map((node) => [
        given.get(node.name)?.label ?? node.label,
        show(node, valueIn(object, node), locale),
      ]),
    );
  }

  const tree = treeOf(fields.filter(isShown), order);
  return deferred((rendering) => list(tree, record, localeOf(rendering)));
}
