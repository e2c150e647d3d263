import { sql } from 'kysely';
import { defineTable } from 'lozenge';
import { kyselySource } from 'lozenge/kysely';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import * as z from 'zod';
import { rowCounter } from '../tables/support/databases.js';
import { everyWayIn } from './support/sources.js';

const named = defineTable(z.object({ id: z.number(), name: z.string() }));
/** More than one statement exports. */
const MANY = 20_500;

/** A download's rows. None of these has a quoted cell. */
async function saved(table, source, url) {
  const lines = (await table.csv(source, url).text()).split('\r\n');
  return lines.slice(1, -1).map((line) => line.split(','));
}

describe.each(everyWayIn)('a long download from $name', ({ create, dialect }) => {
  let db, close;
  beforeAll(async () => {
    ({ db, close } = await create());
    const name = dialect === 'mysql' ? sql`concat('Bay ', i % 11, ' é')` : sql`'Bay ' || (i % 11) || ' é'`;
    await sql`create table many (id integer, name varchar(20), big bigint primary key)`.execute(db);
    await sql`insert into many with recursive n(d) as (select 0 union all select d + 1 from n where d < 199)
      select i, ${name}, 1500000000000000000 + i from (select a.d * 200 + b.d + 1 as i from n a, n b) as each_i
      where i <= ${MANY}`.execute(db);
    await sql`create index many_id on many (id)`.execute(db);
  });
  afterAll(() => close());
  const isFree = async () =>
    expect((await sql`select 'yes' as free`.execute(db)).rows).toEqual([{ free: 'yes' }]);

  it.each(['/', '?sort=-id'])('holds every row, though no number can hold its key, at %s', async (url) => {
    const table = defineTable(z.object({ big: z.string(), id: z.int() }), { key: 'big' });
    const rows = await saved(table, kyselySource(db.selectFrom('many').selectAll()), url);
    const keys = Array.from({ length: MANY }, (_, index) => 1500000000000000001n + BigInt(index));
    expect(rows.map(([key]) => key).join()).toBe((url === '/' ? keys : keys.reverse()).join());
  });

  it.each([
    ['tells them apart', 'id'],
    ['does not tell them apart', 'name'],
  ])('exports many rows in order, with a key that %s', async (_, key) => {
    const table = defineTable(z.object({ id: z.number(), name: z.string() }), { key });
    const source = kyselySource(db.selectFrom('many').selectAll());
    const rows = await saved(table, source, '?sort=-name&id.min=2');
    const expected = Array.from({ length: MANY - 1 }, (_, index) => index + 2);
    expect(rows.map(([id]) => Number(id))).toEqual(expected.sort((a, b) => (b % 11) - (a % 11)));
  });

  it.runIf(dialect === 'sqlite')('exports rows whose keys are too long to hold at once', async () => {
    const query = db.selectFrom('many').select(['id', sql`printf('%0800d', id)`.as('code')]);
    const table = defineTable(z.object({ id: z.number(), code: z.string() }), {
      columns: ['id'],
      key: 'code',
    });
    const rows = await saved(table, kyselySource(query), '?sort=-id');
    expect(rows.flat()).toEqual(Array.from({ length: MANY }, (_, index) => String(MANY - index)));
  });

  it('leaves the connection free while a download waits, and stops when it is cancelled', async () => {
    const { counts, plugin } = rowCounter();
    const source = kyselySource(db.withPlugin(plugin).selectFrom('many').selectAll());
    const reader = named.csv(source, '/').body.getReader();
    await reader.read();
    await isFree();
    await reader.cancel();
    expect(counts.slice(counts.indexOf(1000))).toEqual([1000]);
  });

  it('gives the connection back when a streamed download is cancelled', async () => {
    const table = defineTable(z.object({ name: z.string() }));
    const reader = table.csv(kyselySource(db.selectFrom('many').selectAll()), '/').body.getReader();
    await reader.read();
    await reader.cancel();
    await isFree();
  });
});
