import { HttpError } from 'lozenge/server';
import { describe, expect, it } from 'vitest';
import { engines } from '../database/support/engines.js';
import { ticked } from './support/own-tables.js';
import { shopOn } from './support/shop.js';

describe.each(engines)('on $name', (engine) => {
  const shop = shopOn(engine);
  const ids = async (table) => (await shop.rows(`select id from ${table} order by id`)).flat();

  describe('Delete', () => {
    it('asks first, and takes the rows that the record owns', async () => {
      const page = await shop.visitor().open('/invoices/1/delete');
      expect([page.texts('tbody td'), await ids('invoices')]).toEqual([
        ['Items', '2', 'Deleted too'],
        [1, 2, 3],
      ]);
      const list = await page.press('Delete');
      expect([list.path, list.texts('.lz-notice'), await ids('invoices'), await ids('items')]).toEqual([
        '/invoices',
        ['Success: “Invoice 1” was deleted.'],
        [2, 3],
        [3],
      ]);
    });

    it('is not offered, or done, while rows depend on the record', async () => {
      const visitor = shop.visitor();
      const page = await visitor.open('/customers/1/delete');
      expect([page.texts('tbody td'), page.texts('button')]).toEqual([
        ['Invoices', '2', 'Prevent the deletion'],
        [],
      ]);
      expect([(await visitor.post('/customers/1/delete')).status, await ids('customers')]).toEqual([
        409,
        [1, 2, 3],
      ]);
    });

    it('tells of a cascade, with a capped count, and holds it to `can`', async () => {
      await shop.run(
        `insert into reviews values ${Array.from({ length: 1100 }, (_, at) => `(${at + 200}, 3, 1)`)}`,
      );
      const strict = shop.visitor({
        can: ({ action, resource }) => action === 'read' || resource === 'products',
      });
      expect((await strict.post('/products/3/delete')).status).toBe(409);
      const page = await shop.visitor().open('/products/3/delete');
      expect(page.texts('tbody td')).toEqual(['Reviews', 'More than 1,000', 'Deleted too']);
      await page.press('Delete');
      expect(await ids('reviews')).toEqual([]);
    });

    it('has a message for a foreign key that no resource declares', async () => {
      const page = await shop.visitor({}, { invoices: { references: {} } }).post('/customers/1/delete');
      expect([page.status, page.text]).toEqual([
        409,
        expect.stringContaining('Other records depend on this'),
      ]);
    });
  });

  describe('a bulk action', () => {
    it('deletes the ticked rows after a confirmation', async () => {
      const asked = await (await shop.visitor().open('/invoices')).press('^Delete', ticked(1, 3));
      expect([asked.texts('h1, main li:not(nav *)'), await ids('invoices')]).toEqual([
        ['Delete 2 rows?', 'Invoice 1', 'Invoice 3'],
        [1, 2, 3],
      ]);
      expect([(await asked.press('Delete')).texts('.lz-notice'), await ids('invoices')]).toEqual([
        ['Success: 2 rows were deleted.'],
        [2],
      ]);
    });

    it('sets a field of all that match, and asks again if they have changed', async () => {
      const list = await shop.visitor().open('/customers?region=north&size=1&select=page');
      const chosen = await (
        await list.press('Set a field', { 'selected.all': '2' })
      ).press('Continue', { 'lz-choose': 'credit' });
      const wrong = await chosen.press('Change', { credit: 'lots' });
      expect([wrong.status, Object.keys(wrong.errors)]).toEqual([422, ['credit']]);
      await shop.run(`update customers set region = 'north' where id = 2`);
      const again = await wrong.press('Change', { credit: '7' });
      expect([again.status, again.texts('h1'), await shop.rows('select max(credit) from customers')]).toEqual(
        [409, ['Set a field: 3 rows'], [[30]]],
      );
      await again.press('Change');
      expect(await shop.rows('select credit from customers')).toEqual([[7], [7], [7]]);
    });

    it('is all or nothing', async () => {
      const list = await shop.visitor().open('/customers');
      const form = await (
        await list.press('Set a field', ticked(2, 3))
      ).press('Continue', { 'lz-choose': 'email' });
      const page = await form.press('Change', { email: 'one@lab.example' });
      expect([page.status, page.text]).toEqual([
        422,
        expect.stringContaining('Brandt: Another customer already has this email'),
      ]);
      expect(await shop.rows('select count(email) from customers')).toEqual([[1]]);
    });

    it('runs the user’s own, in a transaction that an error undoes', async () => {
      const changes = [];
      const run = async ({ rows, db }) => {
        for (const { id, price } of rows) {
          if (price > 10) throw new HttpError(422, 'That is dear enough.');
          await db
            .updateTable('products')
            .set({ price: price * 2 })
            .where('id', '=', id)
            .execute();
        }
      };
      const onChange = ({ before, after }) => changes.push([before.price, after.price]);
      const list = await shop
        .visitor({ onChange }, { products: { actions: { double: { label: 'Double', run } } } })
        .open('/products');
      expect((await (await list.press('Double', ticked(1, 3))).press('Double')).text).toContain(
        'dear enough',
      );
      await (await list.press('Double', ticked(1, 2))).press('Double');
      expect(changes).toEqual([
        [4.5, 9],
        [3.25, 6.5],
      ]);
    });

    it('refuses more rows than its limit, and none', async () => {
      const list = await shop.visitor({ maxBulkRows: 2 }).open('/products');
      const page = await list.press('^Delete', { 'selected.all': '3' });
      expect([page.status, page.text, (await list.press('^Delete')).status]).toEqual([
        413,
        expect.stringContaining('at most 2 rows'),
        422,
      ]);
    });
  });
});
