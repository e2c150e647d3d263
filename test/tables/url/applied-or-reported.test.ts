import fc from 'fast-check';
import { defineTable } from 'lozenge';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { all, attributes, texts } from '../../support/dom.js';
import { awkwardText, check } from '../../support/property.js';
import { download, submission, visit } from '../support/page.js';

const sample = z.object({
  id: z.int(),
  name: z.string().nullable(),
  metal: z.enum(['tin', 'iron']).nullable(),
  tags: z.array(z.string()),
  mass: z.number().nullable(),
  share: z.number().meta({ format: { style: 'percent' } }),
  cost: z.number().meta({ format: { style: 'currency', currency: 'USD' } }),
  day: z.iso.date(),
  time: z.iso.time(),
  at: z.iso.datetime().meta({ format: { timeZone: 'America/Denver' } }),
});
const rows = [
  [1, 'bolt', 'tin', ['a'], 5, 0.07, 1200, '2024-03-04', '06:30:00', '2024-03-05T03:00:00Z'],
  [2, 'nut', 'iron', ['a', 'b'], null, 0.15, 8, '2024-03-05', '04:00:00', '2024-03-06T03:00:00Z'],
  [412, null, null, [], 7, 0.5, 30, '2024-03-06', '06:30', '2024-05-03T12:00:00Z'],
].map((values) => Object.fromEntries(Object.keys(sample.shape).map((key, index) => [key, values[index]])));
const table = defineTable(sample);

describe('a filter', () => {
  it.each([
    ['mass.blank=true', '2'],
    ['metal.is=tin', '1'],
    ['at=2024-05-03', '412'],
    ['at.min=2024-03-05&at.max=2024-03-05', '2'],
    ['time.min=05:00', '1 412'],
    ['time=06:30', '1 412'],
    ['share.min=15%25', '2 412'],
    ['share.min=0.15', '2 412'],
    ['share=7%25', '1'],
    ['cost.min=$1,200.00', '1'],
    ['mass.min=5&mass.below=7', '1'],
    ['name.has=OL', '1'],
    ['q=412', '412'],
    ['q=bolt&q=tin', '1'],
  ])('%s is applied', async (query, ids) => {
    const { column, page } = await visit(table, rows, `?${query}`);
    expect([column('Id').join(' '), texts(page, '.lz-notice')]).toEqual([ids, []]);
    expect(
      (await download(table, rows, `?${query}`))
        .slice(1)
        .map(([id]) => id)
        .join(' '),
    ).toBe(ids);
  });

  it.each([
    ['metal=brass', 'Metal must be one of the choices'],
    ['mass.blank=0', 'To find where Mass is blank, use 1'],
    ['name.min=b', 'Name cannot be filtered in that way'],
    ['mass.min=1&mass.min=6', 'Mass can have only one such filter'],
    ['at=2024-05-03&at=2024-05-04', 'At can have only one such filter'],
    ['sort=-ID', 'The table cannot be sorted by that'],
    ['sort=id,name,metal,mass,cost,day', 'The table can be sorted by 5 columns at most'],
    ['q=a b c d e f g h i j k l m', 'A search can have 12 words at most'],
    ['lz-columns=colour', 'The table has no such column'],
  ])('%s is reported, on the page and by a download', async (query, reason) => {
    const text = `Not applied: “${query.split('&').at(-1)}”. ${reason}`;
    const { page } = await visit(table, rows, `?${query}`);
    expect(texts(page, '.lz-notice')[0]).toContain(text);
    expect(all(page, 'a[type]')).toEqual([]);
    for (const response of [table.csv(rows, `?${query}`), await table.download(rows, `?${query}&export=csv`)])
      expect([response.status, await response.text()]).toEqual([400, expect.stringContaining(text)]);
    expect(await table.rows(rows, `?${query}`)).toEqual({
      success: false,
      errors: { [query.split('=')[0]]: expect.stringContaining(text) },
    });
  });

  it('keeps a search that is too long in its box', async () => {
    const typed = 'x'.repeat(201);
    const { page } = await visit(table, rows, `?q=${typed}`);
    expect(attributes(page, '[type=search]', 'value')).toEqual([typed]);
    expect(texts(page, '.lz-notice')[0]).toContain('200 characters at most');
  });

  it('leaves q to a script that has turned the search off', async () => {
    const { href, page } = await visit(defineTable(sample, { search: false }), rows, '?q=mine');
    expect([href('Name'), texts(page, '.lz-notice')]).toEqual(['?q=mine&sort=name', []]);
  });

  it('tells a column from a part of another’s filter', async () => {
    const dotted = defineTable(z.object({ a: z.string(), 'a.has': z.string(), 'b.has': z.string() }));
    const both = [
      { a: 'x', 'a.has': 'y', 'b.has': '1' },
      { a: 'y', 'a.has': 'x', 'b.has': '2' },
    ];
    const first = async (query) => (await visit(dotted, both, query)).rows.map(([a]) => a);
    expect([await first('?a.has=x'), await first('?a.has.is=x'), await first('?b.has=2')]).toEqual([
      ['x'],
      ['y'],
      ['y'],
    ]);
  });
});

