import type { Label } from '../locale/translated.js';
import type { ValueFormat } from '../locale/value-format.js';

/** What kind of value a field holds. `instant` is `z.date()`; `date`, `time` and `datetime` are ISO strings. */
export type FieldKind =
  | 'text'
  | 'number'
  | 'bigint'
  | 'boolean'
  | 'enum'
  | 'date'
  | 'time'
  | 'datetime'
  | 'instant'
  | 'file'
  | 'unsupported';

export type ChoiceValue = string | number | boolean;

export function isChoiceValue(value: unknown): value is ChoiceValue {
  return ['string', 'number', 'boolean'].includes(typeof value);
}

/** What a leaf and a nested object have in common. */
export interface Member {
  /** The keys that lead to it, joined with dots. */
  readonly name: string;
  readonly path: readonly string[];
  readonly isOptional: boolean;
  readonly isNullable: boolean;
  readonly label: Label;
  readonly hint: Label | undefined;
  /** Gives the default, which may differ from call to call. Undefined if the schema has none. */
  readonly getDefault: (() => unknown) | undefined;
}

/** What a schema says about a single value. */
export interface Scalar {
  /** For an array, the kind of its items. */
  readonly kind: FieldKind;
  readonly isInteger: boolean;
  /** An enum's or a literal's values, in order. */
  readonly choices: readonly ChoiceValue[] | undefined;
  readonly format?: 'email' | 'url' | 'phone' | undefined;
  readonly minLength?: number | undefined;
  readonly maxLength?: number | undefined;
  /** The bounds of a number, whether inclusive or not, or of a `Date` in milliseconds. */
  readonly minimum?: number | undefined;
  readonly maximum?: number | undefined;
  /** A file's media types. */
  readonly accept?: readonly string[] | undefined;
  /** What text, a time or a datetime must match. */
  readonly patterns?: readonly RegExp[] | undefined;
  /** For `z.stringbool()`: the words that it takes for false and true. */
  readonly words?: readonly [no: string, yes: string] | undefined;
}

/** One leaf of an object schema. */
export interface Field extends Member, Scalar {
  readonly isArray: boolean;
  readonly minItems: number;
  /** How its values look, from `.meta({ format })`. */
  readonly display?: ValueFormat | undefined;
  /** Whether the schema names `''` as a value, as `z.url().or(z.literal(''))` does. */
  readonly allowsEmpty: boolean;
  /** The nested objects that it is in, outermost first. */
  readonly parents: readonly Member[];
}
