// The import's steps: upload, match the columns, preview, confirm.
import * as z from 'zod';
import { inLanguage } from '../../locale/translated.js';
import { html, type Content } from '../../render/template.js';
import { HttpError, redirect, respond, type Answer } from '../../server/index.js';
import type { Sheet, SheetError } from '../../sheets/index.js';
import { submitButton } from '../../widgets/controls/button.js';
import { fileInput } from '../../widgets/controls/file-input.js';
import { form, hiddenFields } from '../../widgets/controls/form.js';
import { notice } from '../../widgets/display/notice.js';
import { link } from '../../widgets/links/link.js';
import { Refusal, type Change } from '../changes/change.js';
import { attempt, writeVetted } from '../changes/write-changes.js';
import { isInstalled } from '../optional-packages.js';
import { cancelLink } from '../pages/delete-page.js';
import type { PageRequest } from '../pages/page-request.js';
import { inSentence } from '../resources/titles.js';
import { FILE_FIELD, pack, unpack } from './carried-file.js';
import { importSchema, type ImportSchema } from './import-schema.js';
import { columnField, fileOf, matchingControls, preview, refusedFile } from './import-views.js';
import { digestOf, planImport, type Reading } from './plan-import.js';

const PACKAGES = ['papaparse', 'read-excel-file', 'fflate'];
const [STEP, PLAN, REFUSED, TEMPLATE] = ['lz-step', 'lz-plan', 'lz-refused', 'lz-template'];
/** As `openSheet`'s own limit. */
const MOST_BYTES = 50e6;
/** Left in a request for the other fields, beside the file. */
const SPARE_BYTES = 100_000;

const refusedRows = z.array(z.tuple([z.int(), z.string()]));

export const canImport = (): boolean => PACKAGES.every(isInstalled);

const stepButton = (label: Content, value: string, kind?: 'secondary'): Content =>
  submitButton(label, { name: STEP, value, kind });

function screen(
  { access, frame, model, show }: PageRequest,
  step: number,
  status: number,
  ...content: Content[]
): Answer {
  const { words, visit } = access;
  const title = words(
    (['importTitle', 'importMatchTitle', 'importPreviewTitle'] as const)[step] ?? 'importTitle',
    { name: inSentence(model.label, visit.locale) },
  );
  return respond(
    show(
      {
        title,
        layout: step < 2 ? 'narrow' : 'plain',
        breadcrumbs: frame.crumbs(model, undefined, words('importButton')),
      },
      ...content,
    ),
    { status },
  );
}

function uploadScreen(request: PageRequest, error?: string): Answer {
  const { access, frame, model } = request;
  const { words } = access;
  const template = (format: string, label: string): Content => link(label, `?${TEMPLATE}=${format}`);
  return screen(
    request,
    0,
    error === undefined ? 200 : 422,
    html`<p>${words('importIntro')}</p><p>${words('importTemplate')} ${template('xlsx', 'Excel')}, ${template('csv', 'CSV')}</p>`,
    form(
      {},
      fileInput('file', {
        label: words('importFile'),
        hint: words('importFileHint'),
        accept: ['.csv', '.tsv', '.txt', '.xlsx'],
        error,
      }),
      submitButton(words('continue')),
      cancelLink(access, frame.listUrl(model)),
    ),
  );
}

function matchScreen(
  request: PageRequest,
  packed: string,
  sheet: Sheet,
  schema: ImportSchema,
  errors: readonly SheetError[] = [],
): Answer {
  const { access, frame, model } = request;
  const buttons: Content = [
    stepButton(access.words('continue'), 'preview'),
    cancelLink(access, frame.listUrl(model)),
  ];
  return screen(
    request,
    1,
    errors.length > 0 ? 422 : 200,
    form({}, matchingControls(access, sheet, schema, errors), buttons, hiddenFields([[FILE_FIELD, packed]])),
  );
}

async function previewScreen(
  request: PageRequest,
  packed: string,
  reading: Reading,
  trouble?: readonly [status: number, message: Content],
): Promise<Answer> {
  const { access, model } = request;
  const { words } = access;
  const plan = await planImport(access, model, reading);
  const count = plan.added.length + plan.changed.length;
  const carried = hiddenFields([
    ...reading.sheet.matching.map((name, column) => [columnField(column), name ?? ''] as const),
    [PLAN, digestOf(plan)],
    [REFUSED, JSON.stringify([...reading.refused])],
    [FILE_FIELD, packed],
  ]);
  return screen(
    request,
    2,
    trouble?.[0] ?? 200,
    trouble && notice(trouble[1], { kind: 'error' }),
    preview(access, model, reading.sheet, plan),
    form(
      {},
      count > 0 && stepButton(words('importConfirm', { count }), 'confirm'),
      plan.refused.length > 0 && stepButton(words('importDownload'), 'refused', 'secondary'),
      stepButton(words('importBack'), 'match', 'secondary'),
      carried,
    ),
  );
}

