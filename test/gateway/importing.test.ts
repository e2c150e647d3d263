import { parse } from 'csv-parse/sync';
import { describe, expect, it } from 'vitest';
import { engines } from '../database/support/engines.js';
import { htmlErrors } from '../support/audit.js';
import { all, texts } from '../support/dom.js';
import { shopOn } from './support/shop.js';
import { visitorOf } from './support/visitor.js';

const cellsUnder = (page, heading, cells) =>
  texts(
    all(page.document, 'section').find((each) => texts(each, 'h2')[0] === heading),
    cells,
  );

describe.each(engines)('the import page on $name', (engine) => {
  const shop = shopOn(engine);
  const upload = async (name, content, visitor = shop.visitor()) =>
    (await visitor.open(`/${name}/-/import`)).press('Continue', { file: new File([content], 'rows.csv') });
  const previewOf = async (name, content, visitor?) =>
    (await upload(name, content, visitor)).press('Continue');
  const counts = (page) =>
    page
      .texts('main > p')[0]
      .match(/\d[\d,]*/g)
      .join(' ');

  it('offers an empty file, whose headings it then knows', async () => {
    const { markup } = await (await shop.visitor().open('/customers/-/import')).follow('CSV');
    expect(parse(markup, { bom: true })).toEqual([['Id', 'Name', 'Email', 'Region', 'Credit']]);
    await (await previewOf('customers', `${markup},Newton,,,\r\n`)).press('^Import');
    expect(await shop.rows(`select email, region, credit from customers where name = 'Newton'`)).toEqual([
      [null, 'north', 0],
    ]);
  });

  it('lets the matching be corrected, previews, and is confirmed by another process', async () => {
    const matching = await upload(
      'products',
      'Nr;Artikel;Price;Colour\n1;Flask;4,50;red\n2;Beaker;1.234,50;\n;Tongs;7;\n;;3;\n2;Twice;1;',
    );
    expect([0, 1, 2, 3].map((column) => matching.value(`lz-column-${column}`, 'Continue'))).toEqual([
      '',
      '',
      'price',
      '',
    ]);
    expect((await matching.press('Continue', { 'lz-column-0': 'price' })).status).toBe(422);
    const preview = await matching.press('Continue', { 'lz-column-0': 'id', 'lz-column-1': 'title' });
    expect([counts(preview), await htmlErrors(matching.markup), await htmlErrors(preview.markup)]).toEqual([
      '1 1 1 2',
      [],
      [],
    ]);
    expect(cellsUnder(preview, '1 row to change', 'td')).toEqual(['3', 'Beaker', 'Price', '3.25', '1234.5']);
    expect(parse((await preview.press('Download')).markup, { bom: true })).toEqual([
      ['Nr', 'Artikel', 'Price', 'Colour', 'Row in file', 'Why it was refused'],
      ['', '', '3', '', '5', 'Title cannot be blank'],
      ['2', 'Twice', '1', '', '6', 'Row 3 has the same key'],
    ]);
    expect(await shop.rows('select count(*) from products')).toEqual([[3]]);

    const { url, body } = preview.entries('^Import 2 rows');
    const list = await visitorOf(shop.site()).open(url, { method: 'POST', body });
    expect([list.path, list.texts('.lz-notice')[0]]).toEqual([
      '/products',
      expect.stringContaining('Added: 1. Changed: 1. Refused: 2'),
    ]);
    expect(
      (await shop.rows('select title, price from products order by id')).map(
        ([title, price]) => `${title} ${Number(price)}`,
      ),
    ).toEqual(['Flask 4.5', 'Beaker 1234.5', 'Pipette 12', 'Tongs 7']);
  });

  it('takes a reference by its title or its key, and guesses at neither', async () => {
    await shop.run(`insert into customers (id, name) values (7, 'Brandt'), (8, '2')`);
    const preview = await previewOf(
      'invoices',
      'Customer,Day\nacme,2024-05-01\n1,2024-05-02\nBrandt,2024-05-03\n2,2024-05-04\nNobody,2024-05-05',
    );
    expect(cellsUnder(preview, '3 rows refused', 'td:last-child')).toEqual([
      expect.stringMatching(/“Brandt” could be more/),
      expect.stringMatching(/“2” could be more/),
      'Customer: there is no “Nobody”',
    ]);
    await preview.press('^Import');
    await (await previewOf('invoices', 'customer_id,day\n2,2024-05-06')).press('^Import');
    expect(await shop.rows(`select customer_id from invoices where day > '2024-04-01' order by day`)).toEqual(
      [[2], [1], [2]],
    );
  });

  it.each(['csv', 'xlsx'])('finds nothing to change in a list’s own %s download', async (format) => {
    await shop.run(
      `update invoices set note = ' =1+1 ' where id = 2;\nupdate invoices set note = '' where id = 3;\nupdate customers set name = 'Acme'`,
    );
    const response = await shop.site()(new Request(`http://lab.test/invoices?export=${format}`));
    expect(counts(await previewOf('invoices', await response.arrayBuffer()))).toBe('0 0 3 0');
  });

  it('writes nothing if the database refuses a row, and then offers the rest', async () => {
    const refused = await (
      await previewOf('customers', 'Name,Email\nA,a@lab.example\nB,zoe@lab.example\nC,\nD,a@lab.example')
    ).press('^Import');
    expect([refused.status, counts(refused), await shop.rows('select count(*) from customers')]).toEqual([
      422,
      '2 0 0 2',
      [[3]],
    ]);
    expect(cellsUnder(refused, '2 rows refused', 'td')).toEqual(
      ['3', '5'].flatMap((row) => [row, 'Another customer already has this email']),
    );
    await refused.press('^Import 2 rows');
    expect(await shop.rows('select name from customers where id > 3 order by name')).toEqual([['A'], ['C']]);
  });

  it('asks again if the records have changed since the preview', async () => {
    const preview = await previewOf('products', 'Id,Title,Price\n50,Tongs,1');
    await shop.run(`insert into products values (50, 'Theirs', 2)`);
    expect([
      (await preview.press('^Import')).status,
      await shop.rows('select title from products where id = 50'),
    ]).toEqual([409, [['Theirs']]]);
  });

  it('keeps to can, where and hidden fields, and tells onChange', async () => {
    const changes = [];
    const visitor = shop.visitor(
      {
        can: ({ action, row }) => action !== 'update' || row?.id !== 3,
        onChange: ({ action, after }) => changes.push([action, after.name, after.region, after.secret]),
      },
      { customers: { where: () => ({ region: 'north' }) } },
    );
    const matching = await upload(
      'customers',
      'Id,Name,Secret\n1,Zoë,x\n2,Taken,x\n3,Locked,x\n,Fresh,x',
      visitor,
    );
    const second = await (await matching.press('Continue', { 'lz-column-2': 'secret' })).press('^Import');
    expect([second.markup.includes('Acme'), counts(second)]).toEqual([false, '1 1 0 2']);
    await second.press('^Import');
    expect(changes).toEqual([
      ['update', 'Zoë', 'north', 'code-one'],
      ['create', 'Fresh', 'north', null],
    ]);
    expect(await shop.rows('select name from customers where id in (2, 3) order by id')).toEqual([
      ['Acme'],
      ['Brandt'],
    ]);
  });

  it('adds and changes 1,200 rows in a few statements, and leaves the numbering sound', async () => {
    for (const price of [1, 2]) {
      const rows = Array.from({ length: 1200 }, (_, at) => `${at + 90},Part ${at},${at + price}`);
      const preview = await previewOf('products', ['Id,Title,Price', ...rows].join('\n'));
      const before = shop.statements.length;
      await preview.press('^Import 1,200 rows');
      expect([preview.texts('tbody tr').length, shop.statements.length - before < 60]).toEqual([10, true]);
    }
    expect(await shop.rows('select count(*) from products where price = id - 88')).toEqual([[1200]]);
    expect((await shop.visitor().post('/products/-/new', { title: 'Next', price: '1' })).texts('h1')).toEqual(
      ['Next'],
    );
  });

  it('has a message for no file, a wrong one, a large one and a damaged hidden field', async () => {
    const visitor = shop.visitor({ importLimits: { rows: 2 } });
    const pages = [
      await visitor.post('/products/-/import'),
      await upload('products', new Uint8Array([0x50, 0x4b, 3, 4, 0]), visitor),
      await upload('products', 'Title\na\nb\nc', visitor),
      await visitor.post('/products/-/import', { 'lz-file': 'broken', 'lz-step': 'confirm' }),
    ];
    expect(pages.map(({ status, errors }) => [status, Object.keys(errors)])).toEqual(
      Array(4).fill([422, ['file']]),
    );
  });
});
