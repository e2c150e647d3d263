import { inLanguage } from '../../locale/translated.js';
import { timedOutText, wanted, type Wanted } from '../all-rows.js';
import { valueAt, type AnyRow } from '../sources/row-values.js';
import type { TableDefinition } from '../table-definition.js';
import type { TableRequest } from '../table-request.js';
import type { DownloadFile, DownloadFormat, FileColumn } from './download-file.js';
import { fileResponse, startedFileResponse } from './file-response.js';

function refusal(status: number, text: string): Response {
  const headers = { 'content-type': 'text/plain; charset=utf-8', 'x-content-type-options': 'nosniff' };
  return new Response(`${text}\n`, { status, headers });
}

/** A field that only the groups' headings show needs a column, since a file has no such headings. */
function fileColumns(
  { groupBy, columns: all, fields }: TableDefinition,
  { columns, language }: Wanted,
): FileColumn<AnyRow>[] {
  const group =
    groupBy && !columns.some(({ field }) => field === groupBy)
      ? [
          all.find(({ field }) => field === groupBy) ?? {
            label: groupBy.label,
            field: groupBy,
            csv: (row: AnyRow) => valueAt(row, groupBy.path),
          },
        ]
      : [];
  return [...group, ...columns].flatMap(({ label, field, csv }) => {
    // A program that reads the JSON should find the same keys in every language.
    const key = field?.name ?? inLanguage(label, 'en');
    const text = inLanguage(label, language.tag);
    // Two columns called "City" could not be told apart when the file is read back.
    const isShared =
      field &&
      field.path.length > 1 &&
      fields.some((other) => other !== field && inLanguage(other.label, language.tag) === text);
    return csv ? { label: isShared ? key : text, key, kind: field?.kind, value: csv } : [];
  });
}

/** The file to write, or else the answer that says why there is none. */
function fileOf(
  request: TableRequest,
  source: unknown,
  format: DownloadFormat,
): DownloadFile<AnyRow> | Response {
  const found = wanted(request, source);
  if (!found.success) return refusal(400, Object.values(found.errors).join('\n'));
  const { filename, title, bom } = request.table.csv;
  const stem = filename?.replace(/\.(csv|txt)$/i, '') ?? inLanguage(title, found.language.tag);
  return {
    format,
    columns: fileColumns(request.table, found),
    batches: found.source.batches(found.query),
    filename: (format === 'csv' ? filename : undefined) ?? `${stem}.${format}`,
    locale: found.language,
    bom,
  };
}

export function csvResponse(request: TableRequest, source: unknown): Response {
  const file = fileOf(request, source, 'csv');
  return file instanceof Response ? file : fileResponse(file);
}

export async function downloadResponse(
  request: TableRequest,
  source: unknown,
  format: DownloadFormat,
): Promise<Response> {
  const file = fileOf(request, source, format);
  if (file instanceof Response) return file;
  return startedFileResponse(file).catch((error: unknown) => refusal(503, timedOutText(error, file.locale)));
}
