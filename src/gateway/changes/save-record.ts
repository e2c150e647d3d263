// From a form's data to the changes of one record and of the rows that it owns.
import type { Access } from '../access.js';
import type { OwnedList } from '../pages/record-form.js';
import { valuesOf, type Model, type ModelField } from '../resources/model.js';
import type { AnyRow } from '../resources/resource-options.js';
import { changeTo, Refusal, type Change, type Problem } from './change.js';
import { deleteWithOwned } from './deleting.js';
import { writeChanges } from './write-changes.js';

/** A record as its form has it. */
export interface Draft {
  readonly model: Model;
  readonly fields: readonly ModelField[];
  /** Undefined for a new record. */
  readonly row: AnyRow | undefined;
  readonly lists: readonly (OwnedList & { readonly rows: readonly AnyRow[] })[];
}

/** An edited row is a copy of the one that the form was given, so this property of it tells which that was. */
const STORED = 'lz-stored';

const namesOf = (fields: readonly ModelField[]): string[] => fields.map(({ name }) => name);

/** What the form is given as the stored record. */
export function currentOf({ row, lists }: Draft): AnyRow {
  const owned = lists.map(
    ({ reference, rows }) =>
      [reference.from.name, rows.map((each) => ({ ...each, [STORED]: each }))] as const,
  );
  return { ...row, ...Object.fromEntries(owned) };
}

/** A new row: what the visitor gave, and for the other fields what `where` or the schema says. */
export function newRow(access: Access, model: Model, given: AnyRow): Change {
  const unasked = [...model.fields.values()].filter(
    ({ name, isWritable }) => !isWritable && !Object.hasOwn(given, name),
  );
  const defaults = unasked.map(
    ({ name, schema }) =>
      [name, schema.def.type === 'default' ? schema.parse(undefined) : undefined] as const,
  );
  const answered = Object.entries(given).filter(([, value]) => value !== undefined);
  return {
    values: {
      ...Object.fromEntries(defaults),
      ...access.fixedValues(model),
      ...Object.fromEntries(answered),
    },
  };
}

function changeOf(
  access: Access,
  model: Model,
  fields: readonly ModelField[],
  before: AnyRow | undefined,
  data: AnyRow,
  more: AnyRow = {},
): Change | undefined {
  if (before) return changeTo(before, data, namesOf(fields));
  return newRow(access, model, {
    ...Object.fromEntries(fields.map(({ name }) => [name, data[name]])),
    ...more,
  });
}

/** Runs `work`, and renames the fields of its problems as the form does. One that the form lacks is about all of it. */
async function placing<Result>(
  work: Promise<Result>,
  nameOf: (problem: Problem) => string | undefined,
): Promise<Result> {
  try {
    return await work;
  } catch (error) {
    throw error instanceof Refusal
      ? new Refusal(error.problems.map((problem) => ({ ...problem, field: nameOf(problem) })))
      : error;
  }
}

async function saveList(
  access: Access,
  { reference, fields, rows }: Draft['lists'][number],
  owner: AnyRow,
  items: readonly AnyRow[],
): Promise<boolean> {
  const { from } = reference;
  const link = Object.fromEntries(
    valuesOf(owner, reference.to).map((value, index) => [reference.fields[index] as string, value]),
  );
  const changes = items.map((item) =>
    changeOf(access, from, fields, item[STORED] as AnyRow | undefined, item, link),
  );
  const kept = new Set(items.map((item) => item[STORED]));
  const removed = rows.filter((row) => !kept.has(row));
  const written = changes.filter((change) => change !== undefined);
  await placing(deleteWithOwned(access, from, removed, false), () => from.name);
  await placing(writeChanges(access, from, written), ({ change, field = '' }) => {
    const place = change ? changes.indexOf(change) : -1;
    return place < 0
      ? from.name
      : `${from.name}.${place}.${namesOf(fields).includes(field) ? field : (fields[0]?.name ?? '')}`;
  });
  return removed.length + written.length > 0;
}

/** Writes what differs from the draft's stored rows, inside a transaction, or throws a `Refusal`. */
export async function saveRecord(
  access: Access,
  draft: Draft,
  data: AnyRow,
): Promise<{ row: AnyRow; hasChanged: boolean }> {
  const { model, fields } = draft;
  const change = changeOf(access, model, fields, draft.row, data);
  const written = await placing(writeChanges(access, model, change ? [change] : []), ({ field = '' }) =>
    namesOf(fields).includes(field) ? field : undefined,
  );
  const row = (change ? written.get(change) : draft.row) as AnyRow;
  let hasChanged = change !== undefined;
  for (const list of draft.lists) {
    if (await saveList(access, list, row, (data[list.reference.from.name] ?? []) as AnyRow[]))
      hasChanged = true;
  }
  return { row, hasChanged };
}
