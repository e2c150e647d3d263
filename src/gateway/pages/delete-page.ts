import type { Content } from '../../render/template.js';
import { html } from '../../render/template.js';
import { HttpError, redirect, respond, type Answer } from '../../server/index.js';
import { submitButton } from '../../widgets/controls/button.js';
import { form } from '../../widgets/controls/form.js';
import { formatNumber } from '../../widgets/display/formats.js';
import { notice } from '../../widgets/display/notice.js';
import { buttonLink } from '../../widgets/links/button-link.js';
import { link } from '../../widgets/links/link.js';
import { table } from '../../widgets/table/table.js';
import type { Access } from '../access.js';
import { referringQuery } from '../addresses.js';
import { Refusal } from '../changes/change.js';
import { deleteWithOwned } from '../changes/deleting.js';
import { falloutOf, MOST_COUNTED, type Dependents } from '../changes/fallout.js';
import { attempt } from '../changes/write-changes.js';
import { isVisible, valuesOf } from '../resources/model.js';
import type { AnyRow } from '../resources/resource-options.js';
import { titleOf } from '../resources/titles.js';
import type { PageRequest } from './page-request.js';

const FATES = {
  deleted: 'dependentsDeleted',
  cleared: 'dependentsCleared',
  blocking: 'dependentsBlocking',
} as const;

export const cancelLink = ({ words }: Access, url: string): Content =>
  buttonLink(words('cancel'), url, { kind: 'secondary' });

function countText(
  { words }: Access,
  { count, isPartial }: Dependents,
): string | ReturnType<typeof formatNumber> {
  if (count > MOST_COUNTED) return words('countMoreThan', { count: MOST_COUNTED });
  return isPartial ? words(count > 0 ? 'countAtLeast' : 'countUnknown', { count }) : formatNumber(count);
}

/** What deleting some rows would mean, and whether it can be done. */
export async function consequences(
  { access, frame, model }: PageRequest<unknown>,
  rows: readonly AnyRow[],
): Promise<{ isBlocked: boolean; content: Content }> {
  const { words } = access;
  const { dependents } = await falloutOf(access, model, rows);
  const isBlocked = dependents.some(({ fate }) => fate === 'blocking');
  const known = dependents.filter(
    ({ count, fate, isPartial }) => (count > 0 || isPartial) && (fate === 'blocking' || !isBlocked),
  );
  const lines = known.map((each) => {
    const { reference, fate } = each;
    const { from } = reference;
    const query =
      rows.length === 1 &&
      reference.target === model &&
      isVisible(reference) &&
      referringQuery(reference, rows[0] as AnyRow, 'list');
    return [
      query ? link(from.label, frame.listUrl(from, query)) : html`${from.label}`,
      countText(access, each),
      words(FATES[fate]),
    ];
  });
  const header = [words('dependentsWhat'), words('dependentsCount'), words('dependentsFate')];
  const content = [
    isBlocked ? notice(words('recordInUse'), { kind: 'warning' }) : html`<p>${words('deleteForGood')}</p>`,
    lines.length > 0 ? table({ header, rows: lines, align: ['start', 'end', 'start'] }) : undefined,
  ];
  return { isBlocked, content };
}

export async function deletePage(request: PageRequest<AnyRow>): Promise<Answer> {
  const { access, frame, model, row, show } = request;
  const { words, visit } = access;
  const title = titleOf(model, row, visit.locale);
  let refusal: Refusal | undefined;
  if (visit.method === 'POST') {
    const outcome = await attempt(access, model, async (own) => {
      const rows = await (await own.records(model)).lockAndRead([valuesOf(row, model.key)]);
      if (rows.length === 0) throw new HttpError(404, words('recordGone'));
      await deleteWithOwned(own, model, rows.slice(0, 1));
    });
    if (!(outcome instanceof Refusal))
      return frame.telling(redirect(frame.backUrl(model)), words('recordDeleted', { title }));
    refusal = outcome;
  }

  const { isBlocked, content } = await consequences(request, [row]);
  const back = cancelLink(access, frame.recordUrl(model, row));
  const page = show(
    {
      title: words(isBlocked ? 'deleteBlockedTitle' : 'deleteTitle', { title }),
      layout: 'narrow',
      breadcrumbs: frame.crumbs(model, row, words('recordDelete')),
    },
    refusal && !isBlocked && notice(refusal.problems[0]?.message, { kind: 'error' }),
    content,
    isBlocked ? back : form({}, submitButton(words('recordDelete'), { kind: 'danger' }), back),
  );
  return refusal ? respond(page, { status: refusal.status === 403 ? 403 : 409 }) : page;
}
