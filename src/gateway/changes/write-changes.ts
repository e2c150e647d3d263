// The one place where a gateway writes.
import { isDeepStrictEqual } from 'node:util';
import { constraintFailure } from '../../database/records/constraint-failure.js';
import { inBatches } from '../../database/in-batches.js';
import { TransactionLost, undoable } from '../../database/records/transaction.js';
import { deleteRows, insertRows, unfitFields, updateRows } from '../../database/records/write-rows.js';
import type { Access } from '../access.js';
import { valuesOf, type Model } from '../resources/model.js';
import type { AnyRow } from '../resources/resource-options.js';
import {
  actionOf,
  databaseProblem,
  idOf,
  Refusal,
  rowAfter,
  rowId,
  type Change,
  type Problem,
} from './change.js';
import { vetChanges } from './vet-changes.js';
import { inWriteOrder } from './write-order.js';

/** The search for the rows that a database refuses stops at this many. */
const MOST_PROBLEMS = 100;

/** A change that is written, with its row as the database now has it. */
type Written = readonly [Change, AnyRow | undefined];

/** A blank where the database has a default of its own making is left to the database. */
async function forInsert(access: Access, model: Model, rows: readonly AnyRow[]): Promise<AnyRow[]> {
  const { table } = await access.unconfined(model);
  const isLeft = ([name, value]: [string, unknown]): boolean =>
    value === undefined ||
    (value === null &&
      table.columnOf(name).defaultSql !== undefined &&
      model.fields.get(name)?.schema.def.type !== 'default');
  return rows.map((row) => Object.fromEntries(Object.entries(row).filter((entry) => !isLeft(entry))));
}

/** Changes of one kind, in as few statements as their fields allow. */
async function writeAlike(access: Access, model: Model, changes: readonly Change[]): Promise<Written[]> {
  const records = await access.records(model);
  const action = actionOf(changes[0] as Change);
  const values = changes.map((change) => change.values ?? {});
  const oldKeys = changes.map(({ before = {} }) => valuesOf(before, model.key));
  if (action === 'delete') {
    await deleteRows(records, oldKeys);
    return changes.map((change) => [change, undefined]);
  }
  if (action === 'update') await updateRows(records, oldKeys, values);
  const keys =
    action === 'create'
      ? await insertRows(records, await forInsert(access, model, values))
      : changes.map((change) => valuesOf(rowAfter(change), model.key));

  const rows = await records.readHaving(model.key, keys);
  if (rows.length < changes.length)
    throw new Refusal([
      { change: changes[0], field: undefined, message: access.words('recordOutside'), isForbidden: true },
    ]);
  const byKey = new Map(rows.map((row) => [rowId(model, row), row]));
  // The database may spell a new row's key in its own way.
  return changes.map((change, index) => [change, byKey.get(idOf(keys[index] as unknown[])) ?? rows[index]]);
}

/** Writes a batch. If it is refused, its halves are tried in turn, down to the rows at fault. */
async function writeOrBlame(
  access: Access,
  model: Model,
  changes: readonly Change[],
  problems: Problem[],
): Promise<Written[]> {
  if (problems.length >= MOST_PROBLEMS) return [];
  try {
    return await undoable(access.db, () => writeAlike(access, model, changes));
  } catch (caught) {
    const isLost = caught instanceof TransactionLost;
    const error = isLost ? caught.cause : caught;
    const records = await access.unconfined(model);
    const only = changes.length === 1 ? changes[0] : undefined;
    let failure = constraintFailure(error, records.table, Object.keys(changes[0]?.values ?? {}));
    if (failure?.kind === 'busy' || !(failure ?? error instanceof Refusal)) throw error;
    if (only?.values && failure?.kind === 'value' && failure.columns.length === 0)
      failure = { ...failure, columns: await unfitFields(records, only.values) };
    if (only ?? isLost) {
      problems.push(
        ...(failure ? [databaseProblem(access, model, only, failure)] : (error as Refusal).problems),
      );
      if (isLost) throw new Refusal(problems);
      return [];
    }
    const half = changes.length >> 1;
    const first = await writeOrBlame(access, model, changes.slice(0, half), problems);
    return [...first, ...(await writeOrBlame(access, model, changes.slice(half), problems))];
  }
}

/** Tells `onChange` of one row. */
async function report(
  { site, visit, db }: Access,
  model: Model,
  before: AnyRow | undefined,
  after: AnyRow | undefined,
): Promise<void> {
  await site.options.onChange?.({
    action: actionOf({ before, values: after }),
    resource: model.name,
    before,
    after,
    context: visit.context,
    db,
  });
}

/** Tells `onChange` what has become of some rows, which something other than the gateway has written. */
export async function reportSince(access: Access, model: Model, rows: readonly AnyRow[]): Promise<void> {
  if (access.site.options.onChange === undefined) return;
  const keys = rows.map((row) => valuesOf(row, model.key));
  const now = await (await access.unconfined(model)).readHaving(model.key, keys);
  const byId = new Map(now.map((row) => [rowId(model, row), row]));
  for (const before of rows) {
    const after = byId.get(rowId(model, before));
    if (!isDeepStrictEqual(before, after)) await report(access, model, before, after);
  }
}

/** Writes changes that have been vetted, inside a transaction, or throws a `Refusal`. It gives each new row. */
export async function writeVetted(
  access: Access,
  model: Model,
  changes: readonly Change[],
): Promise<Map<Change, AnyRow | undefined>> {
  const problems: Problem[] = [];
  const written = new Map<Change, AnyRow | undefined>();
  for (const batch of inWriteOrder(model, changes).flatMap((alike) => [...inBatches(alike)]))
    for (const [change, row] of await writeOrBlame(access, model, batch, problems)) written.set(change, row);
  if (problems.length > 0) throw new Refusal(problems);
  if (access.site.options.onChange)
    for (const [{ before }, after] of written) await report(access, model, before, after);
  return written;
}

export async function writeChanges(
  access: Access,
  model: Model,
  changes: readonly Change[],
): Promise<Map<Change, AnyRow | undefined>> {
  const problems = await vetChanges(access, model, changes);
  if (problems.length > 0) throw new Refusal(problems);
  return writeVetted(access, model, changes);
}

/** Runs `work` in a transaction. A refusal, by the gateway or by the database, undoes it and is the result. */
export async function attempt<Result>(
  access: Access,
  model: Model,
  work: (access: Access) => Promise<Result>,
): Promise<Result | Refusal> {
  try {
    return await access.transaction(work);
  } catch (error) {
    if (error instanceof Refusal) return error;
    // A deferred constraint fails only at the commit, and a hook's own statement may fail too.
    const failure = constraintFailure(error);
    if (failure === undefined) throw error;
    return new Refusal([databaseProblem(access, model, undefined, failure)]);
  }
}
