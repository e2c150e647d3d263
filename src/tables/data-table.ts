import type { Html } from '../render/template.js';
import type { MatchingRows } from './all-rows.js';
import type { Stored } from './sources/revive-rows.js';
import type { RowSource } from './sources/row-source.js';
import type { TableRequestOptions } from './table-options.js';
import type { TableSelection } from './url/read-selection.js';

/**
 * Where a table's rows come from: an array, or a source of rows as they are or as a database holds them.
 *
 * @example
 * const list = <Row extends object>(schema: z.ZodType<Row>, source: TableSource<Row>, url: URL) =>
 *   defineTable(schema).view(source, url);
 */
export type TableSource<Row> = readonly Row[] | RowSource<Row> | RowSource<Stored<Row>>;

/**
 * What `defineTable` returns. It holds no state, so one serves every request.
 *
 * @example
 * const parts: DataTable<{ name: string }> = defineTable(z.object({ name: z.string() }));
 */
export interface DataTable<Row, Key = unknown, Action extends string = string, All extends boolean = false> {
  /**
   * The table as `url` asks for it, with its filters and pager.
   *
   * To write such an address by hand: in `sort=`, a name's commas, percent signs and leading hyphen are percent-encoded
   * once more. A name that starts with `cx_` gets a dot before it. Text with a line break, which browsers rewrite, goes
   * as `note.json="a\nb"`. In `lz-columns=`, computed columns are `*1`, `*2` and so on. `lz-locale=sv` gives a download
   * its language. `lz-after` and `lz-before` are the pager's own.
   */
  view(source: TableSource<Row>, url: string | URL, options?: TableRequestOptions<Action>): Promise<Html>;
  /** Whether `url` is one of this table's download links, to be answered with `download`. */
  wantsDownload(url: string | URL): boolean;
  /**
   * Every row that `url` matches, in its order, streamed as the kind of file that it names. A filter that
   * cannot be applied gets a 400. It rejects if the source fails before its first row.
   */
  download(source: TableSource<Row>, url: string | URL, options?: TableRequestOptions): Promise<Response>;
  /** Whether `url` is this table's CSV link, to be answered with `csv`. */
  wantsCsv(url: string | URL): boolean;
  /** As `download`, but always CSV, and with no wait for the first row. */
  csv(source: TableSource<Row>, url: string | URL, options?: TableRequestOptions): Response;
  /** The button that was pressed and the keys of the ticked rows. A visitor can post any keys. */
  parseSelection(body: FormData | URLSearchParams): TableSelection<Key, Action, All>;
  /** Counts the rows that `url` matches, and gives them all in batches, for an action on all of them. */
  rows(
    source: TableSource<Row>,
    url: string | URL,
    options?: TableRequestOptions,
  ): Promise<MatchingRows<Row>>;
}
