// The confirmation, and then the work, of an action on many rows.
import { createHash } from 'node:crypto';
import type { Records } from '../../database/records/records.js';
import { html, type Content } from '../../render/template.js';
import { HttpError, redirect, respond, type Answer } from '../../server/index.js';
import { hiddenFields } from '../../widgets/controls/form.js';
import { notice } from '../../widgets/display/notice.js';
import { narrowed, type Access } from '../access.js';
import { isWhole, listQuery } from '../addresses.js';
import { Refusal, rowId } from '../changes/change.js';
import { attempt } from '../changes/write-changes.js';
import { OWN_ACTIONS } from '../resources/define-resource.js';
import { valuesOf, type Model } from '../resources/model.js';
import type { AnyRow } from '../resources/resource-options.js';
import { titleOf } from '../resources/titles.js';
import { bulkStep } from './bulk-actions.js';
import { cancelLink } from './delete-page.js';
import type { ListTable } from './list-table.js';
import type { PageRequest } from './page-request.js';
import { editedFields } from './record-form.js';

type Selected = Extract<ReturnType<ListTable['parseSelection']>, { success: true }>['data'];
type Matching = (access: Access) => ReturnType<ListTable['rows']>;

const MOST_NAMED = 10;
/** Holds a digest of the keys that the confirmation was about. */
const CONFIRMED = 'lz-confirm';
/** Starts the names under which the confirmation carries the selection, since a field may be called "selected" too. */
const CARRIED = 'lz-was-';
const SELECTION = /^(selected\b|lz-locale$)/;

/** What a list's form posted, directly or by way of the confirmation. */
export function selectionIn(body: FormData): URLSearchParams {
  const start = body.has(`${CARRIED}selected.action`) ? CARRIED : '';
  const own = [...body].filter(
    ([name]) => name.startsWith(start) && SELECTION.test(name.slice(start.length)),
  );
  return new URLSearchParams(
    own.flatMap(([name, value]) => (typeof value === 'string' ? [[name.slice(start.length), value]] : [])),
  );
}

/** The names of the buttons that this visitor gets under a list. */
export async function offeredActions(access: Access, model: Model): Promise<string[]> {
  const canSet = async (): Promise<boolean> => (await editedFields(access, model)).length > 0;
  const updates = (await access.may('update', model))
    ? [...Object.keys(model.options.actions ?? {}), ...((await canSet()) ? [OWN_ACTIONS.set] : [])]
    : [];
  return (await access.may('delete', model)) ? [...updates, OWN_ACTIONS.delete] : updates;
}

async function selectedKeys(
  access: Access,
  model: Model,
  selected: Selected,
  matching: Matching,
): Promise<(readonly unknown[])[]> {
  if (!selected.all) return selected.keys;
  const found = await matching(access);
  if (!found.success) throw new HttpError(400, Object.values(found.errors).join(' '));
  const count = access.site.maxBulkRows;
  if (found.data.count > count) throw new HttpError(413, access.words('bulkTooMany', { count }));
  const keys: unknown[][] = [];
  for await (const rows of found.data.batches) for (const row of rows) keys.push(valuesOf(row, model.key));
  return keys.filter(isWhole);
}

function digestOf(model: Model, rows: readonly AnyRow[]): string {
  const ids = rows.map((row) => rowId(model, row)).sort();
  return createHash('sha256').update(ids.join()).digest('base64url').slice(0, 22);
}

/** Nothing is named or done unless every row may be. */
async function checkAllowed(
  access: Access,
  model: Model,
  action: 'update' | 'delete',
  rows: readonly AnyRow[],
): Promise<void> {
  for (const row of rows) {
    if (!(await access.mayChange(action, model, row)))
      throw new HttpError(403, access.words('bulkForbidden'));
  }
}

function named({ words, visit }: Access, model: Model, rows: readonly AnyRow[]): Content {
  const items = rows.slice(0, MOST_NAMED).map((row) => titleOf(model, row, visit.locale));
  if (rows.length > MOST_NAMED) items.push(words('bulkMore', { count: rows.length - MOST_NAMED }));
  return html`<ul>${items.map((item) => html`<li>${item}</li>`)}</ul>`;
}

function refusalNotice({ words, visit }: Access, model: Model, { problems }: Refusal): Content {
  const items = problems.slice(0, MOST_NAMED).map(({ change, message }) => {
    const title = change?.before && titleOf(model, change.before, visit.locale);
    return html`<li>${title === undefined ? message : words('bulkProblem', { title, message })}</li>`;
  });
  return notice([words('bulkUndone'), html`<ul>${items}</ul>`], { kind: 'error' });
}

export async function bulkPage(
  request: PageRequest,
  selected: Selected,
  matching: Matching,
): Promise<Answer> {
  const { access, frame, model, variant, show } = request;
  const { words, visit } = access;
  const { body, url } = visit;
  const needs = selected.action === OWN_ACTIONS.delete ? 'delete' : 'update';
  if (access.site.options.can === undefined) throw new HttpError(403);
  const back = frame.listUrl(model, listQuery(url.searchParams));
  const step = await bulkStep(request, selected.action);

  const listed = async (own: Access): Promise<Records> =>
    narrowed(await own.records(model), model, variant.where ?? true);

  let refusal: Refusal | undefined;
  const { work } = step;
  if (body.has(CONFIRMED) && work) {
    const outcome = await attempt(access, model, async (own) => {
      const rows = await (await listed(own)).lockAndRead(await selectedKeys(own, model, selected, matching));
      await checkAllowed(own, model, needs, rows);
      if (digestOf(model, rows) !== body.get(CONFIRMED)) return undefined;
      await work(own, rows);
      return rows.length;
    });
    if (typeof outcome === 'number')
      return frame.telling(redirect(back), words(step.done, { count: outcome, action: step.label }));
    refusal = outcome;
  }

  const keys = await selectedKeys(access, model, selected, matching);
  const rows = await (await listed(access)).readHaving(model.key, keys);
  if (rows.length === 0) throw new HttpError(404, words('bulkGone'));
  await checkAllowed(access, model, needs, rows);
  const digest = digestOf(model, rows);
  const hasChanged = body.has(CONFIRMED)
    ? body.get(CONFIRMED) !== digest
    : rows.length !== (selected.all ? selected.count : keys.length);
  const carried = [...selectionIn(body)].map(([name, value]) => [CARRIED + name, value] as const);
  const page = show(
    {
      title: words(step.title, { count: rows.length, action: step.label }),
      layout: 'narrow',
      breadcrumbs: [{ label: model.label, url: back }, { label: step.label }],
    },
    hasChanged && notice(words('bulkChanged', { count: rows.length }), { kind: 'warning' }),
    refusal && refusalNotice(access, model, refusal),
    named(access, model, rows),
    await step.ask(rows, hiddenFields([...carried, [CONFIRMED, digest]]), cancelLink(access, back)),
  );
  return hasChanged || refusal ? respond(page, { status: refusal?.status ?? 409 }) : page;
}
