import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { defineResource, gateway } from 'lozenge/gateway';
import { engines } from '../database/support/engines.js';
import { shopOn } from './support/shop.js';
import { visitorOf } from './support/visitor.js';

describe.each(engines)('editing on $name', (engine) => {
  const shop = shopOn(engine);
  const items = (invoice) =>
    shop.rows(`select product_id, quantity from items where invoice_id = ${invoice} order by product_id`);
  async function writesOf(work) {
    const from = shop.statements.length;
    await work();
    return shop.statements
      .slice(from)
      .filter((text) => /^(update|insert|delete)/.test(text) && !text.endsWith('where 0'));
  }

  it('adds a record without asking for its number', async () => {
    const form = await shop.visitor().open('/customers/-/new');
    expect([form.value('id'), form.value('secret'), form.value('region')]).toEqual([null, null, 'north']);
    const saved = await form.press('Save', { name: 'Newton' });
    const [[id, ...rest]] = await shop.rows(
      `select id, email, region, credit from customers where name = 'Newton'`,
    );
    expect([saved.path, rest]).toEqual([`/customers/${id}`, [null, 'north', 0]]);
  });

  it('writes nothing for an unchanged form, and otherwise only what was changed', async () => {
    await shop.run(
      `update customers set name = ' Zoë  Lab ', email = 'not an address', region = 'west' where id = 1`,
    );
    const form = await shop.visitor().open('/customers/1/edit');
    expect(
      await writesOf(async () => expect((await form.press('Save')).text).toContain('no changes')),
    ).toEqual([]);
    const [update, ...others] = await writesOf(() => form.press('Save', { credit: '11' }));
    expect([update.match(/name|email|region|credit|secret/g), others]).toEqual([['credit'], []]);
    expect(await shop.rows('select name, email, region, credit from customers where id = 1')).toEqual([
      [' Zoë  Lab ', 'not an address', 'west', 11],
    ]);
  });

  it('lets two editors’ changes to different fields both stand', async () => {
    const [first, second] = [
      await shop.visitor().open('/customers/2/edit'),
      await shop.visitor().open('/customers/2/edit'),
    ];
    await first.press('Save', { name: 'Acme Ltd' });
    await second.press('Save', { credit: '99' });
    expect(await shop.rows('select name, credit from customers where id = 2')).toEqual([['Acme Ltd', 99]]);
  });

  it('holds back the second change to one field, shows both, and takes it when it is saved again', async () => {
    const [first, second] = [
      await shop.visitor().open('/customers/2/edit'),
      await shop.visitor().open('/customers/2/edit'),
    ];
    await first.press('Save', { name: 'Acme Ltd' });
    const held = await second.press('Save', { name: 'Acme plc', credit: '99' });
    expect([held.status, held.value('name'), held.value('credit'), held.text.includes('Acme Ltd')]).toEqual([
      409,
      'Acme plc',
      '99',
      true,
    ]);
    expect(await shop.rows('select name, credit from customers where id = 2')).toEqual([['Acme Ltd', 20]]);
    await held.press('Save');
    expect(await shop.rows('select name, credit from customers where id = 2')).toEqual([['Acme plc', 99]]);
  });

  it('lets exactly one of several saves at once change a field', async () => {
    const form = await shop.visitor().open('/customers/2/edit');
    const pages = await Promise.all([1, 2, 3, 4, 5].map((credit) => form.press('Save', { credit })));
    const [[credit]] = await shop.rows('select credit from customers where id = 2');
    expect(pages.map(({ status }) => status)).toEqual(
      [1, 2, 3, 4, 5].map((each) => (each === credit ? 200 : 409)),
    );
  });

  it('says that a row was deleted meanwhile, and gives back what was typed', async () => {
    const form = await shop.visitor().open('/customers/3/edit');
    await shop.run('delete from customers where id = 3');
    const page = await form.press('Save', { name: 'A long answer' });
    expect([
      page.status,
      page.texts('h1')[0],
      page.document.querySelector('[name=name]').getAttribute('value'),
    ]).toEqual([404, 'This record has been deleted', 'A long answer']);
  });

  it('puts the database’s refusals by the field', async () => {
    const form = await shop.visitor().open('/customers/2/edit');
    const taken = await form.press('Save', { email: 'zoe@lab.example', name: 'Kept' });
    expect([taken.status, taken.errors, taken.value('name')]).toEqual([
      422,
      { email: 'Another customer already has this email' },
      'Kept',
    ]);
    expect((await form.press('Save', { credit: '5000', name: 'Kept' })).errors).toEqual({
      credit: 'Credit breaks one of the database’s rules',
    });

    const loose = defineResource(
      z.object({
        id: z.int(),
        customer_id: z.int(),
        day: z.iso.date().nullable(),
        note: z.string().nullable(),
      }),
      { table: 'invoices' },
    );
    const invoice = await visitorOf(gateway({ db: shop.db, resources: { loose }, can: () => true })).open(
      '/loose/1/edit',
    );
    expect((await invoice.press('Save', { customer_id: '77', note: 'x' })).errors).toEqual({
      customer_id: 'Customer id must be a record that exists',
    });
    const blank = await invoice.press('Save', { 'day-day': '', 'day-month': '', 'day-year': '', note: 'x' });
    expect(Object.values(blank.errors)).toEqual(['Day cannot be blank']);
    if (engine.dialect !== 'sqlite')
      expect(Object.keys((await invoice.press('Save', { note: 'x'.repeat(201) })).errors)).toEqual(['note']);
  });

  it('writes nothing through a key that several rows share', async () => {
    const errors = [];
    const regions = defineResource(z.object({ region: z.string(), credit: z.int() }), {
      table: 'customers',
      key: 'region',
    });
    const site = gateway({
      db: shop.db,
      resources: { regions },
      can: () => true,
      onError: (error) => errors.push(error.message),
    });
    await (await visitorOf(site).open('/regions/north/edit')).press('Save', { credit: '1' });
    expect([await shop.rows('select credit from customers order by id'), errors]).toEqual([
      [[10], [20], [30]],
      [expect.stringContaining('a key that tells its rows apart')],
    ]);
  });

  it('checks the schema’s rules across fields, and the resource’s own', async () => {
    const schema = z
      .object({ id: z.int(), name: z.string(), credit: z.int() })
      .refine(({ id, credit }) => credit < 10 * id, { path: ['credit'], message: 'Too much' });
    const validate = ({ row, before }) =>
      row.name.length < before.name.length ? { name: 'Names only grow' } : undefined;
    const customers = defineResource(schema, { table: 'customers', validate });
    const form = await visitorOf(gateway({ db: shop.db, resources: { customers }, can: () => true })).open(
      '/customers/2/edit',
    );
    expect((await form.press('Save', { credit: '21', name: 'A' })).errors).toEqual({
      credit: 'Too much',
      name: 'Names only grow',
    });
    expect((await form.press('Save', { name: 'Acme, whose stored credit breaks it' })).status).toBe(200);
  });

  describe('the rows that a record owns', () => {
    it('are added with it', async () => {
      const blank = await shop.visitor().open('/invoices/-/new?customer_id=3');
      const form = await blank.press(/^Add/, { 'day-day': '1', 'day-month': '5', 'day-year': '2024' });
      const saved = await form.press('Save', { 'items.0.product_id': '3', 'items.0.quantity': '4' });
      expect(await items(saved.path.split('/')[2])).toEqual([[3, 4]]);
    });

    it('are changed, removed and added in one save, beside another editor’s', async () => {
      const form = await shop.visitor().open('/invoices/1/edit');
      await shop.run('insert into items values (50, 1, 3, 9)');
      const edited = await (await form.press(/^Remove.* 1$/)).press(/^Add/, { 'items.0.quantity': '6' });
      await edited.press('Save', { 'items.1.product_id': '1', 'items.1.quantity': '7' });
      expect(await items(1)).toEqual([
        [1, 7],
        [2, 6],
        [3, 9],
      ]);
    });

    it('are saved with it or not at all, and a refusal stands by its row', async () => {
      const form = await shop.visitor().open('/invoices/1/edit');
      const page = await form.press('Save', { note: 'Changed', 'items.1.product_id': '1' });
      expect([page.status, Object.keys(page.errors)]).toEqual([422, ['items.1.product_id']]);
      expect([await shop.rows('select note from invoices where id = 1'), await items(1)]).toEqual([
        [['First']],
        [
          [1, 2],
          [2, 5],
        ],
      ]);
    });

    it('cannot be another record’s', async () => {
      const form = await shop.visitor().open('/invoices/1/edit');
      await form.press('Save', { 'items.0.id': '3', 'items.0.quantity': '66', 'items.0.invoice_id': '2' });
      expect(await items(2)).toEqual([[1, 1]]);
    });
  });
});
