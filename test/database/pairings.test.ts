// For each pairing of a stored type and a schema type, a database must give the very page that an array gives.
// Each pairing is tried in one of four settings, by turns. LOZENGE_TEST_RUNS=20 tries 20 URLs in all four.
import fc from 'fast-check';
import { sql } from 'kysely';
import { defineTable, render } from 'lozenge';
import { kyselySource, suggestIndexes } from 'lozenge/kysely';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import * as z from 'zod';
import { writtenColumns } from '../../src/database/columns/written-columns.js';
import { definitionOf } from '../../src/tables/define-table.js';
import { isMoment, isNumeric, plainText, valueAt } from '../../src/tables/sources/row-values.js';
import { comparable } from '../../src/tables/sources/schema-value.js';
import { all } from '../support/dom.js';
import { createTable } from '../tables/support/databases.js';
import { download, visit } from '../tables/support/page.js';
import { databases, inZones, ownPools, seen } from './support/sources.js';
import { PAIRINGS, SETUP } from './support/stored-values.js';

const { LOZENGE_TEST_RUNS: RUNS } = process.env;
const SETTINGS = ['no index', 'an expression', 'an index', 'suggested indexes'];

function caseOf([type, schema, values], place) {
  const row = z.object({ id: z.int(), v: schema.nullable(), w: z.enum(['x', 'y']) });
  const field = definitionOf(defineTable(row)).fields[1];
  const zoned = { format: { timeZone: 'America/Denver', timeStyle: 'medium' } };
  const column = {
    key: field.name,
    ...(isMoment(field) ? zoned : { filter: 'choices' }),
    ...(isNumeric(field) && { total: 'sum' }),
  };
  const picks = fc.sample(fc.constantFrom(...values, [null, null]), { seed: 1, numRuns: 12 });
  const pairs = [...picks, ...values.toReversed(), [null, null]];
  const options = { columns: ['id', column, 'w'], pageSize: Math.ceil(pairs.length / 4) };
  const rowsOf = (side) => pairs.map((pair, id) => ({ id, v: pair[side], w: 'xyy'[id % 3] }));
  return {
    title: `${type || 'no type'} as ${field.name}, ${field.kind}${field.isArray ? '[]' : ''} (t${place})`,
    name: `t${place}`,
    ...{ type, field, place, stored: rowsOf(0), array: rowsOf(1), values: values.map(([, value]) => value) },
    table: defineTable(row, options),
    uncounted: defineTable(row, { ...options, count: false }),
  };
}

function urlsFor({ values, field, type }) {
  const { name: v, kind, isArray } = field;
  const leaves = values.flatMap((value) => valueAt({ v: value }, field.path));
  const typed = fc.constantFrom(...leaves.map((leaf) => plainText(leaf).slice(0, isMoment(field) ? 10 : 99)));
  const sorts = isArray ? ['-w'] : [v, `-${v}`, `w,-${v}`, `-${v},-w`, `${v},-id`];
  const parts = Object.entries({
    sort: fc.constantFrom(...sorts),
    [v]: typed,
    [`${v}.blank`]: fc.constant('1'),
    w: fc.constantFrom('x', 'y'),
    page: fc.constantFrom('2', '3', '4', '9'),
    ...(kind !== 'text' && { [`${v}.min`]: typed, [`${v}.max`]: typed }),
    // A search passes over binary data.
    ...(kind === 'text' && !/blob|bytea|binary/.test(type) && { q: typed.map((word) => word.slice(1, 4)) }),
  }).map(([key, value]) => value.map((each) => [key, each]));
  return fc
    .array(fc.oneof(parts[0], ...parts), { minLength: 1, maxLength: 3 })
    .map((pairs) => `?${new URLSearchParams(pairs)}`);
}

const markup = async (table, source, url) => render(await table.view(source, url), { url });

/** The ids that are met by following the links of one name to their end, a page at a time, and the last URL. */
async function walk(table, source, start, link) {
  const pages = [];
  for (let url = start; ;) {
    const page = await markup(table, source, url);
    pages.push(Array.from(page.matchAll(/<tr><td[^>]*>(\d+)</g), ([, id]) => id));
    const next = new RegExp(`href="([^"]*)"[^>]*>${link}<`).exec(page)?.[1];
    if (!next) return { pages, url };
    url = next.replaceAll('&amp;', '&');
  }
}

