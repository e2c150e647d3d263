// The New and Edit pages.
import type { FormResult } from '../../forms/index.js';
import { inLanguage } from '../../locale/translated.js';
import type { Html } from '../../render/template.js';
import { HttpError, redirect, respond, type Answer } from '../../server/index.js';
import { notice } from '../../widgets/display/notice.js';
import type { Access } from '../access.js';
import { isWhole, readField } from '../addresses.js';
import { Refusal } from '../changes/change.js';
import { currentOf, saveRecord, type Draft } from '../changes/save-record.js';
import { attempt } from '../changes/write-changes.js';
import { valuesOf, type Model, type ModelField } from '../resources/model.js';
import type { AnyRow } from '../resources/resource-options.js';
import { inSentence, titleOf } from '../resources/titles.js';
import { cancelLink } from './delete-page.js';
import type { Frame } from './frame.js';
import type { PageRequest } from './page-request.js';
import { askedFields, editedFields, ownedList, recordForm, type RecordForm } from './record-form.js';

/** A record that owns more rows than this has them edited on their own pages. */
const MOST_OWNED = 500;

type Outcome =
  | { readonly saved: AnyRow; readonly hasChanged: boolean }
  | { readonly result: FormResult<unknown>; readonly status?: number };

async function draftOf(
  access: Access,
  model: Model,
  row: AnyRow | undefined,
  isLocking = false,
): Promise<Draft> {
  const lists: Draft['lists'][number][] = [];
  for (const reference of model.owned) {
    const owner = valuesOf(row ?? {}, reference.to);
    const records = (await access.records(reference.from)).having(
      reference.fields,
      isWhole(owner) ? [owner] : [],
    );
    if (isLocking) await records.lock();
    const rows = await records.read(MOST_OWNED + 1);
    const list = rows.length <= MOST_OWNED && (await ownedList(access, reference, rows));
    if (list) lists.push({ ...list, rows });
  }
  return { model, row, lists, fields: await (row ? editedFields : askedFields)(access, model) };
}

const formOf = (access: Access, { model, fields, lists }: Draft): Promise<RecordForm> =>
  recordForm(access, model, fields, lists);

/** The row is locked and read again, so nothing comes between the comparison with it and the write. */
async function submit(outer: Access, model: Model, seen: AnyRow | undefined): Promise<Outcome | undefined> {
  const { body, locale } = outer.visit;
  const parsed: { form?: RecordForm; result?: FormResult<AnyRow> } = {};
  const outcome = await attempt(outer, model, async (access): Promise<Outcome | undefined> => {
    const [row] = seen ? await (await access.records(model)).lockAndRead([valuesOf(seen, model.key)]) : [];
    if (seen && row === undefined) return undefined;
    if (row && !(await access.may('update', model, row))) throw new HttpError(403);
    const draft = await draftOf(access, model, row, true);
    const form = await formOf(access, draft);
    const result = await form.parse(body, { locale, ...(row && { current: currentOf(draft) }) });
    Object.assign(parsed, { form, result });
    if (!result.success) return { result };
    const { row: saved, hasChanged } = await saveRecord(access, draft, result.data);
    return { saved, hasChanged };
  });
  if (!(outcome instanceof Refusal)) return outcome;

  // A busy database refuses before anything is read, and what was typed must still come back.
  const draft = parsed.form ? undefined : await draftOf(outer, model, seen);
  const form = parsed.form ?? (await formOf(outer, draft as Draft));
  let result: FormResult<unknown> =
    parsed.result ??
    (await form.parse(body, { locale, ...(seen && draft && { current: currentOf(draft) }) }));
  for (const { field, message } of outcome.problems)
    result = form.reject(result, field === undefined ? inLanguage(message, locale) : { [field]: message });
  return { result, status: outcome.status };
}

/** A list starts with one row to fill in, unless that row would be saved even if it were left alone. */
function unstarted({ lists }: Draft): AnyRow {
  const needsAnswer = ({ schema }: ModelField): boolean =>
    ![undefined, null, false].some((blank) => schema.safeParse(blank).success);
  const complete = lists.filter(
    ({ fields }) => !fields.some(needsAnswer) && fields.some(({ schema }) => schema.def.type === 'default'),
  );
  return Object.fromEntries(complete.map(({ reference }) => [reference.from.name, []]));
}

async function formPage(request: PageRequest<AnyRow | undefined>, values: AnyRow): Promise<Answer> {
  const { access, frame, model, row, show } = request;
  const { words, visit } = access;
  const outcome = visit.method === 'POST' ? await submit(access, model, row) : { result: undefined };
  if (outcome === undefined) return gonePage(access, frame, model);
  if ('saved' in outcome) {
    const { saved, hasChanged } = outcome;
    const next = (await access.may('read', model, saved)) ? frame.recordUrl(model, saved) : frame.home;
    const done = row ? (hasChanged ? 'recordSaved' : 'recordUnchanged') : 'recordAdded';
    return frame.telling(redirect(next), words(done, { title: titleOf(model, saved, visit.locale) }));
  }

  const draft = await draftOf(access, model, row);
  const title = row
    ? words('editTitle', { title: titleOf(model, row, visit.locale) })
    : words('recordNew', { name: inSentence(model.singular, visit.locale) });
  const page = show(
    {
      title,
      layout: draft.lists.length > 0 ? 'plain' : 'narrow',
      breadcrumbs: frame.crumbs(model, row, row ? words('recordEdit') : title),
    },
    (await formOf(access, draft)).view({
      values: row ? currentOf(draft) : { ...unstarted(draft), ...values },
      editing: row !== undefined,
      result: outcome.result,
      submit: words('save'),
      actions: cancelLink(access, row ? frame.recordUrl(model, row) : frame.backUrl(model)),
    }),
  );
  return 'status' in outcome ? respond(page, { status: outcome.status }) : page;
}

export const editPage = (request: PageRequest<AnyRow>): Promise<Answer> => formPage(request, {});

/** The form starts with what its address gives, as in `?ArtistId=1`. */
export async function newPage(request: PageRequest): Promise<Answer> {
  const { access, model, variant } = request;
  const { searchParams } = access.visit.url;
  const asked = (await askedFields(access, model)).filter(({ name }) => searchParams.has(name));
  const given = asked.map(
    (field) => [field.name, readField(field, searchParams.get(field.name) ?? '')] as const,
  );
  return formPage(request, { ...access.fixedValues(model), ...variant.values, ...Object.fromEntries(given) });
}

/** For a save of a row that is not there: it says so, and gives back what was typed, to copy. */
export async function gonePage(access: Access, frame: Frame, model: Model): Promise<Answer> {
  const { words, visit, site } = access;
  if (site.options.can === undefined) throw new HttpError(403);
  const form = await formOf(access, await draftOf(access, model, {}));
  const typed: Html = form.view({
    result: await form.parse(visit.body, { locale: visit.locale }),
    submit: false,
  });
  const page = frame.page(
    {
      title: words('goneTitle'),
      layout: 'narrow',
      breadcrumbs: frame.crumbs(model, undefined, words('goneTitle')),
    },
    notice(words('goneWhileEditing'), { kind: 'error' }),
    typed,
  );
  return respond(page, { status: 404 });
}
