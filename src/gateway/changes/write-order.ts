import { groupBy } from '../../database/catalog/catalog.js';
import { valuesOf, type Model } from '../resources/model.js';
import { actionOf, idOf, rowAfter, type Change } from './change.js';

/** Changes in rounds, so that each comes after the others among them that its row refers to. A cycle comes last. */
function parentsFirst(model: Model, changes: readonly Change[]): Change[][] {
  const children = new Map<Change, Change[]>();
  const awaited = new Map<Change, number>();
  for (const { fields, to } of model.references.filter(({ target }) => target === model)) {
    const idBy = (names: readonly string[]) => (change: Change) => idOf(valuesOf(rowAfter(change), names));
    const referring = groupBy(changes, idBy(fields));
    for (const parent of changes.filter((change) => actionOf(change) !== 'update')) {
      if (valuesOf(rowAfter(parent), to).includes(undefined)) continue;
      const own = (referring.get(idBy(to)(parent)) ?? []).filter((child) => child !== parent);
      children.set(parent, [...(children.get(parent) ?? []), ...own]);
      for (const child of own) awaited.set(child, (awaited.get(child) ?? 0) + 1);
    }
  }
  function isFreed(child: Change): boolean {
    const left = (awaited.get(child) ?? 0) - 1;
    if (left === 0) awaited.delete(child);
    else awaited.set(child, left);
    return left === 0;
  }
  const rounds = [changes.filter((change) => !awaited.has(change))];
  for (const round of rounds)
    if (round.length > 0) rounds.push(round.flatMap((parent) => children.get(parent) ?? []).filter(isFreed));
  return [...rounds, [...awaited.keys()]];
}

/**
 * Changes in groups of one kind, in an order that the database can take. Deletes, updates and inserts follow each
 * other, so that a value which must be unique can pass from one row to another.
 */
export function inWriteOrder(model: Model, changes: readonly Change[]): Change[][] {
  const only = (action: string, some: readonly Change[]): Change[] =>
    some.filter((change) => actionOf(change) === action);
  const written = parentsFirst(
    model,
    changes.filter(({ values }) => values),
  );
  return [
    ...parentsFirst(model, only('delete', changes)).reverse(),
    ...written.flatMap((round) => [only('update', round), only('create', round)]),
  ];
}
