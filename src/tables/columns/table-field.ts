import type { Label } from '../../locale/translated.js';
import type { ValueFormat } from '../../locale/value-format.js';
import { checkChoice } from '../../schema/check-options.js';
import type { ChoiceValue, Field } from '../../schema/field.js';
import { formatOf } from '../../widgets/display/value-text.js';
import type { RowField } from '../sources/row-source.js';
import { isComparable, isMoment, isNumeric } from '../sources/row-values.js';

/** A field of the schema, with what a table needs to show it. */
export interface TableField extends RowField {
  readonly label: Label;
  readonly choices: readonly ChoiceValue[] | undefined;
  readonly format: ValueFormat | undefined;
}

function kindOf({ kind, choices = [] }: Field): RowField['kind'] {
  if (kind !== 'enum') return kind === 'file' ? 'unsupported' : kind;
  const all = (type: string): boolean => choices.every((choice) => typeof choice === type);
  return all('number') ? 'number' : all('boolean') ? 'boolean' : 'text';
}

export function tableField(field: Field): TableField {
  const { name, path, isArray, label } = field;
  const choices = field.choices ?? (field.kind === 'boolean' ? [true, false] : undefined);
  const isOptional = field.isOptional || field.isNullable || path.length > 1;
  return { name, path, kind: kindOf(field), isArray, isOptional, label, choices, format: formatOf(field) };
}

export function findField(fields: readonly TableField[], what: string, name: unknown): TableField {
  const names = fields.map((field) => field.name);
  return fields[names.indexOf(checkChoice(what, name, names))] as TableField;
}

/** Whether rows can be said to share a value of this field. Two moments hardly ever do. */
export function canMatch(field: RowField): boolean {
  return isComparable(field) && !isMoment(field);
}

/** Whether a field can be filtered by its value, or else by the items of its array. */
export function canChoose(field: RowField): boolean {
  return canMatch(field) || (field.isArray && field.kind === 'text');
}

export function canRange(field: RowField): boolean {
  return (
    isComparable(field) && (isNumeric(field) || isMoment(field) || ['date', 'time'].includes(field.kind))
  );
}
