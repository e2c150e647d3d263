import type { Access } from '../access.js';
import { readField, valueText } from '../addresses.js';
import { groupBy } from '../../database/catalog/catalog.js';
import { fieldOf, type Reference } from '../resources/model.js';
import type { AnyRow } from '../resources/resource-options.js';
import { titleOf } from '../resources/titles.js';

/** The values of a reference that a cell could stand for. A title that several records share stands if the row has it `now`. */
export type Finder = (text: string, now?: { readonly title: string; readonly value: unknown }) => unknown[];

/**
 * Looks up all of a column's cells at once, as titles and as keys. An album may be called "1984", so a cell that is
 * both is ambiguous, unless the column `isOfKeys`, as its heading tells. `arriving` rows count as if they were stored.
 */
export async function referenceFinder(
  access: Access,
  { target, to }: Reference,
  cells: readonly string[],
  isOfKeys: boolean,
  arriving: readonly AnyRow[],
): Promise<Finder> {
  const name = to[0] as string;
  const texts = [...new Set(cells)];
  const records = await access.records(target);
  const keyIn = (text: string): unknown => readField(fieldOf(target, name), text);
  const keys = texts.map(keyIn).filter((key) => key !== undefined);
  const stored = await records.only([name]).readHaving(
    [name],
    keys.map((key) => [key]),
  );
  const byKey = new Map([...stored, ...arriving].map((row) => [valueText(row[name]), row[name]]));
  const asKey = (text: string): unknown[] =>
    [byKey.get(valueText(keyIn(text)))].filter((key) => key !== undefined);

  const wanted = isOfKeys ? texts.filter((text) => asKey(text).length === 0) : texts;
  const titled = arriving.map((row) => ({ title: titleOf(target, row, 'en'), value: row[name] }));
  const byTitle = groupBy(
    [...(await records.findTitled(target.title, wanted, name)), ...titled],
    ({ title }) => title.toLowerCase(),
  );
  return (text, now) => {
    if (isOfKeys && asKey(text).length > 0) return asKey(text);
    if (now?.title === text) return [now.value];
    const loose = byTitle.get(text.toLowerCase()) ?? [];
    const exact = loose.filter(({ title }) => title === text);
    const found = [...asKey(text), ...(exact.length > 0 ? exact : loose).map(({ value }) => value)];
    return [...new Map(found.map((value) => [valueText(value), value])).values()];
  };
}
