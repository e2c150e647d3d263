import type { Cell, TableStyle } from '../widgets/table/table-template.js';
import type { FieldName, TableColumn } from './columns/column-options.js';

/**
 * What `defineTable` takes. It also takes the `color`, `align`, `cellPadding` and `border` of a template.
 *
 * @example
 * const options: TableOptions<{ name: string; mass: number }> = { sort: ['-mass'], pageSize: 50 };
 */
export interface TableOptions<Row, Action extends string = never> extends TableStyle {
  /** The columns, in order. A field that is not among them is out of a URL's reach. Default: every field. */
  readonly columns?: readonly TableColumn<Row>[] | undefined;
  /** Default: none. */
  readonly caption?: Cell;
  /** The order until a visitor chooses one; `-` means descending. Default: the source's order. */
  readonly sort?: readonly (FieldName<Row> | `-${FieldName<Row>}`)[] | undefined;
  /** Keeps the rows that share this field's value together, under a heading. Default: no groups. */
  readonly groupBy?: FieldName<Row> | undefined;
  /** The field that identifies a row. Default: `id`, if the schema has one. */
  readonly key?: FieldName<Row> | undefined;
  /** The label of a button, by name, for each thing to do with ticked rows. Default: none, and no boxes. */
  readonly actions?: Readonly<Record<Action, string>> | undefined;
  /** `false` searches no column but those that say `search: true`. Default: true. */
  readonly search?: boolean | undefined;
  /** `false` filters no column but those that name a `filter`. Default: true. */
  readonly filter?: boolean | undefined;
  /** Rows on a page. Default: 25. */
  readonly pageSize?: number | undefined;
  /** The most rows that `size=` can ask for. Default: 200, or `pageSize` if that is more. */
  readonly maxPageSize?: number | undefined;
  /** `false` counts neither rows nor choices, and pages by Previous and Next. Default: true. */
  readonly count?: boolean | 'auto' | undefined;
  /** `false` offers no download. */
  readonly csv?: CsvOptions | false | undefined;
  /** Starts each of this table's URL keys, as in `a.sort`, where a page has several tables. Default: none. */
  readonly prefix?: string | undefined;
  /** A BCP 47 tag for the order of text. Default: the scope's for an array, and otherwise `'en'`. */
  readonly locale?: string | undefined;
}

export interface CsvOptions {
  /** Default: the caption if that is text, or else `table`, with `.csv` added. */
  readonly filename?: string | undefined;
  /** Whether to start with a byte-order mark, which Excel needs to read UTF-8. Default: true. */
  readonly bom?: boolean | undefined;
}

export interface RequestOptions {
  /** Replaces the table's `locale` for this request. */
  readonly locale?: string | undefined;
}
