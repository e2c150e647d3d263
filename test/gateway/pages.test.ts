import { parse } from 'csv-parse/sync';
import { html } from 'lozenge';
import { routes } from 'lozenge/server';
import { lostContext } from 'lozenge/testing';
import { describe, expect, it } from 'vitest';
import { engines } from '../database/support/engines.js';
import { htmlErrors } from '../support/audit.js';
import { shopOn } from './support/shop.js';
import { visitorOf } from './support/visitor.js';

const column = (page, place) => page.texts(`.lz-data tbody td:nth-child(${place})`);

describe.each(engines)('a gateway’s pages on $name', (engine) => {
  const shop = shopOn(engine);
  const reader = (options?, changes?) => shop.visitor({ can: undefined, ...options }, changes);

  it('list the resources with their sizes, and mark the current one', async () => {
    const index = await reader().open('/');
    expect(index.texts('main li').slice(0, 2)).toEqual(['Customers 3 rows', 'Products 3 rows']);
    const record = await (await index.follow('Products', 'main')).follow('Beaker');
    expect([record.path, record.texts('header [aria-current]'), record.texts('h1')]).toEqual([
      '/products/2',
      ['Products'],
      ['Beaker'],
    ]);
  });

  it('show a reference by its title, which links, sorts, searches and filters', async () => {
    const visitor = reader();
    const list = await visitor.open('/invoices');
    expect(column(list, 2)).toEqual(['Zoë Lab', 'Acme', 'Zoë Lab']);
    expect((await list.follow('Acme', 'tbody')).path).toBe('/customers/2');
    expect(column(await list.follow('Customer', 'thead'), 1)).toEqual(['2', '1', '3']);
    expect(column(await visitor.open('/invoices?q=ZOE'), 1)).toEqual(['1', '3']);
    expect(column(await visitor.open('/invoices?customer_id-title=Acme'), 1)).toEqual(['2']);
    const rows = parse((await visitor.open('/invoices?export=csv')).markup, { bom: true });
    expect(rows.slice(0, 2)).toEqual([
      ['Id', 'Customer', 'Day', 'Note'],
      ['1', 'Zoë Lab', '2024-02-29', 'First'],
    ]);
  });

  it('ask the same number of statements for 3 rows as for 23', async () => {
    const visitor = reader();
    const count = async () => {
      // The first request after a write asks about the tables again.
      await visitor.open('/invoices');
      const before = shop.statements.length;
      await visitor.open('/invoices');
      return shop.statements.length - before;
    };
    const few = await count();
    await shop.run(
      `insert into invoices values ${Array.from({ length: 20 }, (_, at) => `(${at + 10}, ${(at % 3) + 1}, '2024-01-01', null)`)}`,
    );
    expect([few > 0, await count()]).toEqual([true, few]);
  });

  it('list what refers to a record, with a link to it all and a New that is filled in', async () => {
    const record = await shop.visitor().open('/customers/1');
    expect(record.texts('section tbody td:first-child')).toEqual(['1', '3']);
    const list = await record.follow('See all');
    expect([list.texts('tbody a[href^=invoices]'), list.texts('.lz-summary')[0]]).toEqual([
      ['1', '3'],
      expect.stringContaining('Zoë Lab'),
    ]);
    expect((await record.follow('New invoice')).value('customer_id')).toBe('1');
  });

  it('restore the list on the way back, through an edit too', async () => {
    const query = '?sort=-name&size=1&page=2&region=north';
    const record = await (await shop.visitor().open(`/customers${query}`)).follow('Brandt');
    const saved = await (await record.follow('Edit')).press('Save', { credit: '31' });
    expect((await saved.follow('Customers', '.lz-breadcrumbs')).path).toBe(`/customers${query}`);
  });

  it('say once what was done', async () => {
    const visitor = shop.visitor();
    const saved = await (
      await visitor.open('/products/-/new')
    ).press('Save', { title: 'Tongs <b>', price: '7' });
    expect(saved.texts('.lz-notice')).toEqual(['Success: “Tongs <b>” was added.']);
    expect((await visitor.open(saved.path)).texts('.lz-notice')).toEqual([]);
  });

  it('answer a wrong address with 404, and a wrong method with 405', async () => {
    const visitor = shop.visitor();
    const paths = [
      '/nothing',
      '/products/9',
      '/products/x',
      '/products/1.5',
      '/products/99999999999999999999',
      '/products/1/x',
      '/products/-',
      '/products/-/x',
      '/products/%E0',
      '/products/1,2',
      '/constructor',
      '/products/1/files/title',
    ];
    for (const path of paths) expect([path, (await visitor.open(path)).status]).toEqual([path, 404]);
    expect((await visitor.open('/products/1', { method: 'DELETE' })).status).toBe(405);
    expect((await visitor.open('/products/?q=flask')).path).toBe('/products?q=flask');
  });
});

