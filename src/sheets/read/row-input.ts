import type { Member } from '../../schema/field.js';
import type { SheetField } from '../sheet-options.js';

export type Values = Record<string, unknown>;

const mayBeAbsent = ({ isOptional, isNullable }: Member): boolean => isOptional || isNullable;

/** Whether a row without this field is refused. */
function isRequired(field: SheetField): boolean {
  const hasBlank = field.allowsEmpty || (field.isArray && field.minItems === 0);
  return !hasBlank && !mayBeAbsent(field) && field.getDefault === undefined;
}

/** A blank cell is null where that is allowed. A field with no column at all takes its default first. */
export function blankValue(field: SheetField, hasColumn: boolean): unknown {
  const mayBeLeftOut = field.isOptional || field.getDefault !== undefined;
  if (field.isNullable && (hasColumn || !mayBeLeftOut)) return null;
  if (mayBeLeftOut) return undefined;
  // The empty string lets the message of `.min(1, message)` through.
  return field.isArray
    ? []
    : field.allowsEmpty || (field.kind === 'text' && field.minLength)
      ? ''
      : undefined;
}

export function setAt(row: Values, path: readonly string[], value: unknown): void {
  let holder = row;
  for (const key of path.slice(0, -1))
    holder = (Object.hasOwn(holder, key) ? holder[key] : (holder[key] = {})) as Values;
  const key = path.at(-1) as string;
  // Left out, a key such as `constructor` would be inherited.
  if (value !== undefined || key in holder) holder[key] = value;
}

/** The object to give the schema. A nested object that may be absent is, if all of its fields are blank. */
export function rowInput(
  fields: readonly SheetField[],
  values: readonly unknown[],
  blanks: readonly unknown[],
): Values {
  const input: Values = {};
  const isUnused = (parent: Member): boolean =>
    (mayBeAbsent(parent) || parent.getDefault !== undefined) &&
    fields.every(({ parents }, index) => values[index] === undefined || !parents.includes(parent));
  for (const [index, { path, parents }] of fields.entries()) {
    const unused = parents.find(isUnused);
    if (unused) setAt(input, unused.path, unused.isNullable ? null : undefined);
    else setAt(input, path, values[index] === undefined ? blanks[index] : values[index]);
  }
  return input;
}

/** Whether a file needs a column for this field. */
export function needsColumn(field: SheetField): boolean {
  return isRequired(field) && !field.parents.some((parent) => mayBeAbsent(parent) || parent.getDefault);
}
