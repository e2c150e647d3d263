import { sql } from 'kysely';
import { defineTable } from 'lozenge';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import * as z from 'zod';
import { writtenColumns } from '../../src/database/columns/written-columns.js';
import { definitionOf } from '../../src/tables/define-table.js';
import { ByteCount } from '../../src/tables/sources/byte-count.js';
import { createTable } from '../tables/support/databases.js';
import { databases, inZones, ownPools } from './support/sources.js';

const local = z.iso.datetime({ local: true });
const moment = new Date('2024-03-10T00:30:00Z');

/** `[type, a value that is there, schema, value, the text of what must be stored]` */
const ANYWHERE = [
  ['text', '2021-01-01 00:00:00', local, '2024-03-10T00:30', '2024-03-10 00:30:00'],
  ['text', '2021-01-01T09:00', local, '2024-03-10T00:30:15.5', '2024-03-10T00:30:15.5'],
  ['text', '2021-01-01 00:00:00.000000', local, '2024-03-10T00:30:00.000001', '2024-03-10 00:30:00.000001'],
  ['text', '2021-01-01 00:00:00', z.iso.date(), '2024-03-10', '2024-03-10 00:00:00'],
  ['text', '2021-01-01T00:00:00.000Z', z.date(), moment, '2024-03-10T00:30:00.000Z'],
  [
    'text',
    '2021-01-01T00:00:00+01:00',
    z.iso.datetime({ offset: true }),
    '2024-06-01T10:00:00+02:00',
    '2024-06-01T10:00:00+02:00',
  ],
  ['text', '09:00:00', z.iso.time(), '06:30', '06:30:00'],
  ['text', 'N', z.boolean(), true, 'Y'],
  ['text', 'True', z.boolean(), false, 'False'],
  ['text', null, z.number(), 5, '5'],
  ['text', null, z.array(z.bigint()), [9007199254740993n], '[9007199254740993]'],
  ['bigint', 1600000000, z.date(), moment, '1710030600'],
  ['bigint', 1600000000000, z.date(), moment, '1710030600000'],
  ['bigint', null, z.string(), '9007199254740993', '9007199254740993'],
  ['date', null, z.date(), new Date('2024-03-10'), '2024-03-10'],
  ['json', null, z.string(), '[1]', '[1]'],
];

const ONLY = {
  sqlite: [['datetime', null, z.date(), moment, '2024-03-10T00:30:00.000Z']],
  postgres: [
    ['timestamp', null, local, '2024-03-10T00:30:00.000001', '2024-03-10 00:30:00.000001'],
    ['date[]', null, z.array(z.date()), [new Date('2024-03-10')], '{2024-03-10}'],
    ['jsonb', null, z.unknown(), [1, 'a'], '[1, "a"]'],
    ['jsonb', null, z.string(), 'oak', '"oak"'],
    ['jsonb', '7', z.number(), 5, '5'],
    ['jsonb', null, z.boolean(), true, 'true'],
    ['jsonb', null, z.iso.date(), '2024-03-10', '"2024-03-10"'],
  ],
  mysql: [['datetime(6)', null, local, '2024-03-10T00:30:00.000001', '2024-03-10 00:30:00.000001']],
};

describe.each(inZones([...databases, ...ownPools]))(
  'a column of $name, in $zone',
  ({ create, dialect, zone }) => {
    let db, close;
    let tables = 0;
    beforeAll(async () => {
      vi.stubEnv('TZ', zone);
      ({ db, close } = await create());
    });
    afterAll(() => close());

    async function columnOf(type, example, v) {
      const name = `t${++tables}`;
      await createTable(db, name, { v: type }, [{ v: example }]);
      const [field] = definitionOf(defineTable(z.object({ v }))).fields;
      return { name, column: (await writtenColumns(db.selectFrom(name).selectAll(), [field]))(field) };
    }

    it.each([...ANYWHERE, ...ONLY[dialect]])(
      'of the type %s that holds %s is written in its own way (%#)',
      async (type, example, schema, value, stored) => {
        const { name, column } = await columnOf(type, example, schema);
        await db
          .updateTable(name)
          .set({ v: column.bind(value) })
          .execute();
        const text = sql`cast(v as ${sql.raw(dialect === 'mysql' ? 'char' : 'text')})`;
        expect(await db.selectFrom(name).select(text.as('v')).execute()).toEqual([{ v: stored }]);
      },
    );

    it('refuses the size that stood for its data', async () => {
      const { column } = await columnOf('text', null, z.unknown());
      expect(() => column.bind(new ByteCount(3))).toThrow(/"v" cannot be set to the size/);
    });
  },
);
