// From one row of a file to the change that it asks for.
import { isDeepStrictEqual } from 'node:util';
import { USUAL_BLANKS } from '../../schema/cell-text.js';
import { instantOf } from '../../tables/sources/stored-text.js';
import type { ModelField } from '../resources/model.js';
import type { AnyRow } from '../resources/resource-options.js';

/** What a file says of one row. */
export interface Said {
  /** The cells that are filled. */
  readonly data: AnyRow;
  /** The names of the leaves whose cell is blank. */
  readonly blanks: readonly string[];
}

export const NEEDED = Symbol('needed');

/** Whether a cell says no more than the stored value does. A spreadsheet keeps no stray space, and no spelling of a time. */
function isAsStored({ leaves: [leaf] }: ModelField, given: unknown, stored: unknown): boolean {
  // A cell has one list of plain items.
  if (Array.isArray(given) && Array.isArray(stored) && leaf?.kind === 'text')
    return given.join(', ') === stored.flat(9).join(', ');
  if (typeof given !== 'string' || typeof stored !== 'string') return isDeepStrictEqual(given, stored);
  if (leaf?.kind === 'datetime') return instantOf(given) === instantOf(stored);
  if (leaf?.kind === 'time') return instantOf(`2001-01-01T${given}`) === instantOf(`2001-01-01T${stored}`);
  const plain = (text: string): string => text.replace(/\r\n?/g, '\n').trim().normalize();
  return plain(given) === plain(stored);
}

/** The first kind of blank that the field takes. */
function blankOf({ schema }: ModelField, kinds: readonly unknown[]): unknown {
  for (const blank of kinds) {
    const parsed = schema.safeParse(blank);
    if (parsed.success) return parsed.data;
  }
  return NEEDED;
}

/** An object's cells over what is stored, which keeps the parts that the file has no column for. */
function merged(stored: unknown, given: unknown, blanks: readonly string[], name: string): unknown {
  const isObject = (value: unknown): value is AnyRow =>
    Object.prototype.toString.call(value) === '[object Object]';
  if (!isObject(stored) || !isObject(given ?? {})) return given ?? (blanks.includes(name) ? null : stored);
  const own = (given ?? {}) as AnyRow;
  return Object.fromEntries(
    Object.keys({ ...stored, ...own }).map((key) => [
      key,
      merged(stored[key], own[key], blanks, `${name}.${key}`),
    ]),
  );
}

/** A field's value once the row is imported: the stored one if the file says nothing new, or `NEEDED`. */
export function importedValue(
  field: ModelField,
  { data, blanks }: Said,
  before: AnyRow | undefined,
): unknown {
  const { name, leaves, schema } = field;
  const [given, stored] = [Object.hasOwn(data, name) ? data[name] : undefined, before?.[name]];
  if (leaves.some(({ path }) => path.length > 1) && (given ?? stored)) {
    const whole = merged(stored, given, blanks, name);
    return isDeepStrictEqual(whole, stored) ? stored : (schema.safeParse(whole).data ?? NEEDED);
  }
  if (given !== undefined) return before && isAsStored(field, given, stored) ? stored : given;
  if (!blanks.includes(name)) return before ? stored : blankOf(field, [undefined, null]);
  const isBlankAlready =
    [null, NaN, []].some((blank) => isDeepStrictEqual(stored, blank)) ||
    (typeof stored === 'string' &&
      (stored.trim() === '' || (leaves[0]?.kind !== 'text' && USUAL_BLANKS.includes(stored.toUpperCase()))));
  return before && isBlankAlready ? stored : blankOf(field, [null, undefined, []]);
}
