import type { Label } from '../locale/translated.js';
import type { Choices } from '../widgets/controls/choices.js';
import type { Heading, TableStyle } from '../widgets/table/table-template.js';
import type { FieldName, TableColumn } from './columns/column-options.js';
import type { DownloadFormat } from './downloads/download-file.js';
import type { TableLimits } from './url/limits.js';

/** A button's label, alone or with its kind. */
export type TableAction =
  Label | { readonly label: Label; readonly kind?: 'primary' | 'secondary' | 'danger' };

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
  readonly caption?: Heading;
  /** The order until a visitor chooses one; `-` means descending. Default: the source's order. */
  readonly sort?: readonly (FieldName<Row> | `-${FieldName<Row>}`)[] | undefined;
  /** Keeps the rows that share this field's value together, under a heading. Default: no groups. */
  readonly groupBy?: FieldName<Row> | undefined;
  /** The field that identifies a row. `defineTable` also takes several. Default: `id`, if the schema has one. */
  readonly key?: FieldName<Row> | undefined;
  /** The label of a button, by name, for each thing to do with ticked rows. Default: none, and no boxes. */
  readonly actions?: Readonly<Record<Action, TableAction>> | undefined;
  /** `false` searches no column but those that say `search: true`. Default: true. */
  readonly search?: boolean | undefined;
  /** `false` filters no column but those that name a `filter`. Default: true. */
  readonly filter?: boolean | undefined;
  /** Rows on a page. Default: 25. */
  readonly pageSize?: number | undefined;
  /** The most rows that `size=` can ask for. Default: 200, or `pageSize` if that is more. */
  readonly maxPageSize?: number | undefined;
  /**
   * `true` counts every row and choice. `false` counts none, and pages by Previous and Next. `'auto'` stops
   * counting in a very large table until the visitor asks. Default: `'auto'`.
   */
  readonly count?: boolean | 'auto' | undefined;
  /** The kinds of file to offer. Answer their links with `wantsDownload` and `download`. Default: `['csv']`. */
  readonly downloads?: readonly DownloadFormat[] | undefined;
  /** `false` offers no CSV. Its `filename` names the other kinds of file too. */
  readonly csv?: CsvOptions | false | undefined;
  /** Whether visitors get a menu of the columns. Default: true if one is hidden, or there are more than six. */
  readonly chooseColumns?: boolean | undefined;
  /** The columns that get a chart when the visitor asks for a summary. Default: none, and no link. */
  readonly summary?: readonly FieldName<Row>[] | undefined;
  /** How much a visitor may ask for. */
  readonly limits?: TableLimits | undefined;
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

/**
 * What may differ from one request for a table to the next.
 *
 * @example
 * const options: TableRequestOptions = { actions: [], choices: { artistId: { 1: 'AC/DC' } } };
 */
export interface TableRequestOptions<Action extends string = string> {
  /** Replaces the table's `locale`. */
  readonly locale?: string | undefined;
  /** The actions to offer. A visitor can still post the others, so check them again. Default: all. */
  readonly actions?: readonly Action[] | undefined;
  /** More labels for columns' values, by the column's key. Default: none. */
  readonly choices?: Readonly<Record<string, Choices>> | undefined;
}
