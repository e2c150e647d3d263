import { sql } from 'kysely';
import { describe, expect, it } from 'vitest';
import { engines } from '../database/support/engines.js';
import { shopOn } from './support/shop.js';

const bulk = (action, ...ids) => ({ selected: ids.map((id) => `["${id}"]`), 'selected.action': action });
const WRITES = [
  ['/products/-/new', { title: 'Tongs', price: '1' }],
  ['/products/-/import', {}],
  ['/products/3/edit', { title: 'Tongs' }],
  ['/products/3/delete', {}],
  ['/products', { ...bulk('lz-delete', 3), 'lz-confirm': 'x' }],
  ['/products', { ...bulk('lz-set', 3), 'lz-field': 'title', title: 'Tongs', 'lz-confirm': 'x' }],
];

describe.each(engines)('access on $name', (engine) => {
  const shop = shopOn(engine);
  const dump = () =>
    Promise.all(
      ['customers', 'products', 'invoices', 'items'].map((name) =>
        shop.rows(`select * from ${name} order by id`),
      ),
    );

  it.each([
    ['no `can`', { can: undefined }, {}],
    ['a `can` that only reads', { can: ({ action }) => Promise.resolve(action === 'read') }, {}],
    ['a read-only resource', {}, { products: { readOnly: true }, reviews: { readOnly: true } }],
  ])('has no button and takes no write with %s', async (_, options, changes) => {
    const [visitor, before] = [shop.visitor(options, changes), await dump()];
    for (const path of ['/products', '/products/3']) {
      expect(
        (await visitor.open(path))
          .texts('.lz-heading a, form[method=post] button')
          .filter((label) => label !== 'See all' && label !== 'New item'),
      ).toEqual([]);
    }
    for (const [path, fields] of WRITES)
      expect([path, (await visitor.post(path, fields)).status]).toEqual([path, 403]);
    expect(await dump()).toEqual(before);
  });

  it('asks `can` about each row, of a bulk action and of an owned list too', async () => {
    const visitor = shop.visitor({ can: ({ action, row }) => action === 'read' || row?.id !== 2 });
    const before = await dump();
    expect((await visitor.open('/products/2')).texts('.lz-heading:has(h1) a')).toEqual([]);
    expect((await visitor.post('/products/2/edit', { title: 'x' })).status).toBe(403);
    expect((await visitor.post('/invoices', bulk('lz-delete', 2, 3))).status).toBe(403);
    expect((await visitor.post('/invoices/1/delete')).status).toBe(409);
    const form = await visitor.open('/invoices/1/edit');
    expect(form.texts('button').filter((label) => label.startsWith('Remove'))).toEqual([]);
    expect((await form.press('Save', { 'items.1.quantity': '9' })).status).toBe(403);
    expect(await dump()).toEqual(before);
  });

  it('shows nothing of a resource that may not be read', async () => {
    const visitor = shop.visitor({ can: ({ resource }) => resource !== 'customers' });
    for (const path of [
      '/',
      '/invoices',
      '/invoices?customer_id=1',
      '/invoices?export=csv',
      '/invoices/1',
      '/invoices/1/edit',
      '/invoices/-/new?customer_id=1',
    ]) {
      const { status, markup } = await visitor.open(path);
      expect([path, status, /Zoë|Acme|customers/.test(markup)]).toEqual([path, 200, false]);
    }
    expect((await visitor.open('/invoices?q=acme')).texts('tbody tr')).toEqual([]);
    for (const path of ['/customers', '/customers/1', '/customers/99'])
      expect((await visitor.open(path)).status).toBe(403);
  });

  describe.each([
    ['values', ({ region }) => ({ region })],
    ['an expression', ({ region }) => sql`region = ${region}`],
    [
      'a callback',
      ({ region }) =>
        (eb) =>
          eb('region', '=', region),
    ],
  ])('a `where` of %s', (_, where) => {
    const northern = () => shop.visitor({ trusted: () => ({ region: 'north' }) }, { customers: { where } });

    it('confines lists, counts, choices, titles, lookups and downloads', async () => {
      const visitor = northern();
      const paths = [
        '/customers',
        '/customers?cx_region=south',
        '/customers?export=json',
        '/customers?lz-summary=1',
        '/invoices',
        '/invoices?customer_id=2',
        '/invoices?export=csv',
        '/invoices/2',
        '/invoices/2/edit',
        '/invoices/-/new?customer_id=2',
      ];
      for (const path of paths) {
        const { status, markup } = await visitor.open(path);
        expect([path, status, markup.includes('Acme')]).toEqual([path, 200, false]);
      }
      expect((await visitor.open('/')).texts('main li')[0]).toBe('Customers 2 rows');
      expect((await visitor.open('/invoices?q=acme')).texts('tbody tr')).toEqual([]);
    });

    it('confines writes', async () => {
      const [visitor, before] = [northern(), await dump()];
      const statuses = [
        await visitor.open('/customers/2'),
        await visitor.post('/customers/2/edit', { name: 'Taken' }),
        await visitor.post('/customers/2/delete'),
        await visitor.post('/customers', bulk('lz-delete', 2)),
        await visitor.post('/customers/3/edit', { region: 'south' }),
        await visitor.post('/customers/-/new', { name: 'Elsewhere', region: 'south' }),
        await visitor.post('/invoices/1/edit', { customer_id: '2' }),
      ].map(({ status }) => status);
      expect([statuses, await dump()]).toEqual([[404, 404, 404, 404, 403, 403, 422], before]);
    });
  });

  it('gives a new row the values of `where`, and no rows to a visitor who has none', async () => {
    const changes = { customers: { hidden: ['region'], where: ({ region }) => ({ region }) } };
    await shop
      .visitor({ trusted: () => ({ region: 'south' }) }, changes)
      .post('/customers/-/new', { name: 'Mine', region: 'north' });
    expect(await shop.rows(`select region from customers where name = 'Mine'`)).toEqual([['south']]);
    expect(
      (await shop.visitor({ trusted: () => ({ region: undefined }) }, changes).open('/customers')).texts(
        'tbody tr',
      ),
    ).toEqual([]);
  });

  it('confines a related list, and does not delete or count what lies outside', async () => {
    const visitor = shop.visitor({}, { reviews: { where: () => ({ stars: 5 }) } });
    expect((await visitor.open('/products/3')).texts('section tbody td:last-child')).toEqual(['5']);
    const page = await visitor.open('/products/3/delete');
    expect(page.texts('h1, tbody td, button')).toEqual(['Pipette cannot be deleted']);
  });

  it('keeps hidden and read-only fields from a URL and a forged post', async () => {
    const visitor = shop.visitor({}, { customers: { readOnly: ['credit'] } });
    for (const path of [
      '',
      '?lz-columns=secret',
      '?export=csv&lz-columns=secret',
      '?export=json',
      '/1',
      '/1/edit',
      '/1/files/secret',
    ])
      expect((await visitor.open(`/customers${path}`)).markup).not.toContain('code-');
    expect((await visitor.open('/customers?q=code-one')).texts('tbody tr')).toEqual([]);
    expect((await visitor.open('/customers?secret=code-one&secret.has=one')).texts('tbody tr')).toHaveLength(
      3,
    );

    await visitor.post('/customers/1/edit', { name: 'Zoë', id: '9', secret: 'forged', credit: '999' });
    await visitor.post('/customers/-/new', { name: 'New', id: '9', secret: 'forged', credit: '999' });
    for (const field of ['secret', 'credit']) {
      const asked = await visitor.post('/customers', {
        ...bulk('lz-set', 1),
        'lz-field': field,
        [field]: '999',
      });
      await asked.press('Continue', { 'lz-field': field, [field]: '999' });
    }
    expect(
      await shop.rows(`select name, secret, credit from customers where id not in (2, 3, 9) order by id`),
    ).toEqual([
      ['Zoë', 'code-one', 10],
      ['New', null, 0],
    ]);
  });

  it('tells onChange of each row inside the transaction', async () => {
    const onChange = async ({ action, resource, before, after, context, db }) => {
      await db
        .insertInto('audit')
        .values({
          entry: JSON.stringify([
            context.user,
            action,
            resource,
            before?.quantity ?? before?.secret,
            after?.quantity ?? after?.credit,
          ]),
        })
        .execute();
      if (after?.name === 'Fail') throw new Error('No');
    };
    const visitor = shop.visitor({ onChange, trusted: () => ({ user: 'ann' }), onError: () => undefined });
    await visitor.post('/customers/1/edit', { credit: '11' });
    await visitor.post('/invoices/2/delete');
    expect((await visitor.post('/customers/1/edit', { name: 'Fail' })).status).toBe(500);
    expect((await shop.rows('select entry from audit')).map(([entry]) => JSON.parse(entry))).toEqual([
      ['ann', 'update', 'customers', 'code-one', 11],
      ['ann', 'delete', 'items', 1, null],
      ['ann', 'delete', 'invoices', null, null],
    ]);
    expect(await shop.rows('select name from customers where id = 1')).toEqual([['Zoë Lab']]);
  });
});
