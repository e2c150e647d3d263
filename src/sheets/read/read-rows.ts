import type * as z from 'zod';
import type { SheetResult } from '../sheet-error.js';
import { settingsOf, type Settings, type SheetOptions } from '../sheet-options.js';
import type { Matching, Sheet } from '../sheet.js';
import { matchingErrors } from './check-matching.js';
import { rowReader, type RowPlan, type RowResult } from './row-reader.js';

/**
 * What `readRows` takes.
 *
 * @example
 * const options: RowsOptions = { matching: ['id', undefined, 'mass'], partial: true };
 */
export interface RowsOptions extends SheetOptions {
  /** Default: the sheet's own. A name that is no field's passes over its column. */
  readonly matching?: Matching | undefined;
  /**
   * Gives only the cells that are filled, each checked by its own field. Nothing is required, no default is
   * filled in, and no rule across fields is run. Default: false.
   */
  readonly partial?: boolean | undefined;
}

export async function rowsWith(
  sheet: Sheet,
  schema: z.ZodType,
  settings: Settings,
  plan: RowPlan,
): Promise<SheetResult<RowResult<unknown>[]>> {
  const errors = matchingErrors(sheet, plan.matching, settings, !plan.partial);
  if (errors.length > 0) return { success: false, errors };
  const read = rowReader(sheet, schema, settings, plan);
  const data: RowResult<unknown>[] = [];
  for (const row of sheet.rows) data.push(await read(row));
  return { success: true, data };
}

/**
 * The second step of `readSheet`: each row of an opened sheet, with its raw cells and either its data or its
 * errors. It fails as a whole only if the matching lacks a field that is needed, or has one twice.
 *
 * @example
 * const part = z.object({ name: z.string(), mass: z.number() });
 * const opened = await openSheet(new File(['Part,Mass\nBolt,12'], 'parts.csv'), part);
 * if (opened.success) await readRows(opened.data, part, { matching: ['name', 'mass'] });
 */
export async function readRows<Row, IsPartial extends boolean = false>(
  sheet: Sheet,
  rowSchema: z.ZodType<Row>,
  options?: RowsOptions & { readonly partial?: IsPartial | undefined },
): Promise<SheetResult<RowResult<true extends IsPartial ? Partial<Row> : Row>[]>>;
export async function readRows(
  sheet: Sheet,
  rowSchema: z.ZodType,
  options: RowsOptions = {},
): Promise<SheetResult<RowResult<unknown>[]>> {
  const settings = settingsOf('readRows', rowSchema, options, ['matching', 'partial']);
  if (!Array.isArray((sheet as Partial<Sheet> | undefined)?.headings))
    throw new TypeError('readRows needs a sheet first. Pass the `data` of what openSheet gave.');
  const matching = (options.matching ?? sheet.matching).slice(0, sheet.headings.length);
  return rowsWith(sheet, rowSchema, settings, { ...options, matching });
}
