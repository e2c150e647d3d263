// What every source must answer alike: order, filters, search, counts and totals.
import { defineTable } from 'lozenge';
import { expect, it } from 'vitest';
import * as z from 'zod';
import { definitionOf } from '../../src/tables/define-table.js';
import { openSource } from '../../src/tables/sources/open-source.js';
import { all, texts } from '../support/dom.js';
import { download, submission, visit } from '../tables/support/page.js';
import { numbered, part } from '../tables/support/parts.js';
import { names, onEverySource, table } from './support/contract.js';

onEverySource(({ sourceOf, sample, named, ids }) => {
  it('shows each value by its type', async () => {
    const { rows } = await visit(table, sample(), '?id.max=2');
    expect(rows).toEqual([
      ['1', 'Zoe', 'tin', '5', 'Yes', 'Feb 29, 2024'],
      ['2', 'Émile', 'brass', '', 'No', 'Dec 31, 2023'],
    ]);
  });

  it('puts blanks last both ways', async () => {
    expect(await ids('?sort=mass')).toBe('73451862');
    expect(await ids('?sort=-mass')).toBe('61854372');
    expect(await ids('?sort=-made')).toBe('51846273');
    expect(await ids('?sort=-name')).toBe('13245867');
  });

  it('sorts text past case and accents, with numbers as numbers', async () => {
    const sorted = ['9 b', '10 a', 'Åre 2', 'are 11', 'Box 2', 'Box 10', 'Émile', 'Fay', 'Łódź', 'Mo', 'Øst'];
    sorted.push('v1.2.9', 'v1.2.10', 'v1.10.0', 'Zoe', 'арка', 'Борт');
    const view = await visit(names, await named(sorted.toReversed()), '?sort=name');
    expect(view.column('Name')).toEqual(sorted);
  });

  it('sorts text that looks like dates as it does any other', async () => {
    const sorted = [
      '2024-1-9',
      '2024-01-10',
      '2024-01-10 9:00',
      '2024-01-10 10:00:05',
      '2024-01-10 10:00:05.9',
      '2024-01-10 10:00:05.10Z',
      '2024-01-10 10:00:06+02',
      '2024-01-10T08:00:00',
      '2024-01-100',
      '2024-02-01 b',
    ];
    const view = await visit(names, await named(sorted.toReversed()), '?sort=name');
    expect(view.column('Name')).toEqual(sorted);
  });

  it('sorts by several columns', async () => {
    expect(await ids('?sort=metal,-mass')).toBe('72461835');
  });

  it.each(['', 'mass', '-mass', 'stocked'])('shows each row once across the pages, by "%s"', async (sort) => {
    const pages = await Promise.all([1, 2, 3].map((page) => ids(`?sort=${sort}&size=3&page=${page}`)));
    expect(pages.join('')).toBe(await ids(`?sort=${sort}`));
  });

  it.each([
    ['q=EMILE', '2'],
    ['q=zoë', '1'],
    ['q=steel+box', '4'],
    ['q="box+2"', '5'],
    ['q=“box+2”', '5'],
    ['stocked=FALSE&metal=brass+', '27'],
    ['q=«box+2»', '5'],
    ['q=«+box++2+»', '5'],
    ['q="steel+box', '4'],
    ['q=bo%E2%80%8Bx', '45'],
    ['q=3', '3'],
    ['q=4+box', '4'],
    ['name.has=o&q=tin', '18'],
    ['mass.min=0&mass.below=5', '345'],
    ['q=%25', '8'],
    ['q=_', '8'],
    ['q=*', ''],
    ['q=.', ''],
    ['q=[a-z]', ''],
    ['metal=brass&metal=steel', '247'],
    ['metal=steel&metal.blank=1', '45'],
    ['name.blank=1', '67'],
    ['name=Fay', '3'],
    ['stocked=false', '257'],
    ['mass=5', '18'],
    ['mass.min=0&mass.max=0.2', '345'],
    ['id.min=6.5&id.max=1e30', '78'],
    ['made.min=2024-01-01&made.max=2024-02-29', '1468'],
    ['made=2024-01-01', '46'],
  ])('filters by %s', async (query, expected) => {
    expect(await ids(`?${query}`)).toBe(expected);
  });

  it.each([
    ['lodz', 'Łódź'],
    ['STRASSE', 'Straße'],
    ['straße', 'STRASSE'],
    ['stras', 'Straße'],
    ['oeuvre', 'Œuvre'],
    ["o'brien", 'O’Brien'],
    ['o’brien', "O'Brien"],
    ['1852-1911', '1852–1911'],
    ['ΟΔΟΣ', 'οδός'],
    ['москва', 'МОСКВА'],
    ['한국', '한국어'],
    ['ガス', 'ガス管'],
    ['йод', 'ЙОД'],
    ['rene+c', 'Rene\u0301 Char'],
    ['bolt', 'bo\u200blt'],
    ['"brass bolt"', 'Brass\u00a0bolt'],
    ['"brass  bolt"', 'brass \n bolt'],
    ['5"', 'a 5” nail'],
    ['a\\b!', 'É a\\b!'],
    ['[é]^-', '[E]^–'],
  ])('finds %s in %s', async (typed, name) => {
    expect((await visit(names, await named([name, 'other']), `?q=${typed}`)).rows).toEqual([[name]]);
  });

  it('counts each choice with every filter but its own', async () => {
    const { facet, summary } = await visit(table, sample(), '?metal=tin&stocked=false');
    expect(facet('Metal')).toEqual(['tin 0', 'brass 2', 'steel 0', '(blank) 1']);
    expect(facet('Stocked')).toEqual(['Yes 4', 'No 0']);
    expect(summary).toMatch(/^No rows/);
  });

  it.each([
    ['sum', 'Total 1,207.3'],
    ['mean', 'Mean 172.47'],
    ['min', 'Lowest -3'],
    ['max', 'Highest 1,200'],
  ])('gives the %s of every page', async (total, expected) => {
    const totalled = defineTable(part, { columns: ['id', { key: 'mass', total }], pageSize: 2 });
    expect((await visit(totalled, sample())).totals).toEqual([expected]);
  });

  it.each(['float8', 'numeric'])('adds up a %s without noise', async (type) => {
    const rows = [10.1, 20.2, -30.3].map((n) => ({ n }));
    const from = await sourceOf({ n: type }, rows);
    const totals = ['sum', 'mean'].map((each) => ({
      field: definitionOf(defineTable(numbered)).fields[0],
      type: each,
    }));
    expect(await openSource(from).summarize({ filters: [], totals })).toMatchObject([{ totals: [0, 0] }]);
  });

  it('counts the rows that pass each of several tests', async () => {
    const [id, , , mass] = definitionOf(table).fields;
    const tests = [0, 5, 10].map((min) => ({
      type: 'range',
      field: mass,
      min,
      max: min + 4.999,
      below: min + 5,
    }));
    expect(await openSource(sample()).countEach([{ type: 'range', field: id, max: 7 }], tests)).toEqual([
      3, 1, 0,
    ]);
  });

  it('compares times as times', async () => {
    const timed = defineTable(z.object({ id: z.int(), at: z.iso.time() }));
    const rows = await sourceOf(
      { id: 'integer', at: 'time' },
      ['06:30:00', '05:00', '06:30'].map((at, id) => ({ id, at })),
    );
    const found = async (url) => (await visit(timed, rows, url)).column('Id').join('');
    expect(await Promise.all(['?at=06:30', '?at.max=06:29', '?at.min=05:00&sort=-at'].map(found))).toEqual([
      '02',
      '1',
      '021',
    ]);
  });

  it('takes a range as the days that the cells show', async () => {
    const zoned = defineTable(z.object({ id: z.int(), at: z.date() }), {
      columns: ['id', { key: 'at', format: { timeZone: 'America/Denver' } }],
    });
    const moments = ['05T06:59:59', '05T07:00:00', '06T06:59:59', '06T07:00:00'];
    const rows = await sourceOf(
      { id: 'integer', at: 'timestamptz' },
      moments.map((at, id) => ({ id, at: new Date(`2024-03-${at}Z`) })),
    );
    expect((await visit(zoned, rows, '?at.min=2024-03-05&at.max=2024-03-05')).column('Id')).toEqual([
      '1',
      '2',
    ]);
  });

  it('narrows a column’s own choices by what it contains', async () => {
    const albums = defineTable(z.object({ name: z.string() }), {
      columns: [{ key: 'name', filter: 'choices' }],
    });
    const rows = await named(Array.from({ length: 347 }, (_, index) => `Album ${index}`));
    expect((await visit(albums, rows)).facet('Name')).not.toContain('Album 346 1');
    expect((await visit(albums, rows, '?name.has=346')).facet('Name')).toContain('Album 346 1');
  });

  it('tells choices apart by case, accents and spaces', async () => {
    const chosen = defineTable(z.object({ name: z.string() }), {
      columns: [{ key: 'name', filter: 'choices' }],
      pageSize: 1,
    });
    const values = ['a', 'A', 'á', 'a ', ' a', 'a\nb', '1', '01', '🙂', '🙁'];
    const rows = await named(values.flatMap((value, place) => Array(place + 1).fill(value)));
    const form = (await visit(chosen, rows)).page.querySelector('form');
    const counts = [];
    for (const box of all(form, 'fieldset [type=checkbox]')) {
      const { data } = await chosen.rows(rows, `?${submission(form, [box])}`);
      expect(box.closest('label').textContent.trim()).toMatch(new RegExp(`\\s${data.count}$`));
      counts.push(data.count);
    }
    expect(counts.sort((a, b) => a - b)).toEqual(values.map((_, place) => place + 1));
  });

  it('searches and sorts long texts', async () => {
    const start = 'Déjà vu 12, '.repeat(4000);
    const rows = await named([`b ${start}brass  bolt`, `a ${start}brass nut`]);
    const firsts = async (url) => (await visit(names, rows, url)).rows.map(([name]) => name[0]).join('');
    expect(
      await Promise.all(['?q=bolt', '?q="brass+bolt"', '?q=déjà+zinc', '?sort=name'].map(firsts)),
    ).toEqual(['b', 'b', '', 'ab']);
  });

  it('gives a group that is split over pages its whole subtotal', async () => {
    const grouped = defineTable(part, { columns: ['id', { key: 'mass', total: 'sum' }], groupBy: 'metal' });
    const { page, column } = await visit(grouped, sample(), '?size=5&page=2');
    expect(column('Id')).toEqual(['6', '8', '5']);
    expect(texts(page, '[scope=rowgroup]')).toEqual(['Metal: tin 2 of 4 rows', 'Metal: (blank) 1 row']);
    expect(texts(page, 'tbody .lz-totals td')).toEqual(['Subtotal 1,210.0', 'Subtotal 0.2']);
  });

  it('groups by a boolean or a date', async () => {
    const headings = async (groupBy) =>
      texts((await visit(defineTable(part, { groupBy }), sample(), '?size=4')).page, '[scope=rowgroup]');
    expect(await headings('stocked')).toEqual(['Stocked: No 3 rows', 'Stocked: Yes 1 of 5 rows']);
    expect(await headings('made')).toContain('Made: Jan 1, 2024 2 rows');
  });

  it('exports every matching row in order, whatever the page', async () => {
    expect(await download(table, sample(), '?metal=brass&sort=mass&size=1&page=2')).toEqual([
      ['Id', 'Name', 'Metal', 'Mass', 'Stocked', 'Made'],
      ['7', '', 'brass', '-3', 'false', '2022-06-15'],
      ['2', 'Émile', 'brass', '', 'false', '2023-12-31'],
    ]);
  });
});
