import type * as z from 'zod';

type Leaf = Date | Blob | readonly unknown[] | string | number | bigint | boolean;

/** `Above` counts the levels, so that a recursive type ends. */
type Paths<T, Above extends unknown[] = []> = Above['length'] extends 8
  ? never
  : T extends Leaf
    ? never
    : { [Key in keyof T & string]-?: Key | `${Key}.${Paths<NonNullable<T[Key]>, [...Above, Key]>}` }[keyof T &
        string];

/** What a schema takes. One that starts with `z.preprocess` takes anything, so its output stands in. */
export type Input<Schema extends z.ZodType> =
  unknown extends z.input<Schema> ? z.output<Schema> : z.input<Schema>;

/** The names of a record's fields and nested objects, joined with dots: `'title' | 'address' | 'address.city'`. */
export type FieldName<T> = Paths<T> & string;

export type ByName<T, Value> = { readonly [Name in FieldName<T>]?: Value | undefined };

type Loose<T> = T extends Blob
  ? unknown
  : T extends readonly (infer Item)[]
    ? readonly Loose<Item>[]
    : T extends Leaf | null | undefined
      ? T
      : unknown extends T
        ? unknown
        : Values<T>;

/** A record in which anything may be missing. A file's place may hold whatever was stored for it. */
export type Values<T> = { readonly [Key in keyof T]?: Loose<T[Key]> | null | undefined };

/** The type of the field with a dotted name. */
export type ValueAt<T, Name> = Name extends keyof T
  ? T[Name]
  : Name extends `${infer Key extends keyof T & string}.${infer Rest}`
    ? ValueAt<NonNullable<T[Key]>, Rest>
    : never;
