import type { Alignment } from '../../../themes/theme.js';
import type { Label } from '../../locale/translated.js';
import type { ValueFormat } from '../../locale/value-format.js';
import type { Content } from '../../render/template.js';
import type { Choices } from '../../widgets/controls/choices.js';
import type { Total } from '../sources/row-source.js';

type Leaf = string | number | bigint | boolean | Date | readonly unknown[] | Blob | Uint8Array;
type KeyOrPath<Key extends string, Value, Depth extends unknown[]> = [Value] extends [Leaf]
  ? Key
  : string extends keyof Value
    ? Key
    : [keyof Value] extends [never]
      ? Key
      : [Extract<Value, Leaf>] extends [never]
        ? `${Key}.${FieldName<Value, [...Depth, Key]>}`
        : Key;

/**
 * The name of one of a row's fields. A nested one is written `address.city`.
 *
 * @example
 * const name: FieldName<{ address: { city: string } }> = 'address.city';
 */
export type FieldName<Row, Depth extends unknown[] = []> = Depth['length'] extends 5
  ? string
  : { [Key in keyof Row & string]: KeyOrPath<Key, NonNullable<Row[Key]>, Depth> }[keyof Row & string];

export type ColumnValue = string | number | bigint | boolean | Date | null | undefined;

/** The type of an option that cannot be given. The compiler's error shows its sentence. */
export interface Mistake<Sentence extends string> {
  readonly mistake: Sentence;
}

type Target = string | URL | null | undefined;

interface Display<Row> {
  /**
   * `Intl` options for a number or a date, or `'plain'` for the value as it stands.
   * Default: the field's `.meta({ format })`; `'plain'` for an id or a year; or else the locale's usual form.
   */
  readonly format?: ValueFormat | undefined;
  /** The cell's content. Sorting, filters and the download still use the value. Default: the value. */
  readonly cell?: ((row: Row) => Content) | undefined;
  /**
   * Where the cell leads, or a function that tells that from the page's own address. A blank cell, or a blank
   * result, makes no link. Default: nowhere.
   */
  readonly link?: ((row: Row) => Target | ((page: URL) => Target)) | undefined;
  /** The value in the download, or `false` to leave the column out of it. Default: the value. */
  readonly csv?: ((row: Row) => ColumnValue) | false | undefined;
  /** Default: `'right'` for numbers, or else the table's alignment. */
  readonly align?: Alignment | undefined;
  /** Leaves it out until the visitor chooses it. It is still searched, and a URL can filter by it. Default: false. */
  readonly hidden?: boolean | undefined;
}

export interface FieldColumn<Row> extends Display<Row> {
  /** The field to show. */
  readonly key: FieldName<Row>;
  /** The heading. Default: the schema's title, or else the key in words. */
  readonly label?: Label | undefined;
  /** Labels for its values, as a form takes them. Sorting, search and the download use the values. Default: none. */
  readonly choices?: Choices | undefined;
  /** Whether visitors can sort by it. Default: true, except for an array. */
  readonly sort?: boolean | undefined;
  /**
   * Whether the search box looks in it. A search finds `ß`, `æ` and `œ` by `ss`, `ae` and `oe`, curly quotes and dashes
   * by a keyboard's, and a numeric key by its whole number. Default: true for text, enums of text, arrays of those, and the key.
   */
  readonly search?: boolean | undefined;
  /**
   * Its control in the filter form; `false` also makes a URL's filters on it count for nothing.
   * A choice's count leaves out the other choices of its own column.
   * Default: `'choices'` for enums, arrays of them and booleans, `'range'` for numbers, dates and times, or else none.
   */
  readonly filter?: 'choices' | 'range' | 'text' | false | undefined;
  /** A figure for all matching rows in the footer, and one for each whole group, even if it spans pages. Default: none. */
  readonly total?: Total['type'] | undefined;
  readonly value?: never;
}

/** A source knows nothing of a computed column, so it cannot be sorted, filtered or totalled. */
export interface ComputedColumn<Row> extends Display<Row> {
  /** The heading. */
  readonly label: Label;
  /** Default: none, and then the column needs `cell` and stays out of the download. */
  readonly value?: ((row: Row) => ColumnValue) | undefined;
  readonly key?: never;
  readonly choices?: Mistake<'A computed column has no choices. Return the label from value.'>;
  readonly sort?: Mistake<'A computed column cannot be sorted. Make it a field of the row, and use key.'>;
  readonly search?: Mistake<'A computed column cannot be searched. Make it a field of the row, and use key.'>;
  readonly filter?: Mistake<'A computed column cannot be filtered. Make it a field of the row, and use key.'>;
  readonly total?: Mistake<'A computed column cannot be totalled. Make it a field of the row, and use key.'>;
}

/**
 * A field's name, a field with options, or a column computed from the row.
 *
 * @example
 * const columns: TableColumn<{ name: string; mass: number }>[] = [
 *   'name',
 *   { key: 'mass', label: 'Mass (g)', total: 'sum' },
 *   { label: 'Mass (kg)', value: (row) => row.mass / 1000 },
 * ];
 */
export type TableColumn<Row> = FieldName<Row> | FieldColumn<Row> | ComputedColumn<Row>;