describe('whatever a URL asks', () => {
  const key = fc
    .tuple(
      fc.constantFrom(...Object.keys(sample.shape)),
      fc.constantFrom('', '', '.is', '.json', '.blank', '.min', '.max', '.below', '.has'),
    )
    .map((parts) => parts.join(''));
  const usual = [
    '1',
    '0',
    'true',
    '5',
    '7.5',
    '15%',
    '$8',
    'tin',
    'a',
    '"a"',
    '2024-03-05',
    '4/5/2024',
    '06:30',
    '1e999',
  ];
  const value = fc.oneof(
    { weight: 4, arbitrary: fc.constantFrom(...usual) },
    awkwardText.filter((text) => /[^\s\p{C}]/u.test(text)),
  );
  const query = fc
    .array(fc.tuple(key, value), { minLength: 1, maxLength: 3 })
    .map((pairs) => new URLSearchParams(pairs));

  it('is in the sentence or in a notice, and a download agrees with the page', () =>
    check(
      fc.asyncProperty(query, async (params) => {
        const url = `?${params}`;
        const { page, column } = await visit(table, rows, url);
        const [chips, notice = ''] = [texts(page, '.lz-chip'), texts(page, '.lz-notice')[0]];
        for (const name of params.keys()) {
          const [field] = name.split('.');
          expect(
            chips.some((chip) => chip.toLowerCase().startsWith(`${field} `)) || notice.includes(`“${field}`),
          ).toBe(true);
        }
        const response = table.csv(rows, url);
        expect(response.status).toBe(notice ? 400 : 200);
        if (notice) return;
        expect((await download(table, rows, url)).slice(1).map(([id]) => id)).toEqual(column('Id'));
        // The form holds it all, so that sending it again changes nothing.
        const again = await visit(table, rows, `?${submission(page.querySelector('.lz-filters'))}`);
        expect([texts(again.page, '.lz-chip').sort(), again.column('Id')]).toEqual([
          chips.sort(),
          column('Id'),
        ]);
      }),
      200,
    ));
});

describe('each offered choice, as a browser sends it', () => {
  const text = fc.oneof(awkwardText, fc.constantFrom('a\nb', 'a\r\nb', 'a\rb', ' a', 'a', ' ', '"a"'));
  const kinds = [
    ['text', z.string(), text],
    ['a list', z.array(z.string()), fc.array(text, { maxLength: 3 })],
    ['an enum', z.enum(['a\nb', ' a', 'a', '']), fc.constantFrom('a\nb', ' a', 'a', '')],
    ['a number', z.number(), fc.double()],
    [
      'a share',
      z.number().meta({ format: { style: 'percent' } }),
      fc.oneof(
        fc.double(),
        fc.nat(100).map((n) => n / 100),
      ),
    ],
    ['a bigint', z.bigint(), fc.bigInt()],
    ['a boolean', z.boolean(), fc.boolean()],
    ['a date', z.iso.date(), fc.constantFrom('2024-02-29', '2023-02-31', '0001-01-01', 'soon')],
    ['a time', z.iso.time(), fc.constantFrom('06:30', '06:30:00', '06:30:00.000', '06:30:00.50', '25:00')],
  ];

  it.each(kinds)('selects the rows that it counted, for %s', async (_, type, values) => {
    const one = defineTable(z.object({ x: type.nullable() }), { columns: [{ key: 'x', filter: 'choices' }] });
    let offered = 0;
    await check(
      fc.asyncProperty(fc.array(fc.option(values), { minLength: 1, maxLength: 5 }), async (xs) => {
        const some = xs.map((x) => ({ x }));
        const form = (await visit(one, some)).page.querySelector('.lz-filters');
        for (const label of form ? all(form, '.lz-facet label') : []) {
          const chosen = await visit(one, some, `?${submission(form, all(label, 'input'))}`);
          expect([String(chosen.rows.length), texts(chosen.page, '.lz-notice')]).toEqual([
            ...texts(label, 'small'),
            [],
          ]);
          offered++;
        }
      }),
      25,
    );
    expect(offered).toBeGreaterThan(20);
  });
});
