// The parts of the import's pages, and its two files.
import * as z from 'zod';
import { inLanguage, type Label } from '../../locale/translated.js';
import { html, type Content } from '../../render/template.js';
import type { Sheet, SheetError } from '../../sheets/index.js';
import { defineTable, type DownloadFormat } from '../../tables/index.js';
import { plainText } from '../../tables/sources/row-values.js';
import { select } from '../../widgets/controls/select.js';
import { notice } from '../../widgets/display/notice.js';
import { section } from '../../widgets/page/section.js';
import { table } from '../../widgets/table/table.js';
import type { Access } from '../access.js';
import { fieldOf, type Model } from '../resources/model.js';
import { titleName, titleOf } from '../resources/titles.js';
import type { ImportSchema } from './import-schema.js';
import type { Line, Plan } from './plan-import.js';

const FIRST_ROWS = 10;
const SAMPLES = 3;
const LONGEST_SAMPLE = 60;

export const columnField = (column: number): string => `lz-column-${column}`;

function short(value: unknown): string {
  const text = plainText(value);
  return text.length > LONGEST_SAMPLE ? `${text.slice(0, LONGEST_SAMPLE)}…` : text;
}

/** A file with these headings and rows, of text. */
export function fileOf(
  name: string,
  format: DownloadFormat,
  labels: readonly Label[],
  rows: readonly (readonly string[])[],
  locale: string,
): Promise<Response> {
  const columns = labels.map((label, column) => ({
    label,
    value: ({ cells }: { cells: readonly string[] }) => cells[column],
  }));
  const sheet = defineTable(z.object({ cells: z.array(z.string()).readonly() }), {
    columns,
    downloads: [format],
    csv: { filename: `${name}.csv` },
  });
  return sheet.download(
    rows.map((cells) => ({ cells })),
    `?export=${format}`,
    { locale },
  );
}

export function matchingControls(
  { words }: Access,
  sheet: Sheet,
  { options }: ImportSchema,
  errors: readonly SheetError[],
): Content {
  const choices = Object.entries(options.fields ?? {}).map(([value, own]) => ({ value, label: own?.label }));
  const controls = sheet.headings.map((label, column) => {
    const samples = sheet.rows.slice(0, FIRST_ROWS).flatMap(({ cells }) => cells[column] ?? []);
    const hint = [...new Set(samples)].slice(0, SAMPLES).map(short).join(' · ');
    return select(columnField(column), {
      label,
      hint,
      choices,
      value: sheet.matching[column],
      blank: words('importSkip'),
    });
  });
  return [
    errors.map(({ message }) => notice(message, { kind: 'error' })),
    html`<p>${words('importMatchHint')}</p>`,
    controls,
  ];
}

const reasonsOf = ({ reasons }: Line, locale: string): string =>
  reasons.map((reason) => inLanguage(reason, locale)).join('. ');

export function refusedFile(
  { words, visit: { locale } }: Access,
  model: Model,
  sheet: Sheet,
  { refused }: Plan,
): Promise<Response> {
  const rows = refused.map((line) => [
    ...sheet.headings.map((_, column) => String(line.cells[column] ?? '')),
    String(line.row),
    reasonsOf(line, locale),
  ]);
  const name = words('importRefusedFile', { name: model.label });
  return fileOf(name, 'csv', [...sheet.headings, words('importRow'), words('importReason')], rows, locale);
}

/** One line for each field that a row changes. */
function differences(
  { visit }: Access,
  model: Model,
  sheet: Sheet,
  { row, cells, change: { before = {}, values = {} } = {} }: Line,
): string[][] {
  return Object.keys(values).map((name, index) => {
    const reference = model.references.find(({ field }) => field.name === name);
    const old = (reference && before[titleName(reference)]) ?? before[name];
    const start = index === 0 ? [String(row), titleOf(model, before, visit.locale)] : ['', ''];
    const given = reference ? cells[sheet.matching.indexOf(name)] : values[name];
    return [...start, inLanguage(fieldOf(model, name).label, visit.locale), short(old), short(given)];
  });
}

export function preview(access: Access, model: Model, sheet: Sheet, plan: Plan): Content[] {
  const { words, visit } = access;
  const used = sheet.headings
    .map((_, column) => column)
    .filter((column) => sheet.matching[column] !== undefined);
  function part(
    kind: 'added' | 'changed' | 'refused',
    header: readonly string[],
    rowsOf: (line: Line) => string[][],
  ): Content {
    const { length: count } = plan[kind];
    const title = words(
      ({ added: 'importAdded', changed: 'importChanged', refused: 'importRefused' } as const)[kind],
      { count },
    );
    const caption = count > FIRST_ROWS ? words('importFirst', { count: FIRST_ROWS }) : undefined;
    return count === 0
      ? undefined
      : section(
          { title },
          table({
            caption,
            header: [words('importRow'), ...header],
            rows: plan[kind].slice(0, FIRST_ROWS).flatMap(rowsOf),
          }),
        );
  }
  const counts = {
    added: plan.added.length,
    changed: plan.changed.length,
    same: plan.same.length,
    refused: plan.refused.length,
  };
  const lacking = model.key.find((name) => !sheet.matching.includes(name));
  return [
    lacking === undefined
      ? undefined
      : notice(words('importNoKey', { label: fieldOf(model, lacking).label })),
    html`<p>${words('importCounts', counts)}</p>`,
    part('refused', [words('importReason')], (line) => [[String(line.row), reasonsOf(line, visit.locale)]]),
    part(
      'added',
      used.map((column) => sheet.headings[column] as string),
      ({ row, cells }) => [[String(row), ...used.map((column) => short(cells[column]))]],
    ),
    part(
      'changed',
      [
        inLanguage(model.singular, visit.locale),
        words('importField'),
        words('importOld'),
        words('importNew'),
      ],
      (line) => differences(access, model, sheet, line),
    ),
  ];
}
