import { defineTable, html } from 'lozenge';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { texts } from '../../support/dom.js';
import { download, visit } from '../support/page.js';

const book = z.object({ title: z.string(), subject: z.enum(['bio', 'phy']), year: z.int() });
const rows = [
  { title: 'Micrographia', subject: 'bio', year: 1665 },
  { title: 'Opticks', subject: 'phy', year: 1704 },
];

describe('a column with choices', () => {
  const books = defineTable(book, { columns: ['title', { key: 'subject', choices: { bio: 'Biology' } }] });

  it('shows their labels in cells, the filter and the summary', async () => {
    expect((await visit(books, rows)).column('Subject')).toEqual(['Biology', 'phy']);
    const filtered = await visit(books, rows, '/?subject=bio');
    expect(filtered.facet('Subject')).toEqual(['Biology 1', 'phy 1']);
    expect(filtered.summary).toContain('Subject is Biology');
  });

  it('exports the values', async () => {
    expect((await download(books, rows))[1]).toEqual(['Micrographia', 'bio']);
  });

  it('refuses markup as a label', () => {
    const choices = [{ value: 'bio', label: html`<b>Biology</b>` }];
    expect(() => defineTable(book, { columns: [{ key: 'subject', choices }] })).toThrow(/Use text, or cell/);
  });
});

describe('a table with search and filter off', () => {
  it('has no form, and takes neither from a URL', async () => {
    const { page, rows: shown } = await visit(
      defineTable(book, { search: false, filter: false }),
      rows,
      '/?q=x&subject=bio',
    );
    expect([texts(page, 'form'), shown.length]).toEqual([[], 2]);
  });

  it('keeps the filter that a column asks for', async () => {
    const books = defineTable(book, {
      filter: false,
      columns: ['year', { key: 'subject', filter: 'choices' }],
    });
    expect(texts((await visit(books, rows)).page, 'legend')).toEqual(['Subject']);
  });
});
