// What a deletion means for the rows that refer to the deleted ones.
import type { Records } from '../../database/records/records.js';
import type { Access } from '../access.js';
import { isWhole } from '../addresses.js';
import { valuesOf, type Model, type Reference } from '../resources/model.js';
import type { AnyRow } from '../resources/resource-options.js';
import { idOf, Refusal } from './change.js';
import { writeChanges } from './write-changes.js';

export const MOST_COUNTED = 1000;

export interface Dependents {
  readonly reference: Reference;
  readonly fate: 'deleted' | 'cleared' | 'blocking';
  /** Of those that exist for this visitor, who may not know of the others. It stops one past `MOST_COUNTED`. */
  readonly count: number;
}

const keysTo = ({ to }: Reference, rows: readonly AnyRow[]): unknown[][] =>
  rows.map((row) => valuesOf(row, to)).filter(isWhole);

/** Rows that are themselves among `rows` do not count. */
async function countIn(
  records: Records,
  reference: Reference,
  rows: readonly AnyRow[],
  most: number,
): Promise<number> {
  const { from, fields, target } = reference;
  if (from !== target) return records.countHaving(fields, keysTo(reference, rows), most);
  const going = new Set(rows.map((row) => idOf(valuesOf(row, from.key))));
  const found = await records.only(from.key).readHaving(fields, keysTo(reference, rows), most + rows.length);
  return Math.min(most, found.filter((row) => !going.has(idOf(valuesOf(row, from.key)))).length);
}

/** The database's own rule, unless it would do what `can` forbids. With no rule, a row must not be left dangling. */
async function fateOf(access: Access, reference: Reference): Promise<Dependents['fate']> {
  const { from, target, fields } = reference;
  if (target.owned.includes(reference)) return 'deleted';
  const rule = (await access.unconfined(from)).table.deleteRuleOf(fields);
  if (rule === 'cascade' && (await access.may('delete', from))) return 'deleted';
  return rule === 'clear' && (await access.may('update', from)) ? 'cleared' : 'blocking';
}

export async function dependentsOf(
  access: Access,
  model: Model,
  rows: readonly AnyRow[],
): Promise<Dependents[]> {
  const found: Dependents[] = [];
  for (const reference of model.referrers) {
    const all = await access.unconfined(reference.from);
    const total = all.table.catalog.isView ? 0 : await countIn(all, reference, rows, MOST_COUNTED + 1);
    if (total === 0) continue;
    const own = reference.from.options.where
      ? await countIn(await access.records(reference.from), reference, rows, MOST_COUNTED + 1)
      : total;
    // Rows outside the visitor's `where` are not theirs to delete or change.
    const fate = own < total ? 'blocking' : await fateOf(access, reference);
    found.push({ reference, fate, count: (await access.may('read', reference.from)) ? own : 0 });
  }
  return found;
}

/** Deletes rows with all that they own, inside a transaction, or throws a `Refusal`. */
export async function deleteWithOwned(access: Access, model: Model, rows: readonly AnyRow[]): Promise<void> {
  if (rows.length === 0) return;
  if ((await dependentsOf(access, model, rows)).some(({ fate }) => fate === 'blocking'))
    throw new Refusal([{ change: undefined, field: undefined, message: access.words('recordInUse') }]);
  for (const reference of model.owned) {
    const { from, fields } = reference;
    await deleteWithOwned(
      access,
      from,
      await (await access.records(from)).readHaving(fields, keysTo(reference, rows)),
    );
  }
  await writeChanges(
    access,
    model,
    rows.map((before) => ({ before })),
  );
}
