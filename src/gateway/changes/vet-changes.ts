// What can be known to be wrong with a change before it is written. Forms, bulk actions and imports all ask here.
import * as z from 'zod';
import { groupBy } from '../../database/catalog/catalog.js';
import type { Access } from '../access.js';
import { isWhole } from '../addresses.js';
import { valuesOf, type Model, type Reference } from '../resources/model.js';
import type { AnyRow } from '../resources/resource-options.js';
import { actionOf, idOf, rowAfter, type Change, type Problem } from './change.js';

/** The refinements of the whole object. One that the stored row already breaks does not stop a change to other fields. */
async function brokenRules({ words }: Access, model: Model, change: Change): Promise<Problem[]> {
  const { checks = [] } = model.schema.def;
  if (checks.length === 0) return [];
  const rules = z
    .custom<Record<string, unknown>>()
    .check(...(checks as z.core.$ZodCheck<Record<string, unknown>>[]));
  const issuesOf = async (row: AnyRow): Promise<z.core.$ZodIssue[]> =>
    (await rules.safeParseAsync(row, { error: () => words('recordRefused') })).error?.issues ?? [];
  const old = change.before ? (await issuesOf(change.before)).map((issue) => JSON.stringify(issue)) : [];
  return (await issuesOf(rowAfter(change)))
    .map((issue) => ({
      change,
      field: issue.path[0]?.toString(),
      message: issue.message,
      isOld: old.includes(JSON.stringify(issue)),
    }))
    .filter(({ field = '', isOld }) => !isOld || Object.hasOwn(change.values ?? {}, field));
}

async function ownProblems({ db, visit }: Access, model: Model, change: Change): Promise<Problem[]> {
  const said = await model.options.validate?.({
    row: rowAfter(change),
    before: change.before,
    db,
    context: visit.context,
  });
  if (typeof said === 'string') return [{ change, field: undefined, message: said }];
  return Object.entries(said ?? {}).flatMap(([field, message]) =>
    message ? { change, field, message } : [],
  );
}

/** A reference that is written must lead to a row that exists for this visitor, or to one that comes with it and is not `refused`. */
async function deadEnds(
  access: Access,
  reference: Reference,
  changes: readonly Change[],
  refused: ReadonlySet<Change | undefined>,
): Promise<Problem[]> {
  const { field, fields, from, target, to } = reference;
  const keyOf = (change: Change): unknown[] => valuesOf(rowAfter(change), fields);
  const written = changes.filter(
    (change) => fields.some((name) => Object.hasOwn(change.values ?? {}, name)) && isWhole(keyOf(change)),
  );
  if (written.length === 0) return [];
  const wanted = new Map(written.map((change) => [idOf(keyOf(change)), keyOf(change)]));
  const found = await (await access.records(target)).only(to).readHaving(to, [...wanted.values()]);
  const idAt = (row: AnyRow): string => idOf(valuesOf(row, to));
  const stored = new Set(found.map(idAt));
  const waiting = groupBy(
    written.filter((change) => !stored.has(idOf(keyOf(change)))),
    (change) => idOf(keyOf(change)),
  );
  const arriving = new Set(
    from === target
      ? changes
          .filter((change) => !refused.has(change))
          .map(rowAfter)
          .map(idAt)
      : [],
  );
  const dead = new Set([...waiting].flatMap(([id, some]) => (arriving.has(id) ? [] : some)));
  if (from === target)
    for (const change of dead) for (const child of waiting.get(idAt(rowAfter(change))) ?? []) dead.add(child);
  const message = access.words('referenceUnknown', { label: field.label });
  return Array.from(dead, (change) => ({ change, field: field.name, message }));
}

export async function vetChanges(
  access: Access,
  model: Model,
  changes: readonly Change[],
): Promise<Problem[]> {
  const problems: Problem[] = [];
  const allowed: Change[] = [];
  for (const change of changes) {
    const { before, values } = change;
    if (
      await (before ? access.mayChange(actionOf(change), model, before) : access.may('create', model, values))
    )
      allowed.push(change);
    else
      problems.push({
        change,
        field: undefined,
        message: access.words('changeForbidden'),
        isForbidden: true,
      });
  }
  const writing = allowed.filter(({ values }) => values);
  for (const change of writing)
    problems.push(
      ...(await brokenRules(access, model, change)),
      ...(await ownProblems(access, model, change)),
    );
  const found = [problems];
  // A reference to the same table comes last, once it is known which rows stay out.
  for (const reference of model.references.toSorted(
    (a, b) => Number(a.target === model) - Number(b.target === model),
  )) {
    const refused = new Set(found.flat().map(({ change }) => change));
    found.push(await deadEnds(access, reference, writing, refused));
  }
  return found.flat();
}
