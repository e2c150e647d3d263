import { sql } from 'kysely';
import { describe, expect, it } from 'vitest';
import { engines } from '../database/support/engines.js';
import { LABS, refers, staff } from './support/labs.js';
import { countsIn, ownTables, previewOf, ticked } from './support/own-tables.js';
import { NUMBERED, shopOn } from './support/shop.js';

describe.each(engines)('on $name', (engine) => {
  const { dialect } = engine;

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

  it('refuses the rows that refer to a refused row of their file', async () => {
    const validate = ({ row }) => (row.name === 'Bo' ? 'No' : undefined);
    const visitor = (await ownTables(engine, staff())).visitor({}, { staff: { validate } });
    expect(countsIn(await previewOf(visitor, 'staff', 'Id,Name,Boss\n4,Di,3\n3,Cy,2\n2,Bo,1\n1,Al,'))).toBe(
      '1 0 0 3',
    );
  });

  it('reads a column of keys as keys, and a blank title as its key', async () => {
    const { visitor } = await ownTables(
      engine,
      `create table rooms (id integer primary key, first_name varchar(9), last_name varchar(9));
      create table desks (id integer primary key, room_id integer, ${refers('room_id', 'rooms')});
      insert into rooms values (1, '2', ''), (2, '', '');\ninsert into desks values (1, 1), (2, 2)`,
    );
    expect(countsIn(await previewOf(visitor(), 'desks', 'id,room_id\n1,2'))).toBe('0 1 0 0');
    expect(
      countsIn(await previewOf(visitor(), 'desks', (await visitor().open('/desks?export=csv')).markup)),
    ).toBe('0 0 2 0');
    expect((await visitor().open('/desks/1e400')).status).toBe(404);
  });

  describe('with two owned tables, one of which has two owners', () => {
    const TABLES = `create table orders (id integer primary key);
      create table parcels (id integer primary key, parent integer, ${refers('parent', 'orders')});
      create table items (id integer primary key, parent integer, parcel integer, ${refers('parent', 'orders')}, ${refers('parcel', 'parcels')});
      insert into orders values (1), (2);\ninsert into parcels values (1, 1), (2, 2);
      insert into items values (1, 1, 1), (2, 1, null), (3, null, 1), (4, 1, 2), (5, null, null)`;

    it('deletes each before the one that it refers to', async () => {
      const { visitor, rows, run } = await ownTables(engine, TABLES);
      await run('delete from items where id = 3');
      await visitor({}, { orders: { owns: ['items', 'parcels'] } }).post('/orders/1/delete');
      expect(await rows('select id from orders')).toEqual([[2]]);
    });

    it('shows a row if each owner that it has is the visitor’s', async () => {
      const changes = {
        orders: { owns: ['items', 'parcels'], where: () => ({ id: 1 }) },
        parcels: { owns: ['items'] },
      };
      const { markup } = await (
        await ownTables(engine, TABLES)
      )
        .visitor({}, changes)
        .open('/items?export=json');
      expect(JSON.parse(markup).map(({ id }) => id)).toEqual([1, 2, 3]);
    });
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
