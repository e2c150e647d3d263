import type { Access } from '../access.js';
import type { Model } from '../resources/model.js';
import type { AnyRow } from '../resources/resource-options.js';
import { Refusal } from './change.js';
import { falloutOf, type Dependents } from './fallout.js';
import { reportSince, writeChanges } from './write-changes.js';

const refusal = (message: string): Refusal => new Refusal([{ change: undefined, field: undefined, message }]);

const isOwned = ({ reference }: Dependents): boolean => reference.target.owned.includes(reference);

/** Each before the ones that it refers to. */
function referrersFirst(waiting: readonly Dependents[]): Dependents[] {
  const isFree = ({ reference: { from } }: Dependents): boolean =>
    !waiting.some(
      ({ reference: other }) =>
        other.from !== from && other.from.references.some(({ target }) => target === from),
    );
  const next = waiting.find(isFree) ?? waiting.at(-1);
  return next ? [next, ...referrersFirst(waiting.filter((each) => each !== next))] : [];
}

/**
 * Deletes rows with all that they own, inside a transaction, or throws a `Refusal`. Unless the visitor `wasWarned`
 * of what else goes with them, nothing else may.
 */
export async function deleteWithOwned(
  access: Access,
  model: Model,
  rows: readonly AnyRow[],
  wasWarned = true,
): Promise<void> {
  if (rows.length === 0) return;
  const count = access.site.maxBulkRows;
  const { dependents, isCut } = await falloutOf(access, model, rows, count);
  if (dependents.some((each) => each.fate === 'blocking' || !(wasWarned || isOwned(each))))
    throw refusal(access.words('recordInUse'));
  if (isCut) throw refusal(access.words('deleteTooMany', { count }));

  const deleting = (from: Model, some: readonly AnyRow[]): Promise<unknown> =>
    writeChanges(
      access,
      from,
      some.map((before) => ({ before })),
    );
  for (const { reference, rows: some } of referrersFirst(dependents.filter(isOwned)))
    await deleting(reference.from, some);
  await deleting(model, rows);
  // The database has seen to the others.
  for (const each of dependents)
    if (!isOwned(each)) await reportSince(access, each.reference.from, each.rows);
}
