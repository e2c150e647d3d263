// The one place where a gateway writes.
import { constraintFailure } from '../../database/records/constraint-failure.js';
import { undoable } from '../../database/records/transaction.js';
import { deleteRows, insertRows, updateRows } from '../../database/records/write-rows.js';
import type { Access } from '../access.js';
import { valuesOf, type Model } from '../resources/model.js';
import type { AnyRow } from '../resources/resource-options.js';
import { actionOf, databaseProblem, idOf, Refusal, rowAfter, type Change, type Problem } from './change.js';
import { vetChanges } from './vet-changes.js';

const BATCH_SIZE = 500;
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
  const byKey = new Map(rows.map((row) => [idOf(valuesOf(row, model.key)), row]));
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
  } catch (error) {
    const failure = constraintFailure(
      error,
      (await access.unconfined(model)).table,
      Object.keys(changes[0]?.values ?? {}),
    );
    if (failure?.kind === 'busy' || !(failure ?? error instanceof Refusal)) throw error;
    if (changes.length === 1) {
      problems.push(
        ...(failure ? [databaseProblem(access, model, changes[0], failure)] : (error as Refusal).problems),
      );
      return [];
    }
    const half = changes.length >> 1;
    const first = await writeOrBlame(access, model, changes.slice(0, half), problems);
    return [...first, ...(await writeOrBlame(access, model, changes.slice(half), problems))];
  }
}

/** Tells `onChange` of one row. */
export async function report(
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

/** Writes changes that have been vetted, inside a transaction, or throws a `Refusal`. It gives each new row. */
export async function writeVetted(
  access: Access,
  model: Model,
  changes: readonly Change[],
): Promise<Map<Change, AnyRow | undefined>> {
  const problems: Problem[] = [];
  const written = new Map<Change, AnyRow | undefined>();
  // In this order, a value that must be unique can pass from one row to another.
  for (const action of ['delete', 'update', 'create']) {
    const alike = changes.filter((change) => actionOf(change) === action);
    for (let start = 0; start < alike.length; start += BATCH_SIZE) {
      for (const [change, row] of await writeOrBlame(
        access,
        model,
        alike.slice(start, start + BATCH_SIZE),
        problems,
      ))
        written.set(change, row);
    }
  }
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
