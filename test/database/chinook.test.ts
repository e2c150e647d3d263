import fc from 'fast-check';
import { defineTable } from 'lozenge';
import { kyselySource } from 'lozenge/kysely';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import * as z from 'zod';
import { hasData } from '../support/data.js';
import { check } from '../support/property.js';
import { download, visit } from '../tables/support/page.js';
import { loadChinook } from './support/chinook.js';
import { inZones, seen } from './support/sources.js';
import { engines } from './support/engines.js';

const invoice = z.object({
  InvoiceId: z.int(),
  InvoiceDate: z.iso.date(),
  BillingCity: z.string(),
  Total: z.number(),
});
const invoices = defineTable(invoice, {
  key: 'InvoiceId',
  columns: ['InvoiceId', 'InvoiceDate', 'BillingCity', { key: 'Total', total: 'sum' }],
});

const track = z.object({
  TrackId: z.int(),
  Name: z.string(),
  Title: z.string(),
  Composer: z.string().nullable(),
  Milliseconds: z.int(),
  UnitPrice: z.number(),
});
const tracks = defineTable(track, {
  key: 'TrackId',
  columns: [
    'TrackId',
    'Name',
    { key: 'Title', filter: 'choices' },
    'Composer',
    { key: 'Milliseconds', total: 'mean' },
    { key: 'UnitPrice', filter: 'choices', total: 'sum' },
  ],
});

describe.runIf(hasData).each(inZones(engines))('Chinook on $name, in $zone', (engine) => {
  let close, invoiceRows, trackQuery;
  beforeAll(async () => {
    vi.stubEnv('TZ', engine.zone);
    const { db, ...chinook } = await loadChinook(engine);
    close = chinook.close;
    const own = (name) =>
      engine.dialect === 'postgres' ? name.replace(/\B[A-Z]/g, '_$&').toLowerCase() : name;
    const columnsOf = ({ shape }) => Object.keys(shape).map((name) => `${own(name)} as ${name}`);
    invoiceRows = kyselySource(db.selectFrom(own('Invoice')).select(columnsOf(invoice)));
    trackQuery = db
      .selectFrom(own('Track'))
      .innerJoin(own('Album'), own('Album.AlbumId'), own('Track.AlbumId'))
      .select(columnsOf(track));
  });
  afterAll(() => close());

  it('shows and totals the invoices', async () => {
    const { rows, summary, totals } = await visit(invoices, invoiceRows);
    expect([rows[0], totals]).toEqual([['1', 'Jan 1, 2021', 'Stuttgart', '1.98'], ['Total 2,328.60']]);
    expect(summary).toMatch(/^412 rows/);
  });

  it.each([
    ['q=412', ['412']],
    ['InvoiceDate.max=2021-01-02', ['1', '2']],
    ['InvoiceDate=2021-02-01', ['7', '8']],
    ['q=sao+jose&Total=1.98', ['316']],
  ])('finds the invoices with %s', async (query, ids) => {
    expect((await visit(invoices, invoiceRows, `?${query}`)).rows.map(([id]) => id)).toEqual(ids);
  });

  it('downloads every track', async () => {
    const [, ...rows] = await download(tracks, kyselySource(trackQuery), '?sort=Name');
    expect(new Set(rows.map(([id]) => id)).size).toBe(3503);
  });

  it('gives for the tracks what an array gives', async () => {
    const array = await trackQuery.orderBy('TrackId').execute();
    const row = fc.constantFrom(...array);
    const part = fc.oneof(
      fc.constantFrom('Milliseconds', '-UnitPrice,Milliseconds', '-TrackId').map((keys) => ['sort', keys]),
      row.map(({ Name }) => ['q', Name.slice(1, 7)]),
      fc.constantFrom('coracao', 'VOCÊ', '"the  wall"', "don't", '\\', '100%').map((word) => ['q', word]),
      row.map(({ Title }) => ['Title', Title]),
      row.map(({ Milliseconds }) => ['Milliseconds.min', Milliseconds]),
      fc.constantFrom(['UnitPrice', '1.99'], ['Composer.blank', '1'], ['page', '3']),
    );
    const property = fc.asyncProperty(fc.array(part, { minLength: 1, maxLength: 2 }), async (pairs) => {
      const url = `?${new URLSearchParams(pairs)}`;
      const [stored, plain] = await Promise.all(
        [kyselySource(trackQuery), array].map(async (source) => seen(await visit(tracks, source, url))),
      );
      expect(stored).toEqual(plain);
    });
    await check(property, 20);
  });
});
