import type * as z from 'zod';
import type { Phrase } from '../../locale/messages.js';
import { inLanguage } from '../../locale/translated.js';
import { columnLetters } from '../../schema/cell-text.js';
import { issuePhrase } from '../../schema/issue-phrase.js';
import type { SheetError, SheetResult } from '../sheet-error.js';
import type { Settings, SheetField } from '../sheet-options.js';
import type { Matching, Sheet, SheetCell, SheetRow } from '../sheet.js';
import { cellReader } from './cell-reader.js';
import { excerpt } from './column.js';
import { blankValue, rowInput, setAt, type Values } from './row-input.js';

/**
 * One row of a file, with its data or its errors.
 *
 * @example
 * const refused = (rows: RowResult<object>[]) => rows.filter((row) => !row.success).map((row) => row.cells);
 */
export type RowResult<Data> = SheetRow &
  SheetResult<Data> & {
    /** The names of the fields whose cell is blank. A field that has no column is not among them. */
    readonly blanks: readonly string[];
  };

export interface RowPlan {
  readonly matching: Matching;
  readonly partial?: boolean | undefined;
}

type Issue = z.core.$ZodIssue;
type Verdict = readonly [data: unknown, issues: readonly Issue[]];

/** zod asks for a message only where the schema has none, so this marks the issues that are ours to word. */
const UNWORDED = '\0';
const PARSING = { error: () => UNWORDED };
/** No schema takes it, so zod runs no refinement across fields on a value that is missing. */
const UNREADABLE = Symbol('unreadable');

/** Checks each value that is there by itself. */
async function parsePartly(fields: readonly SheetField[], values: readonly unknown[]): Promise<Verdict> {
  const [data, issues]: [Values, Issue[]] = [{}, []];
  for (const [index, { schema, path }] of fields.entries()) {
    if (values[index] === undefined || values[index] === UNREADABLE) continue;
    const parsed = await schema.safeParseAsync(values[index], PARSING);
    setAt(data, path, parsed.data);
    for (const issue of parsed.error?.issues ?? []) issues.push({ ...issue, path: [...path, ...issue.path] });
  }
  return [data, issues];
}

/** Reads one row: its cells, then the schema's verdict, with one message for each field at fault. */
export function rowReader(
  sheet: Sheet,
  schema: z.ZodType,
  settings: Settings,
  plan: RowPlan,
): (row: SheetRow) => Promise<RowResult<unknown>> {
  const { fields, wording, locale } = settings;
  const columns = fields.map(({ name }) => plan.matching.indexOf(name));
  const readers = fields.map((field, index) =>
    (columns[index] as number) < 0 ? undefined : cellReader(sheet, columns[index] as number, field, settings),
  );

  async function parseWhole(values: readonly unknown[]): Promise<Verdict> {
    const blanks = fields.map((field, index) =>
      values[index] === undefined ? blankValue(field, readers[index] !== undefined) : undefined,
    );
    const parsed = await schema.safeParseAsync(rowInput(fields, values, blanks), PARSING);
    return [parsed.data, parsed.error?.issues ?? []];
  }

  return async (sheetRow) => {
    const { row, cells } = sheetRow;
    const blanks: string[] = [];
    const errors: SheetError[] = [];

    function report(index: number, problem: Phrase | string, cell?: SheetCell): void {
      const field = fields[index];
      if (field && errors.some((error) => error.field === field.name)) return;
      const label = field?.label ?? '';
      const words =
        typeof problem === 'string' ? problem : wording(problem.key, { ...problem.values, label });
      const message =
        cell === undefined
          ? words
          : wording('sheetCellHas', { message: words, value: excerpt(String(cell)) });
      const column = field && (sheet.headings[columns[index] as number] ?? inLanguage(label, locale.tag));
      errors.push({ row, column, field: field?.name, message });
    }

    // A separator inside a cell without quotes has shifted the cells after it.
    const surplus = cells.findIndex(
      (cell, column) => column >= sheet.headings.length && cell !== null && cell !== '',
    );
    if (surplus >= 0) {
      const error = {
        row,
        column: columnLetters(surplus),
        field: undefined,
        message: wording('sheetRowTooLong'),
      };
      return { row, cells, blanks, success: false, errors: [error] };
    }

    const values = fields.map((field, index) => {
      const cell = cells[columns[index] as number] ?? null;
      const read = readers[index]?.(cell);
      if (read === undefined) return undefined;
      if (!read.success)
        report(index, read.problem, read.problem.values?.value === undefined ? cell : undefined);
      else if (read.data === undefined) blanks.push(field.name);
      return read.success ? read.data : UNREADABLE;
    });
    const [data, issues] = await (plan.partial ? parsePartly(fields, values) : parseWhole(values));

    for (const issue of issues) {
      const index = fields.findIndex(({ path }) => path.every((key, depth) => issue.path[depth] === key));
      const field = fields[index];
      if (issue.message !== UNWORDED) report(index, issue.message);
      else if (field === undefined) report(index, { key: 'sheetRowInvalid' });
      else if (values[index] !== undefined) report(index, issuePhrase(issue, field, locale));
      else report(index, { key: readers[index] ? 'sheetCellBlank' : 'sheetColumnMissing' });
    }
    if (errors.length === 0) return { row, cells, blanks, success: true, data };
    const place = ({ field }: SheetError): number =>
      field === undefined ? Infinity : plan.matching.indexOf(field);
    return { row, cells, blanks, success: false, errors: errors.sort((a, b) => place(a) - place(b)) };
  };
}