describe.each(inZones([...databases, ...ownPools]))(
  '$name in $zone',
  ({ name: engine, create, dialect, zone, turn }) => {
    let db, close;
    const run = (statement) => sql.raw(statement).execute(db);
    beforeAll(async () => {
      vi.stubEnv('TZ', zone);
      ({ db, close } = await create());
      for (const statement of SETUP[dialect] ?? []) await run(statement);
    });
    afterAll(() => close());

    it.each(PAIRINGS[dialect].map(caseOf).map((each) => [each.title, each]))('%s', async (_, pairing) => {
      const { type, field, place, name, table, uncounted, array, values } = pairing;
      await createTable(db, name, { id: 'integer primary key', v: type, w: 'varchar(1)' }, pairing.stored);
      const query = db.selectFrom(name).selectAll();
      let seed = 100 * place;

      async function agrees(from) {
        const property = fc.asyncProperty(urlsFor(pairing), async (url) => {
          const [found, wanted] = await Promise.all([from, array].map((rows) => markup(table, rows, url)));
          // Parsing a page takes longer than making it, so it is done only to show a difference.
          if (found !== wanted)
            expect(seen(await visit(table, from, url)), url).toEqual(seen(await visit(table, array, url)));
          expect(found).toBe(wanted);
        });
        await fc.assert(property, { seed: seed++, numRuns: Number(RUNS ?? 4) });
      }

      async function walksAlike(source) {
        const url = `?sort=${field.isArray ? 'w' : seed % 2 ? field.name : `-${field.name},-w`}`;
        const ids = (await download(table, array, url)).slice(1).map(([id]) => id);
        const forward = await walk(uncounted, source, url, 'Next');
        expect(forward.pages.flat(), url).toEqual(ids);
        const backward = await walk(uncounted, source, forward.url, 'Previous');
        expect(backward.pages.toReversed(), url).toEqual(forward.pages);
      }

      async function choicesHold(source) {
        for (const box of all((await visit(table, source)).page, 'fieldset [type=checkbox][name^=v]')) {
          const count = /\d+$/.exec(box.closest('label').textContent.trim())[0];
          const url = `?${new URLSearchParams({ [box.name]: box.getAttribute('value') })}`;
          expect((await table.rows(source, url)).data.count, url).toBe(Number(count));
        }
      }

      /** Each value is written again. It must then read as it did, and be found by its own test. */
      async function writesBack() {
        const column = (await writtenColumns(query, [field]))(field);
        const added = values.map((v, place) => ({ id: array.length + place, v, w: 'x' }));
        await db
          .insertInto(name)
          .values(added.map((row) => ({ ...row, v: column.bind(row.v) })))
          .execute();
        const { data } = await table.rows(kyselySource(query), `?id.min=${array.length}`);
        const read = [];
        for await (const rows of data.batches) read.push(...rows);
        const plain = (row) =>
          [valueAt(row, field.path)].flat().map((leaf) => comparable(field, leaf) ?? plainText(leaf));
        expect(read.map(plain)).toEqual(added.map(plain));
        if (field.path.length > 1 || field.isArray) return;
        const found = await query
          .where(column.isOneOf([values[0]]))
          .orderBy('id')
          .execute();
        const alike = [...array, ...added].filter(
          ({ v }) => comparable(field, v) === comparable(field, values[0]),
        );
        expect(found.map(({ id }) => id)).toEqual(alike.map(({ id }) => id));
      }

      const suggested = async () =>
        (await suggestIndexes(table, db, name)).filter(
          (each) => engine !== 'PGlite' || !/trgm|^analyze/.test(each),
        );
      const settingsToTry = RUNS ? SETTINGS : [SETTINGS[(place + turn) % SETTINGS.length]];
      for (const setting of settingsToTry) {
        if (setting === 'an index' && (dialect !== 'mysql' || !/^(text|json)/.test(type)))
          await run(`create index by_${name} on ${name} (v)`);
        if (setting === 'suggested indexes') {
          for (const statement of await suggested()) await run(statement);
          expect(await suggested()).toEqual([]);
        }
        // MySQL cannot tell an expression's type, and these types are not plain from their text.
        const isUntold = dialect === 'mysql' && /binary|bit|float|set|timestamp/.test(type);
        const v = setting === 'an expression' && !isUntold ? sql`coalesce(v, v)`.as('v') : 'v';
        const source = kyselySource(db.selectFrom(name).select(['id', v, 'w']));
        for (const holds of [agrees, walksAlike, choicesHold]) await holds(source);
      }
      await writesBack();
    });
  },
);
