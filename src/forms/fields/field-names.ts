import type * as z from 'zod';

type Leaf = Date | Blob | readonly unknown[] | string | number | bigint | boolean;

/** `Row` is what stands for a row of a list in a name. `Above` counts the levels, so that a recursive type ends. */
type Paths<T, Row extends string, Above extends unknown[] = []> = Above['length'] extends 8
  ? never
  : T extends Leaf
    ? never
    : {
        [Key in keyof T & string]-?: Key | `${Key}.${Inside<NonNullable<T[Key]>, Row, [...Above, Key]>}`;
      }[keyof T & string];

type Inside<T, Row extends string, Above extends unknown[]> = T extends readonly (infer Item)[]
  ? Item extends Leaf | null | undefined
    ? never
    : `${Row}${Paths<Item, Row, Above>}` | (Row extends `${infer Index}.` ? Index : never)
  : Paths<T, Row, Above>;

/**
 * What a schema takes. One that starts with `z.preprocess` takes anything, so its output stands in.
 *
 * @example
 * const formOf = <S extends z.ZodType>(schema: S, options: DefineFormOptions<FormInput<S>>) =>
 *   defineForm(schema, options);
 */
export type FormInput<Schema extends z.ZodType> =
  unknown extends z.input<Schema> ? z.output<Schema> : z.input<Schema>;

/**
 * The names of a record's fields, nested objects and lists, joined with dots.
 *
 * @example
 * const name: FormFieldName<{ lines: { quantity: number }[] }> = 'lines.quantity';
 */
export type FieldName<T> = Paths<T, ''> & string;

/** The names that errors have, with the numbers of rows: `'lines' | 'lines.0' | 'lines.0.quantity'`. */
export type ErrorName<T> = Paths<T, `${number}.`> & string;

/** The names of what a layout can place, which is all but the fields in a list. */
export type PlacedName<T> = Paths<T, never> & string;

export type ByName<Names extends string, Value> = { readonly [Name in Names]?: Value | undefined };

type Loose<T> = T extends Blob
  ? unknown
  : T extends readonly (infer Item)[]
    ? readonly Loose<Item>[]
    : T extends Leaf | null | undefined
      ? T
      : unknown extends T
        ? unknown
        : FormValues<T>;

/**
 * A record in which anything may be missing. A file's place may hold whatever was stored for it.
 *
 * @example
 * const start: FormValues<{ title: string; seen: Date }> = { title: 'Gulls' };
 */
export type FormValues<T> = { readonly [Key in keyof T]?: Loose<T[Key]> | null | undefined };

type Row<T> = T extends readonly (infer Item)[] ? NonNullable<Item> : T;

/** The type of the field with a dotted name. */
export type ValueAt<T, Name> = T extends unknown
  ? Name extends keyof T
    ? T[Name]
    : Name extends `${infer Key extends keyof T & string}.${infer Rest}`
      ? ValueAt<Row<NonNullable<T[Key]>>, Rest>
      : never
  : never;
