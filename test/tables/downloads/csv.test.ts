import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { defineTable } from 'lozenge';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { awkwardText, check } from '../../support/property.js';
import { download, visit } from '../support/page.js';
import { numbered, part, parts, upTo } from '../support/parts.js';

const note = z.object({ text: z.string(), n: z.number() });
const notes = defineTable(note);
const bytesOf = async (response) => Buffer.from(await response.arrayBuffer()).toString();

describe('the download', () => {
  it('follows RFC 4180, in UTF-8 with a byte-order mark', async () => {
    const response = notes.csv([{ text: 'Zoë, "the"\nfirst', n: -1234.5 }], '/');
    expect(response.headers.get('content-type')).toBe('text/csv; charset=utf-8');
    expect(await bytesOf(response)).toBe('\uFEFFText,N\r\n"Zoë, ""the""\nfirst",-1234.5\r\n');
  });

  it('can leave the mark out, and has headings even with no rows', async () => {
    expect(await bytesOf(defineTable(note, { csv: { bom: false } }).csv([], '/'))).toBe('Text,N\r\n');
  });

  it.each([
    '=1+1',
    '+1',
    '-1+1',
    '@SUM(A1)',
    '  =1+1',
    '\t1',
    '\r1',
    '\n=1',
    '＝1+1',
    '\u3000＋1',
    '\u200b=1',
  ])('keeps %j as text, in a cell or a heading', async (text) => {
    const table = defineTable(note, { columns: [{ key: 'text', label: text }] });
    expect((await download(table, [{ text, n: 0 }])).flat()).toEqual([`'${text}`, `'${text}`]);
  });

  it('quotes a semicolon, which some spreadsheets take for the separator', async () => {
    expect(await notes.csv([{ text: 'a;=1+1', n: 0 }], '/').text()).toContain('"a;=1+1"');
  });

  it('keeps a row whose only cell is blank', async () => {
    const text = await defineTable(note, { columns: ['text'] })
      .csv([{ text: '', n: 0 }], '/')
      .text();
    expect(parse(text, { skip_empty_lines: true })).toEqual([['Text'], ['']]);
  });

  it('gives back any text', async () => {
    const property = fc.asyncProperty(awkwardText, async (typed) => {
      // csv-parse takes a NUL after a quote for the end of the file.
      const text = `x${typed.toWellFormed().replaceAll('\0', '')}`;
      expect((await download(notes, [{ text, n: 1 }]))[1]).toEqual([text, '1']);
    });
    await check(property, 100);
  });

  it.each([
    [{}, 'attachment; filename="table.csv"'],
    [{ caption: 'Parts' }, 'attachment; filename="Parts.csv"'],
    [{ caption: 'a\u202eb' }, 'attachment; filename="a_b.csv"'],
    [
      { csv: { filename: 'é"\r\n/.csv' } },
      `attachment; filename="_____.csv"; filename*=UTF-8''%C3%A9%22___.csv`,
    ],
  ])('is named safely for %j', (options, header) => {
    expect(defineTable(note, options).csv([], '/').headers.get('content-disposition')).toBe(header);
  });

  it('has a link that only its own table answers', async () => {
    const [a, b] = ['a', 'b'].map((prefix) => defineTable(part, { prefix }));
    const url = (await visit(a, parts, '?a.metal=brass&a.size=1&a.page=2')).href('Download CSV');
    expect(url).toBe('?a.metal=brass&a.export=csv');
    expect([a.wantsCsv(url), b.wantsCsv(url), a.wantsCsv('/')]).toEqual([true, false, false]);
  });

  it('has a column for the groups’ headings', async () => {
    const table = defineTable(part, { columns: ['id'], groupBy: 'metal' });
    expect((await download(table, parts)).slice(0, 2).flat()).toEqual(['Metal', 'Id', 'brass', '2']);
  });

  it('can be turned off', async () => {
    const table = defineTable(part, { csv: false });
    expect((await visit(table, parts)).page.querySelector('[href*=export]')).toBeNull();
    expect(table.wantsCsv('?export=csv')).toBe(false);
  });

  it('reads only as fast as it is read, and stops when the reader leaves', async () => {
    let [asked, isClosed] = [0, false];
    function* batches() {
      try {
        for (;;) yield [{ n: ++asked }];
      } finally {
        isClosed = true;
      }
    }
    const reader = defineTable(numbered)
      .csv({ rows: () => [], batches }, '/')
      .body.getReader();
    await reader.read();
    await reader.read();
    await reader.cancel();
    expect([asked, isClosed]).toEqual([2, true]);
  });

  it('fails, rather than ends, if the source does', async () => {
    const rows = (_, { offset }) => (offset === 0 ? upTo(5) : Promise.reject(new Error('Gone')));
    await expect(defineTable(numbered).csv({ rows }, '/').text()).rejects.toThrow('Gone');
  });
});
