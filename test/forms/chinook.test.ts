import { expect, test } from 'vitest';
import * as z from 'zod';
import { loadChinook } from '../database/support/chinook.js';
import { engines } from '../database/support/engines.js';
import { hasData } from '../support/data.js';
import { formOf, untouched } from './support.js';

test.skipIf(!hasData)(
  'each of Chinook’s invoices comes back exactly, with its lines',
  async () => {
    const { db, close } = await loadChinook(engines[0]);
    const invoices = await db.selectFrom('Invoice').selectAll().execute();
    const lines = await db.selectFrom('InvoiceLine').selectAll().execute();
    await close();
    const place = z.string().max(70).nullable();
    const numbers = (...names) => Object.fromEntries(names.map((name) => [name, z.number()]));
    const form = formOf({
      ...numbers('InvoiceId', 'CustomerId', 'Total'),
      InvoiceDate: z.iso.datetime({ local: true }),
      ...Object.fromEntries(
        ['Address', 'City', 'State', 'Country', 'PostalCode'].map((part) => [`Billing${part}`, place]),
      ),
      lines: z.array(z.object(numbers('InvoiceLineId', 'InvoiceId', 'TrackId', 'UnitPrice', 'Quantity'))),
    });
    expect(invoices).toHaveLength(412);
    for (const invoice of invoices) {
      const values = { ...invoice, lines: lines.filter(({ InvoiceId }) => InvoiceId === invoice.InvoiceId) };
      expect((await form.parse(untouched(form.view({ values })))).data).toEqual(values);
    }
  },
  120_000,
);
