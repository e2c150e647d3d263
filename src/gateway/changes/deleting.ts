import type { Access } from '../access.js';
import type { Model } from '../resources/model.js';
import type { AnyRow } from '../resources/resource-options.js';
import { Refusal } from './change.js';
import { falloutOf } from './fallout.js';
import { reportSince, writeChanges } from './write-changes.js';

const refusal = (message: string): Refusal => new Refusal([{ change: undefined, field: undefined, message }]);

/** Deletes rows with all that they own, inside a transaction, or throws a `Refusal`. */
export async function deleteWithOwned(access: Access, model: Model, rows: readonly AnyRow[]): Promise<void> {
  if (rows.length === 0) return;
  const count = access.site.maxBulkRows;
  const { dependents, isCut } = await falloutOf(access, model, rows, count);
  if (dependents.some(({ fate }) => fate === 'blocking')) throw refusal(access.words('recordInUse'));
  if (isCut) throw refusal(access.words('deleteTooMany', { count }));

  const deleting = (from: Model, some: readonly AnyRow[]): Promise<unknown> =>
    writeChanges(
      access,
      from,
      some.map((before) => ({ before })),
    );
  const owned = dependents.filter(({ reference }) => reference.target.owned.includes(reference));
  for (const { reference, rows: some } of owned.toReversed()) await deleting(reference.from, some);
  await deleting(model, rows);
  // The database has seen to the others.
  for (const each of dependents)
    if (!owned.includes(each)) await reportSince(access, each.reference.from, each.rows);
}
