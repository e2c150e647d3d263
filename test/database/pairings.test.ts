import fc from 'fast-check';
import { sql } from 'kysely';
import { defineTable } from 'lozenge';
import { kyselySource, suggestIndexes } from 'lozenge/kysely';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import * as z from 'zod';
import { writtenColumns } from '../../src/database/columns/written-columns.js';
import { definitionOf } from '../../src/tables/define-table.js';
import { plainText } from '../../src/tables/sources/row-values.js';
import { comparable } from '../../src/tables/sources/schema-value.js';
import { all, texts } from '../support/dom.js';
import { check } from '../support/property.js';
import { createTable } from '../tables/support/databases.js';
import { download, visit, walk } from '../tables/support/page.js';
import { databases, ownPools, ZONES } from './support/sources.js';
import { PAIRINGS, SETUP } from './support/stored-values.js';

const seen = ({ rows, summary, totals, page }) => ({
  rows,
  summary,
  totals,
  choices: texts(page, 'fieldset label'),
});

function tablesFor(schema) {
  const row = z.object({ id: z.int(), v: schema.nullable(), w: z.enum(['x', 'y']) });
  const { kind } = definitionOf(defineTable(row)).fields[1];
  const isMoment = kind === 'instant' || kind === 'datetime';
  const v = {
    key: 'v',
    ...(isMoment ? { format: { timeZone: 'America/Denver', timeStyle: 'medium' } } : { filter: 'choices' }),
    ...((kind === 'number' || kind === 'bigint') && { total: 'sum' }),
  };
  const options = { columns: ['id', v, 'w'], pageSize: 7 };
  return {
    kind,
    isMoment,
    table: defineTable(row, options),
    uncounted: defineTable(row, { ...options, count: false }),
  };
}

function urlsFor(values, { kind, isMoment, type }) {
  const typed = fc.constantFrom(
    ...values.map(([, value]) => plainText(value).slice(0, isMoment ? 10 : undefined)),
  );
  const parts = {
    sort: fc.constantFrom('v', '-v', 'w,-v', '-v,-w', 'v,-id'),
    v: typed,
    'v.blank': fc.constant('1'),
    w: fc.constantFrom('x', 'y'),
    page: fc.constantFrom('2', '3', '4', '9'),
    ...(kind === 'text' ? { q: typed.map((word) => word.slice(1, 4)) } : { 'v.min': typed, 'v.max': typed }),
  };
  // A search passes over binary data.
  if (/blob|bytea|binary/.test(type)) delete parts.q;
  const some = Object.entries(parts).map(([key, value]) => value.map((each) => [key, each]));
  return fc
    .array(fc.oneof(some[0], ...some), { maxLength: 3 })
    .map((pairs) => `?${new URLSearchParams(pairs)}`);
}

describe.each([...databases, ...ownPools].map((way, place) => ({ ...way, zone: ZONES[place % 2] })))(
  '$name in $zone',
  ({ name: engine, create, dialect, zone }) => {
    let db, close;
    const run = (statement) => sql.raw(statement).execute(db);
    beforeAll(async () => {
      vi.stubEnv('TZ', zone);
      ({ db, close } = await create());
      for (const statement of SETUP[dialect] ?? []) await run(statement);
    });
    afterAll(() => close());

    const cases = PAIRINGS[dialect].map(([type, schema, values], place) => ({
      type,
      values,
      name: `t${place}`,
      ...tablesFor(schema),
    }));
    it.each(cases)('$type as $kind ($name) gives what an array gives', async (pairing) => {
      const { type, values, name, table, uncounted } = pairing;
      const picks = fc.sample(fc.constantFrom(...values, [null, null]), { seed: 1, numRuns: 12 });
      const pairs = [...picks, ...values.toReversed(), [null, null]];
      const rowsOf = (side) => pairs.map((pair, id) => ({ id, v: pair[side], w: 'xyy'[id % 3] }));
      const array = rowsOf(1);
      await createTable(db, name, { id: 'integer primary key', v: type, w: 'varchar(1)' }, rowsOf(0));
      const source = () => kyselySource(db.selectFrom(name).selectAll());

      async function agrees(url) {
        expect(seen(await visit(table, source(), url)), url).toEqual(seen(await visit(table, array, url)));
      }
      async function walksAlike(url) {
        const { forward, backward } = await walk(uncounted, source(), url);
        const ids = (await download(table, array, url)).slice(1).map(([id]) => id);
        expect({ forward, backward }, url).toEqual({ forward: ids, backward: ids });
      }
      async function holds() {
        await check(
          fc.asyncProperty(urlsFor(values, pairing), agrees),
          Number(process.env.LOZENGE_TEST_RUNS ?? 6),
        );
        await agrees('?sort=-v&page=2');
        for (const url of ['?sort=v', '?sort=-v,-w']) await walksAlike(url);
      }

      await holds();
      const { page } = await visit(table, source());
      for (const box of all(page, 'fieldset input[type=checkbox][name^=v]')) {
        const count = /\d+$/.exec(box.closest('label').textContent.trim())[0];
        const url = `?${new URLSearchParams({ [box.name]: box.getAttribute('value') })}`;
        expect((await download(table, source(), url)).length - 1, url).toBe(Number(count));
      }

      if (!(dialect === 'mysql' && type === 'text')) await run(`create index by_${name} on ${name} (v)`);
      await holds();
      for (const statement of await suggestIndexes(table, db, name))
        if (!/trgm/.test(statement) || engine !== 'PGlite') await run(statement);
      expect((await suggestIndexes(table, db, name)).filter((each) => !/trgm|^analyze/.test(each))).toEqual(
        [],
      );

      // Each value is written back, and must then read as it did and be found by its own test.
      const field = definitionOf(table).fields[1];
      const column = (await writtenColumns(db.selectFrom(name).selectAll(), [field]))(field);
      for (const [place, [, value]] of values.entries()) {
        const id = pairs.length + place;
        await db
          .insertInto(name)
          .values({ id, v: column.bind(value), w: 'x' })
          .execute();
        array.push({ id, v: value, w: 'x' });
      }
      const [, first] = values[0];
      const found = await db
        .selectFrom(name)
        .select('id')
        .where(column.isOneOf([first]))
        .orderBy('id')
        .execute();
      const alike = array.filter(({ v }) => comparable(field, v) === comparable(field, first));
      expect(found.map(({ id }) => id)).toEqual(alike.map(({ id }) => id));
      // A column that mixes zoned and local times is written in one of the two ways.
      if (pairing.kind === 'datetime' && /text|char|^$/.test(type)) {
        await db.deleteFrom(name).where('id', '>=', pairs.length).execute();
        array.length = pairs.length;
      }
      await holds();
    });
  },
);
