// What a deletion means for the rows that refer to the deleted ones, and for those that refer to them in turn.
import type { Access } from '../access.js';
import { isWhole } from '../addresses.js';
import { valuesOf, type Model, type Reference } from '../resources/model.js';
import type { AnyRow } from '../resources/resource-options.js';
import { rowId } from './change.js';

export const MOST_COUNTED = 1000;

export interface Dependents {
  readonly reference: Reference;
  readonly fate: 'deleted' | 'cleared' | 'blocking';
  /** Of those that the visitor may know of. It may stop anywhere past `MOST_COUNTED`. */
  readonly count: number;
  /** Whether there may be more, under rows that were not read. */
  readonly isPartial?: boolean;
  /** Those that would be deleted or cleared, if they have keys. */
  readonly rows: readonly AnyRow[];
}

export interface Fallout {
  /** In the order in which they were reached. */
  readonly dependents: readonly Dependents[];
  /** Whether there were more rows than were read, of which nothing is known. */
  readonly isCut: boolean;
}

const keysTo = ({ to }: Reference, rows: readonly AnyRow[]): unknown[][] =>
  rows.map((row) => valuesOf(row, to)).filter(isWhole);

/** The database's own rule, unless it would do what `can` forbids. With no rule, a row must not be left dangling. */
async function fateOf(access: Access, reference: Reference): Promise<Dependents['fate']> {
  const { from, target, fields } = reference;
  if (target.owned.includes(reference)) return 'deleted';
  const rule = (await access.unconfined(from)).table.foreignKeyOf(fields)?.onDelete;
  if (rule !== 'cascade' && rule !== 'clear') return 'blocking';
  const action = rule === 'cascade' ? 'delete' : 'update';
  // Rows with no key cannot be asked about one by one, so `where` must leave them all to the visitor.
  const isAllowed =
    from.key.length > 0 ? access.may(action, from) : !from.options.where && access.allows(action, from);
  if (!(await isAllowed)) return 'blocking';
  return rule === 'cascade' ? 'deleted' : 'cleared';
}

class Search {
  /** The rows that would be deleted, by their ids. */
  readonly going = new Map<Model, Map<string, AnyRow>>();
  /** The rows that would be deleted or cleared, under the reference that first led to them. */
  readonly reached = new Map<Reference, Map<string, AnyRow>>();
  /** The resources of which more rows may go than were read. */
  readonly partial = new Set<Model>();
  isCut = false;

  constructor(
    private readonly access: Access,
    private readonly most: number,
  ) {}

  private static within<Key>(maps: Map<Key, Map<string, AnyRow>>, key: Key): Map<string, AnyRow> {
    if (!maps.has(key)) maps.set(key, new Map());
    return maps.get(key) as Map<string, AnyRow>;
  }

  /** Notes the visitor's own rows that a reference would take along, and gives those that are new and deleted. */
  private async reach(reference: Reference, rows: readonly AnyRow[]): Promise<AnyRow[]> {
    const { access, most } = this;
    const { from, fields } = reference;
    const fate = await fateOf(access, reference);
    const reached = Search.within(this.reached, reference);
    if (fate === 'blocking' || from.key.length === 0 || reached.size > most) return [];
    const found = await (await access.records(from)).readHaving(fields, keysTo(reference, rows), most + 1);
    const fresh = found.filter((row) => !this.going.get(from)?.has(rowId(from, row)));
    const allowed: AnyRow[] = [];
    for (const row of fresh)
      if (await access.mayChange(fate === 'deleted' ? 'delete' : 'update', from, row)) allowed.push(row);
    for (const row of allowed) reached.set(rowId(from, row), row);
    if (Math.max(found.length, reached.size) > most) {
      this.isCut = true;
      if (fate === 'deleted') this.partial.add(from);
    }
    return fate === 'deleted' ? this.doom(from, allowed) : [];
  }

  private doom(model: Model, rows: AnyRow[]): AnyRow[] {
    for (const row of rows) Search.within(this.going, model).set(rowId(model, row), row);
    return rows;
  }

  async spread(model: Model, rows: readonly AnyRow[]): Promise<void> {
    const waiting = [[model, this.doom(model, [...rows])] as const];
    for (const [target, some] of waiting)
      for (const reference of some.length > 0 ? target.referrers : [])
        waiting.push([reference.from, await this.reach(reference, some)]);
    for (const { referrers } of this.partial) {
      for (const reference of referrers) {
        Search.within(this.reached, reference);
        if ((await fateOf(this.access, reference)) === 'deleted') this.partial.add(reference.from);
      }
    }
  }

  /** Counts the rows that would be left referring to a deleted one: all of them, or those that the visitor has. */
  async countLeft(reference: Reference, whose: 'unconfined' | 'records'): Promise<number> {
    const { from, fields, target } = reference;
    const records = await this.access[whose](from);
    if (records.table.catalog.isView) return 0;
    const keys = keysTo(reference, [...(this.going.get(target)?.values() ?? [])]);
    const seenTo = new Set(
      [this.going.get(from), this.reached.get(reference)].flatMap((rows) => [...(rows?.keys() ?? [])]),
    );
    if (seenTo.size === 0) return records.countHaving(fields, keys, MOST_COUNTED + 1);
    if (this.isCut) return 0;
    const found = await records.only(from.key).readHaving(fields, keys, seenTo.size + MOST_COUNTED + 1);
    return found.filter((row) => !seenTo.has(rowId(from, row))).length;
  }
}

/** It reads up to `most` rows for each reference. One that `where` or `can` keeps from the visitor blocks the deletion. */
export async function falloutOf(
  access: Access,
  model: Model,
  rows: readonly AnyRow[],
  most = MOST_COUNTED,
): Promise<Fallout> {
  const search = new Search(access, most);
  await search.spread(model, rows);
  const dependents: Dependents[] = [];
  for (const [reference, reached] of search.reached) {
    const { from, target } = reference;
    const [isKnown, fate] = [await access.may('read', from), await fateOf(access, reference)];
    const left = await search.countLeft(reference, 'unconfined');
    if (left > 0 && (fate === 'blocking' || from.key.length > 0)) {
      const count = isKnown ? await search.countLeft(reference, 'records') : 0;
      dependents.push({ reference, fate: 'blocking', count, rows: [] });
      continue;
    }
    const own = [...reached].flatMap(([id, row]) =>
      fate === 'deleted' || !search.going.get(from)?.has(id) ? [row] : [],
    );
    const [count, isPartial] = [own.length + left, fate !== 'blocking' && search.partial.has(target)];
    if (count > 0 || isPartial)
      dependents.push({
        reference,
        fate,
        count: isKnown ? count : 0,
        isPartial: isKnown && isPartial,
        rows: own,
      });
  }
  return { dependents, isCut: search.isCut };
}
