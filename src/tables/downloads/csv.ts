import { fileNameParameters } from '../../render/file-name.js';
import type { OpenSource } from '../sources/open-source.js';
import type { RowQuery } from '../sources/row-source.js';
import type { TableDefinition } from '../table-definition.js';
import { plainText, valueAt, type AnyRow } from '../sources/row-values.js';

/** Spreadsheets skip leading spaces, and some read the full-width signs as the usual ones. */
const FORMULA = /^[\t\r\n]|^[\s\p{Cc}\p{Cf}]*[=+\-@＝＋－＠]/u;
/** Where the list separator is a semicolon or a tab, an unquoted one would start a cell of its own. */
const NEEDS_QUOTES = /[",;\t\r\n]/;

function csvField(value: unknown): string {
  const text = plainText(value);
  if (typeof value === 'number' || typeof value === 'bigint') return text;
  const inert = FORMULA.test(text) ? `'${text}` : text;
  return NEEDS_QUOTES.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** Readers skip an empty line, so a record of one blank field is quoted. */
function csvRecord(values: readonly unknown[]): string {
  return `${values.map(csvField).join() || '""'}\r\n`;
}

/** A field that only the groups' headings show needs a column, since a file has no such headings. */
function exportedColumns({
  columns,
  groupBy,
}: TableDefinition): { label: string; csv: (row: AnyRow) => unknown }[] {
  const own = columns.flatMap(({ label, csv }) => (csv ? { label, csv } : []));
  if (groupBy === undefined || columns.some(({ field }) => field === groupBy)) return own;
  return [{ label: groupBy.label, csv: (row) => valueAt(row, groupBy.path) }, ...own];
}

async function* csvText(
  table: TableDefinition,
  batches: ReturnType<OpenSource['batches']>,
): AsyncGenerator<string> {
  const columns = exportedColumns(table);
  const record = (row: AnyRow): string => csvRecord(columns.map(({ csv }) => csv(row)));
  // The headings wait for the first rows, so that a query that fails does not leave a plausible file.
  let start = (table.csv.bom ? '\uFEFF' : '') + csvRecord(columns.map(({ label }) => label));
  for await (const rows of batches) {
    yield start + rows.map(record).join('');
    start = '';
  }
  if (start !== '') yield start;
}

/** A download that reads its source only as fast as it is read itself, and stops when the reader leaves. */
export function csvResponse(table: TableDefinition, source: OpenSource, query: RowQuery): Response {
  const chunks = csvText(table, source.batches(query));
  const encoder = new TextEncoder();
  const body = new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        const next = await chunks.next();
        if (next.done) controller.close();
        else controller.enqueue(encoder.encode(next.value));
      },
      async cancel() {
        await chunks.return(undefined);
      },
    },
    { highWaterMark: 0 },
  );
  return new Response(body, {
    headers: {
      'content-type': 'text/csv; charset=utf-8',
      'content-disposition': `attachment${fileNameParameters(table.csv.filename)}`,
    },
  });
}