/** The plan is made again, on locked rows. It is written only if it is still the one that was shown. */
async function confirm(request: PageRequest, packed: string, reading: Reading): Promise<Answer> {
  const { access, frame, model } = request;
  const { words, visit } = access;
  const rowOf = new Map<Change | undefined, number>();
  const outcome = await attempt(access, model, async (own) => {
    const plan = await planImport(own, model, reading, true);
    if (digestOf(plan) !== visit.body.get(PLAN)) return undefined;
    for (const { change, row } of [...plan.changed, ...plan.added]) rowOf.set(change, row);
    await writeVetted(own, model, [...rowOf.keys()] as Change[]);
    return { added: plan.added.length, changed: plan.changed.length, refused: plan.refused.length };
  });
  if (outcome === undefined) return previewScreen(request, packed, reading, [409, words('importStale')]);
  if (!(outcome instanceof Refusal))
    return frame.telling(redirect(frame.listUrl(model)), words('importDone', outcome));

  const refused = new Map(reading.refused);
  for (const { change, message } of outcome.problems)
    if (change) refused.set(rowOf.get(change) ?? 0, inLanguage(message, visit.locale));
  const general = outcome.problems.find(({ change }) => change === undefined)?.message;
  return previewScreen(request, packed, { ...reading, refused }, [422, general ?? words('importUndone')]);
}

function knownRefusals(body: FormData): Map<number, string> {
  try {
    return new Map(refusedRows.parse(JSON.parse(body.get(REFUSED) as string)));
  } catch {
    return new Map();
  }
}

export async function importPage(request: PageRequest): Promise<Answer> {
  const { access, model } = request;
  const { words, visit, site } = access;
  const { method, body, url, locale } = visit;
  if (!canImport())
    throw new HttpError(501, words('importUnavailable', { command: `npm install ${PACKAGES.join(' ')}` }));
  const schema = await importSchema(access, model);
  const format = (['csv', 'xlsx'] as const).find((each) => each === url.searchParams.get(TEMPLATE));
  if (format)
    return fileOf(
      inLanguage(model.label, locale),
      format,
      Object.values(schema.options.fields ?? {}).map((own) => own?.label ?? ''),
      [],
      locale,
    );
  if (method !== 'POST') return uploadScreen(request);

  const [upload, carried] = [body.get('file'), body.get(FILE_FIELD)];
  const file =
    typeof carried === 'string'
      ? await unpack(carried, site.options.importLimits?.bytes ?? MOST_BYTES)
      : upload;
  if (!(file instanceof Blob) || file.size === 0) return uploadScreen(request, words('importFileMissing'));
  const { openSheet, readRows } = await import('../../sheets/index.js');
  const opened = await openSheet(file, schema.schema, schema.options);
  if (!opened.success) return uploadScreen(request, opened.errors[0]?.message);
  if (typeof carried !== 'string') {
    const packed = await pack(file);
    const fits = packed.length + SPARE_BYTES < (site.options.limits?.textBytes ?? Infinity);
    return fits
      ? matchScreen(request, packed, opened.data, schema)
      : uploadScreen(request, words('importTooLarge'));
  }

  const names = Object.keys(schema.options.fields ?? {});
  const sheet = {
    ...opened.data,
    matching: opened.data.headings.map((_, column) =>
      names.find((name) => name === body.get(columnField(column))),
    ),
  };
  if (body.get(STEP) === 'match') return matchScreen(request, carried, sheet, schema);
  const rows = await readRows(sheet, schema.schema, { ...schema.options, partial: true });
  if (!rows.success) return matchScreen(request, carried, sheet, schema, rows.errors);
  const reading = { ...schema, sheet, rows: rows.data, refused: knownRefusals(body) };
  if (body.get(STEP) === 'refused')
    return refusedFile(access, model, sheet, await planImport(access, model, reading));
  return body.get(STEP) === 'confirm'
    ? confirm(request, carried, reading)
    : previewScreen(request, carried, reading);
}
