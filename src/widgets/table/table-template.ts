import * as z from 'zod';
import { ALIGNMENTS, type Alignment } from '../../../themes/theme.js';
import { isTranslated, type Label } from '../../locale/translated.js';
import type { Scoped } from '../../render/scope.js';
import type { Html, nothing } from '../../render/template.js';
import { isBlank, isWidget } from '../../render/values.js';
import { describe, isPixels } from '../../schema/check-options.js';

/**
 * What a table's cell may hold. `null` and `undefined` are blanks.
 *
 * @example
 * const row: Cell[] = [link('James', '/patients/7'), 44, null];
 */
export type Cell = string | number | bigint | Html | Scoped | null | undefined | typeof nothing;
/** In a header or a caption, text may be given by language. In a row, an object is more likely a mistake. */
export type Heading = Cell | Label;
export type Row = readonly Cell[];
type Rows = Iterable<Row> | AsyncIterable<Row> | Row;
/** Any string, since a template may come from JSON, with the usual values offered first. */
type Loosely<T extends string> = T | (string & {});

/** How a table looks. What is left out comes from the theme. Values may be in any letter case. */
export interface TableStyle {
  /** Two of the theme's row colours, such as `'tan-grey'`, or `'none'`. */
  readonly color?: string | undefined;
  /** For the whole table, or for each column. */
  readonly align?: Loosely<Alignment> | readonly Loosely<Alignment>[] | undefined;
  /** In pixels. */
  readonly cellPadding?: number | undefined;
  /** The width of the lines around each cell, in pixels. */
  readonly border?: number | undefined;
}

/**
 * What `table` takes.
 *
 * @example
 * const favourite: Partial<TableTemplate> = { color: 'pink-green', align: ['left', 'right'] };
 */
export interface TableTemplate extends TableStyle {
  readonly header?: readonly Heading[] | undefined;
  /** Arrays of cells, from an array or any iterable or async iterable; or one flat row. */
  readonly rows: Rows;
  readonly caption?: Heading;
}

function isCell(value: unknown): boolean {
  const type = typeof value;
  return type === 'string' || type === 'number' || isWidget(value) || isBlank(value) || type === 'bigint';
}

function notACell(value: unknown): string {
  return `${describe(value)} is not a cell. Use text, a number, null or a widget`;
}

/** What is wrong with a row, if anything. */
export function rowFault(row: unknown): string | undefined {
  if (!Array.isArray(row)) return `${describe(row)} is not a row. Use an array of cells`;
  for (let index = 0; index < row.length; index++) {
    if (!isCell(row[index])) return `in cell ${index + 1}, ${notACell(row[index])}`;
  }
  return undefined;
}

const headerFault = (row: unknown): string | undefined =>
  rowFault(row) &&
  rowFault(Array.isArray(row) ? row.map((cell: unknown) => (isTranslated(cell) ? '' : cell)) : row);

export function isFlatRow(rows: readonly unknown[]): rows is Row {
  return rows.length > 0 && isCell(rows[0]) && !rows.some((row) => Array.isArray(row));
}

/**
 * Rows that come from an iterable are checked later, as they come. This is a `check`, since `superRefine`
 * keeps the rows alive until a full garbage collection.
 */
function checkRows({ value: rows, issues }: z.core.ParsePayload): void {
  if (Array.isArray(rows)) {
    const all: unknown[] = isFlatRow(rows) ? [rows] : rows;
    const index = all.findIndex((row) => rowFault(row) !== undefined);
    if (index >= 0)
      issues.push({ code: 'custom', input: rows, path: [index], message: rowFault(all[index]) });
  } else if (
    typeof rows !== 'object' ||
    rows === null ||
    !(Symbol.iterator in rows || Symbol.asyncIterator in rows)
  ) {
    const message = `${describe(rows)} is not a list of rows. Use an array, an iterable or an async iterable`;
    issues.push({ code: 'custom', input: rows, message });
  }
}

/** An optional key. One kind of schema serves them all, since each kind that zod sets up slows a CGI hit. */
function key<T>(isValid: (value: unknown) => boolean, remedy: string): z.ZodOptional<z.ZodCustom<T, T>> {
  return z
    .custom<T>(isValid, { error: ({ input }) => `${describe(input)} is not valid. ${remedy}` })
    .optional();
}

function lowered<T>(value: T): T {
  if (Array.isArray(value)) return value.map(lowered) as T;
  return typeof value === 'string' ? (value.toLowerCase() as T) : value;
}

const isPair = (value: unknown): boolean =>
  typeof value === 'string' && /^(none|[a-z][a-z\d]*-[a-z][a-z\d]*)$/i.test(value);
const isAlignment = (value: unknown): boolean => ALIGNMENTS.includes(lowered(value) as Alignment);
const pixels = key<number>(isPixels, 'Use a number of pixels, 0 or more');

/**
 * Checks a table template, such as one loaded from JSON. Colour names depend on the theme, so they are
 * checked when the table is rendered.
 *
 * @example
 * const favourite = tableTemplateSchema.partial().parse(JSON.parse('{ "color": "PINK-GREEN" }'));
 * table({ ...favourite, rows: [['James', 44]] });
 */
export const tableTemplateSchema = z.strictObject({
  header: z
    .custom<readonly Heading[]>((row) => headerFault(row) === undefined, {
      error: ({ input }) => headerFault(input),
    })
    .optional(),
  rows: z.custom<Rows>().check(checkRows),
  color: key<string>(
    isPair,
    'Use "none", or two row colours and a hyphen, as in "tan-grey". Every theme has tan, grey, gray, white, pink and green',
  ).overwrite(lowered),
  align: key<Alignment | Alignment[]>(
    (value) => (Array.isArray(value) ? Array.from(value).every(isAlignment) : isAlignment(value)),
    `Use one of ${ALIGNMENTS.join(', ')}, or an array with one for each column`,
  ).overwrite(lowered),
  cellPadding: pixels,
  border: pixels,
  caption: z
    .custom<Heading>((value) => isCell(value) || isTranslated(value), {
      error: ({ input }) => notACell(input),
    })
    .optional(),
});

export type CheckedTemplate = z.output<typeof tableTemplateSchema>;

function explain(issue: z.core.$ZodIssue): string {
  const keys = Object.keys(tableTemplateSchema.shape).join(', ');
  if (issue.code === 'unrecognized_keys') return `unknown key "${issue.keys.join('", "')}". Use: ${keys}.`;
  const [name, index] = issue.path;
  if (name === undefined) return `it must be an object, with keys from: ${keys}.`;
  const place = typeof index === 'number' ? `, row ${index + 1}` : '';
  return `${String(name)}${place}: ${issue.message}.`;
}

export function checkTemplate(template: TableTemplate): CheckedTemplate {
  const result = tableTemplateSchema.safeParse(template);
  if (result.success) return result.data;
  throw new TypeError(`Bad table template: ${result.error.issues.map(explain).join('\n')}`, {
    cause: result.error,
  });
}
