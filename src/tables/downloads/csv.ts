import { localeFor } from '../../locale/locale.js';
import type { OpenSource } from '../sources/open-source.js';
import type { RowQuery } from '../sources/row-source.js';
import type { TableDefinition } from '../table-definition.js';
import { valueAt, type AnyRow } from '../sources/row-values.js';
import type { FileColumn } from './download-file.js';
import { fileResponse } from './file-response.js';

/** A field that only the groups' headings show needs a column, since a file has no such headings. */
function exportedColumns({ columns, groupBy }: TableDefinition): FileColumn<AnyRow>[] {
  const own = columns.flatMap(({ label, field, csv }) =>
    csv ? { label, key: field?.name ?? label, kind: field?.kind, value: csv } : [],
  );
  if (groupBy === undefined || columns.some(({ field }) => field === groupBy)) return own;
  const { label, name: key, kind, path } = groupBy;
  return [{ label, key, kind, value: (row) => valueAt(row, path) }, ...own];
}

export function csvResponse(table: TableDefinition, source: OpenSource, query: RowQuery): Response {
  const { filename, bom } = table.csv;
  const [columns, batches] = [exportedColumns(table), source.batches(query)];
  return fileResponse({ format: 'csv', columns, batches, filename, bom, locale: localeFor() });
}
