import { sql } from 'kysely';
import { describe, expect, it } from 'vitest';
import { engines } from '../database/support/engines.js';
import { countsIn, ownTables, previewOf, ticked } from './support/own-tables.js';
import { NUMBERED, shopOn } from './support/shop.js';

const refers = (column, table, rule = '') => `foreign key (${column}) references ${table} (id) ${rule}`;
const CASCADE = 'on delete cascade';

const LABS = `
  create table labs (id integer primary key, name varchar(9));
  create table benches (id integer primary key, lab integer, locked integer, ${refers('lab', 'labs', CASCADE)});
  create table jars (id integer primary key, bench integer, ${refers('bench', 'benches', CASCADE)});
  create table notes (id integer primary key, jar integer, ${refers('jar', 'jars', 'on delete set null')});
  insert into labs values (1, 'North'), (2, 'South');
  insert into benches values (1, 1, 0), (2, 1, 1), (3, 2, 0);
  insert into jars values (1, 1), (2, 2), (3, 2), (4, 3);
  insert into notes values (1, 2)`;

const staff = (rule = '') =>
  `create table staff (id integer primary key, name varchar(9), boss integer, ${refers('boss', 'staff', rule)})`;

describe.each(engines)('on $name', (engine) => {
  const { dialect } = engine;

  describe('a cascade', () => {
    it('is shown to its end, and `onChange` hears of each row', async () => {
      const heard = [];
      const onChange = ({ action, resource, before }) => heard.push(`${action} ${resource} ${before.id}`);
      const page = await (await ownTables(engine, LABS)).visitor({ onChange }).open('/labs/1/delete');
      expect(page.texts('tbody td').join()).toMatch(/^Benches,2,Deleted too,Jars,3,Deleted too,Notes,1,/);
      await page.press('Delete');
      expect(heard.join()).toBe(
        'delete labs 1,delete benches 1,delete benches 2,delete jars 1,delete jars 2,delete jars 3,update notes 1',
      );
    });

    it('stops at any row that `can` or `where` keeps from the visitor, and at its limit', async () => {
      const { visitor, rows } = await ownTables(engine, LABS);
      const but = (test) => visitor({ can: (asked) => asked.action === 'read' || !test(asked) });
      for (const strict of [
        but(({ resource }) => resource === 'jars'),
        but(({ row }) => row?.locked === 1),
        but(({ resource, row }) => resource === 'notes' && row),
        visitor({}, { jars: { where: () => ({ id: [1, 2] }) } }),
      ]) {
        expect((await strict.open('/labs/1/delete')).texts('button')).toEqual([]);
        expect((await strict.post('/labs/1/delete')).status).toBe(409);
      }
      expect((await visitor({ maxBulkRows: 2 }).post('/labs/1/delete')).text).toContain(
        'More than 2 records',
      );
      expect(await rows('select count(*) from jars')).toEqual([[4]]);
    });

    it('ends where rows refer to each other', async () => {
      const { visitor, rows } = await ownTables(
        engine,
        `${staff(CASCADE)};\ninsert into staff values (1, 'a', null), (2, 'b', 1), (3, 'c', 2), (4, 'd', 4);
        update staff set boss = 3 where id = 1`,
      );
      const page = await visitor().open('/staff/1/delete');
      expect(page.texts('tbody td')).toEqual(['Staff', '2', 'Deleted too']);
      await page.press('Delete');
      expect(await rows('select id from staff')).toEqual([[4]]);
    });

    it.skipIf(dialect === 'postgres')('follows a key that is blind to case', async () => {
      const code = `varchar(2) ${dialect === 'sqlite' ? 'collate nocase' : ''}`;
      const { visitor } = await ownTables(
        engine,
        `create table lands (id ${code} primary key);
        create table towns (id integer primary key, land ${code}, ${refers('land', 'lands', CASCADE)});
        insert into lands values ('US');\ninsert into towns values (1, 'us')`,
      );
      expect((await visitor().open('/lands/US/delete')).texts('tbody td')).toEqual([
        'Towns',
        '1',
        'Deleted too',
      ]);
    });
  });

  it('imports and deletes rows that refer to each other, in any order', async () => {
    const { visitor, rows } = await ownTables(engine, staff());
    const preview = await previewOf(visitor(), 'staff', 'Id,Name,Boss\n1,Cy,Bo\n2,Bo,3\n3,Ann,');
    expect(countsIn(preview)).toBe('3 0 0 0');
    await preview.press('^Import');
    expect(await rows('select boss from staff order by id')).toEqual([[2], [3], [null]]);
    const { markup } = await visitor().open('/staff?export=csv');
    expect(countsIn(await previewOf(visitor(), 'staff', markup))).toBe('0 0 3 0');
    await visitor().post('/staff/1/edit', { boss: '' });
    await visitor().post('/staff/3/edit', { boss: '1' });
    await (await (await visitor().open('/staff')).press('^Delete', ticked(1, 2, 3))).press('Delete');
    expect(await rows('select id from staff')).toEqual([]);
  });

  it('asks for a key that is also a reference', async () => {
    const { visitor, rows } = await ownTables(
      engine,
      `${LABS};\ncreate table plans (id ${NUMBERED[dialect]}, size integer, ${refers('id', 'labs')})`,
    );
    await (await visitor().open('/plans/-/new?id=2')).press('Save', { size: '7' });
    expect(await rows('select * from plans')).toEqual([[2, 7]]);
  });

  it('leaves a blank reference blank, though a key is empty text', async () => {
    const { visitor, rows } = await ownTables(
      engine,
      `create table kinds (id varchar(9) primary key, name varchar(9));
      create table jars (id integer primary key, kind varchar(9), ${refers('kind', 'kinds')});
      insert into kinds values ('', 'Unknown'), ('a', 'Amber');\ninsert into jars values (1, null)`,
    );
    await (await visitor().open('/jars/1/edit')).press('Save');
    expect(await rows('select kind from jars')).toEqual([[null]]);
  });

  describe('in a shop', () => {
    const shop = shopOn(engine);

    it('keeps a `where` of raw SQL together', async () => {
      const either = sql`id = 1 or id = 3`;
      for (const where of [() => either, () => () => either]) {
        const visitor = shop.visitor({}, { customers: { where } });
        expect((await visitor.open('/customers/3')).texts('h1')).toEqual(['Brandt']);
        expect((await visitor.open('/customers/2')).status).toBe(404);
      }
    });

    it('confines owned rows as their owner is', async () => {
      const visitor = shop.visitor({}, { invoices: { where: () => ({ customer_id: 1 }) } });
      expect(JSON.parse((await visitor.open('/items?export=json')).markup).map(({ id }) => id)).toEqual([
        1, 2,
      ]);
      expect((await visitor.post('/items/3/edit', { quantity: '99' })).status).toBe(404);
    });

    it('holds ticked rows to a list’s own `where`', async () => {
      const list = ({ next }) => next({}, { where: { region: 'south' } });
      const page = await shop.visitor({}, { customers: { pages: { list } } }).open('/customers');
      expect((await page.press('^Delete', ticked(3))).status).toBe(404);
    });

    it('brings back a removed row that someone else has changed', async () => {
      const removed = await (await shop.visitor().open('/invoices/1/edit')).press(/^Remove.* 1$/);
      await shop.run('update items set quantity = 7 where id = 1');
      const held = await removed.press('Save');
      expect([held.status, held.value('items.0.quantity'), held.text]).toEqual([
        409,
        '7',
        expect.stringContaining('changed this row, which you removed'),
      ]);
      await (await held.press(/^Remove.* 1$/)).press('Save');
      expect(await shop.rows('select id from items where invoice_id = 1')).toEqual([[2]]);
    });
  });
});