describe('a gateway', () => {
  const shop = shopOn(engines[0]);

  it('is valid HTML and keeps the context under any path, in the visitor’s language', async () => {
    const visitor = visitorOf(routes({ '/back office/*': shop.site({ locale: 'de' }) }));
    const paths = [
      '',
      '/',
      '/invoices',
      '/invoices/1',
      '/invoices/1/edit',
      '/invoices/1/delete',
      '/customers/1/delete',
      '/invoices/-/new',
      '/invoices/-/import',
      '/products/3',
      '/x',
    ];
    for (const path of paths) {
      const { markup, url, document } = await visitor.open(`/back%20office${path}?cx_study=7`);
      expect([path, await htmlErrors(markup), lostContext(markup, { context: { study: 7 }, url })]).toEqual([
        path,
        [],
        [],
      ]);
      const targets = [...document.querySelectorAll('[href]')].map(
        (each) => new URL(each.getAttribute('href'), url).pathname,
      );
      expect(targets.filter((target) => !target.startsWith('/back%20office'))).toEqual([]);
    }
    expect((await visitor.open('/back%20office/products/1')).texts('.lz-heading a').slice(0, 2)).toEqual([
      'Bearbeiten',
      'Löschen',
    ]);
  });

  it('lets a page be wrapped or replaced, and has room for pages of one’s own', async () => {
    const visitor = shop.visitor(
      {
        navigation: [{ label: 'About', url: '/about' }],
        pages: {
          '/about': ({ page }) => page({ title: 'About us' }),
          '/': ({ next }) => next({ below: 'Welcome' }),
        },
      },
      {
        products: {
          pages: {
            record: ({ row, next }) =>
              next({ sidebar: html`<i>${row.price * 2}</i>` }, { details: { omit: ['price'] } }),
            list: ({ page }) => page({ title: 'Closed' }),
          },
        },
      },
    );
    const record = await visitor.open('/products/1');
    expect([record.texts('.lz-sidebar'), record.texts('dt')]).toEqual([['9'], ['Id', 'Title']]);
    expect((await visitor.open('/products')).texts('h1')).toEqual(['Closed']);
    const index = await visitor.open('/');
    expect(index.text).toMatch(/Customers.*Welcome/);
    expect((await index.follow('About')).texts('h1, header [aria-current]')).toEqual(['About', 'About us']);
  });

  it('takes the options of a table, a form and details', async () => {
    const invoices = {
      list: { columns: ['day', { key: 'customer_id', label: 'Buyer' }], sort: ['customer_id', '-day'] },
      form: { fields: { note: { control: 'textarea', label: 'Remarks' } } },
      details: { omit: ['id'] },
    };
    const visitor = shop.visitor({}, { invoices });
    const list = await visitor.open('/invoices');
    expect(list.texts('tbody a')).toEqual([
      'Mar 1, 2024',
      'Acme',
      'Mar 2, 2024',
      'Zoë Lab',
      'Feb 29, 2024',
      'Zoë Lab',
    ]);
    const record = await list.follow('Feb 29, 2024');
    expect(record.texts('dt')).toEqual(['Customer', 'Day', 'Remarks']);
    expect((await record.follow('Edit')).texts('textarea')).toEqual(['First']);
  });

  it.each([
    [{ references: { customer_id: 'clients' } }, /"clients".*customers, products/],
    [{ references: { client: 'customers' } }, /no option "client"/],
    [{ owns: ['products'] }, /exactly one reference/],
    [{ title: 'nme' }, /"nme".*id, customer_id/],
    [{ hidden: ['id'] }, /cannot be hidden/],
    [{ list: { columns: ['dya'] } }, /"dya"/],
    [{ form: { fields: { dya: {} } } }, /"dya"/],
    [{ details: { omit: ['dya'] } }, /"dya"/],
    [{ actions: { close: { label: 'Close' } } }, /either set or run/],
  ])('fails at start-up for %j', (invoices, message) => {
    expect(() => shop.site({}, { invoices })).toThrow(message);
  });

  it('names a table or a column that the database lacks', async () => {
    const errors = [];
    const page = await shop
      .visitor({ onError: (error) => errors.push(error.message) }, { products: { table: 'produce' } })
      .open('/products');
    expect([page.status, errors[0]]).toEqual([500, expect.stringMatching(/no table "produce".*customers/)]);
  });
});
