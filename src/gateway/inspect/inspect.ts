import type { Kysely } from 'kysely';
import * as z from 'zod';
import type { CatalogTable, Database } from '../../database/catalog/catalog.js';
import { bigNumberColumns, engineOf, readCatalog, resultNames } from '../../database/catalog/read-catalog.js';
import { defineResource, type Resource } from '../resources/define-resource.js';
import type { AnyRow, ResourceOptions } from '../resources/resource-options.js';
import { columnSchema, type Written } from './column-schema.js';

/** What `defineResource` is to be given for one table. */
export interface Finding {
  readonly name: string;
  readonly columns: ReadonlyMap<string, Written>;
  readonly options: ResourceOptions<AnyRow>;
}

type Columns = Finding['columns'];

const TITLES = [
  /^(title|name|label|(full|display|user) ?name)$/,
  / (name|title)$/,
  /^(subject|summary|headline|email|code|slug)$/,
];
/** Columns that are likely to hold paragraphs, though their type does not say so. */
const PROSE = /(^| )(description|notes?|comments?|remarks?|body|content|abstract|bio|message|text)$/;

const inWords = (name: string): string =>
  name
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/[\s_.-]+/g, ' ')
    .toLowerCase();
const isText = (columns: Columns, name: string): boolean =>
  columns.get(name)?.code.startsWith('z.string()') === true;
const isKnown = (columns: Columns, name: string): boolean =>
  !/^z\.(unknown|array)/.test(columns.get(name)?.code ?? 'z.unknown');

function titleOf({ foreignKeys }: CatalogTable, columns: Columns): string[] {
  const texts = [...columns.keys()].filter(
    (name) => isText(columns, name) && !foreignKeys.some((key) => key.columns.includes(name)),
  );
  const find = (pattern: RegExp): string[] => texts.filter((name) => pattern.test(inWords(name))).slice(0, 1);
  const person = [...find(/^(first|given) ?name$/), ...find(/^((last|family) ?name|surname)$/)];
  return person.length === 2 ? person : TITLES.flatMap(find).slice(0, 1);
}

/** Each foreign key, under the last of its columns that no shorter one has taken. */
function referencesOf(
  table: CatalogTable,
  all: ReadonlyMap<string, [CatalogTable, Columns]>,
): ResourceOptions<AnyRow>['references'] {
  const references = new Map<
    string,
    string | { resource: string; fields?: readonly string[]; to?: readonly string[] }
  >();
  for (const key of table.foreignKeys.toSorted((a, b) => a.columns.length - b.columns.length)) {
    const [[, own] = [], [target, theirs] = []] = [all.get(table.name), all.get(key.table)];
    const name = key.columns.findLast((column) => !references.has(column));
    if (!own || !target || !theirs || name === undefined || key.targets.length !== key.columns.length)
      continue;
    const isUsable =
      key.columns.every((each) => isKnown(own, each)) &&
      [...key.targets, ...target.key].every((each) => isKnown(theirs, each));
    if (!isUsable || target.key.length === 0) continue;
    const more = {
      ...(key.columns.length > 1 && { fields: key.columns }),
      ...(key.targets.join('\0') !== target.key.join('\0') && { to: key.targets }),
    };
    references.set(name, Object.keys(more).length === 0 ? key.table : { resource: key.table, ...more });
  }
  return Object.fromEntries(references);
}

function optionsFor(
  table: CatalogTable,
  columns: Columns,
  all: ReadonlyMap<string, [CatalogTable, Columns]>,
): Finding['options'] {
  const key = table.key.every((name) => isKnown(columns, name)) ? table.key : [];
  const [title, references = {}] = [titleOf(table, columns), referencesOf(table, all)];
  const prose = [...columns.keys()].filter(
    (name) =>
      isText(columns, name) &&
      PROSE.test(inWords(name)) &&
      !key.includes(name) &&
      !Object.hasOwn(references, name),
  );
  const one = (names: readonly string[]): string | readonly string[] =>
    names.length === 1 ? (names[0] as string) : names;
  return {
    table: table.name,
    key: one(key),
    ...(title.length > 0 && { title: one(title) }),
    ...(Object.keys(references).length > 0 && { references }),
    ...(prose.length > 0 &&
      key.length > 0 && {
        form: { fields: Object.fromEntries(prose.map((name) => [name, { control: 'textarea' }])) },
      }),
  };
}

export async function findResources(db: Database): Promise<Finding[]> {
  const all = new Map<string, [CatalogTable, Columns]>();
  const engine = engineOf(db);
  const tables = await readCatalog(db);
  const nameOf = await resultNames(db, [
    ...new Set(tables.flatMap(({ columns }) => columns.map(({ name }) => name))),
  ]);
  for (const table of tables.filter(({ columns }) => columns.length > 0)) {
    const big = await bigNumberColumns(db, table);
    const columns = table.columns.map(
      (column) => [nameOf(column.name), columnSchema(column, engine, big.includes(column.name))] as const,
    );
    const foreignKeys = table.foreignKeys.map((key) => ({
      ...key,
      columns: key.columns.map(nameOf),
      targets: key.targets.map(nameOf),
    }));
    all.set(table.name, [{ ...table, key: table.key.map(nameOf), foreignKeys }, new Map(columns)]);
  }
  return Array.from(all, ([name, [table, columns]]) => ({
    name,
    columns,
    options: optionsFor(table, columns, all),
  }));
}

/**
 * A resource for each table and view of a database, named as the database spells it.
 *
 * @example
 * await run(gateway({ db, resources: await inspect(db) }));
 */
export async function inspect<Tables>(db: Kysely<Tables>): Promise<Record<string, Resource>> {
  const findings = await findResources(db as unknown as Database);
  return Object.fromEntries(
    findings.map(({ name, columns, options }) => {
      const shape = Object.fromEntries(Array.from(columns, ([column, { schema }]) => [column, schema]));
      return [name, defineResource(z.object(shape), options)];
    }),
  );
}
