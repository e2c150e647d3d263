import { sql } from 'kysely';
import { gateway, inspect } from 'lozenge/gateway';
import { lostContext } from 'lozenge/testing';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { loadChinook } from '../database/support/chinook.js';
import { engines } from '../database/support/engines.js';
import { hasData } from '../support/data.js';
import { visitorOf } from './support/visitor.js';

/** Addresses that differ only in their keys and values ask for the same kind of page. */
function kindOf({ pathname, searchParams }) {
  const query = [...searchParams].map(([key, value]) =>
    /^(sort|export)$/.test(key) ? `${key}=${value.replace(/,.*/, ',')}` : key,
  );
  return `${pathname.replace(/\d+/g, '0')}?${[...new Set(query)].sort().join('&')}`;
}

describe.skipIf(!hasData).each(engines)('Chinook on $name', (engine) => {
  const statements = [];
  const errors = [];
  let chinook, visitor, names;
  const table = (name) => names.find((each) => each.replace('_', '').toLowerCase() === name);
  const rowsOf = async (name) =>
    (await sql`select * from ${sql.id(table(name))} order by 1`.execute(chinook.db)).rows;

  beforeAll(async () => {
    chinook = await loadChinook(engine, { log: ({ query }) => void statements.push(query.sql) });
    const resources = await inspect(chinook.db);
    names = Object.keys(resources);
    resources[table('invoice')] = resources[table('invoice')].with({ owns: [table('invoiceline')] });
    visitor = visitorOf(
      gateway({ db: chinook.db, resources, can: () => true, onError: (error) => errors.push(error) }),
    );
  });
  afterAll(() => chinook.close());

  it('has every kind of page, with no error and no lost context', async () => {
    const queue = [new URL('http://lab.test/?cx_study=7')];
    const kinds = new Set(queue.map(kindOf));
    for (const url of queue) {
      const page = await visitor.open(url);
      expect([page.path, page.status]).toEqual([page.path, 200]);
      if (!page.headers.get('content-type').includes('html')) continue;
      expect(lostContext(page.markup, { context: { study: '7' }, url })).toEqual([]);
      // Settings combine without end, so a page that has one is not left by its own links.
      if ([...url.searchParams.keys()].length > 1) continue;
      for (const link of page.document.querySelectorAll('a[href]')) {
        const next = new URL(link.getAttribute('href'), url);
        if (!kinds.has(kindOf(next))) queue.push(next);
        kinds.add(kindOf(next));
      }
    }
    const paths = new Set(queue.map(({ pathname }) => pathname.replace(/[\d,]+/, 'KEY')));
    expect([names.length, errors]).toEqual([11, []]);
    expect(
      names
        .flatMap((name) => ['', '/KEY', '/-/new', '/-/import'].map((end) => `/${name}${end}`))
        .filter((path) => !paths.has(path)),
    ).toEqual([]);
  }, 300_000);

  it.each([
    ['customer', 59],
    ['employee', 8],
    ['invoice', 412],
  ])(
    'saves every %s unchanged, and writes nothing',
    async (name, count) => {
      const before = [await rowsOf(name), await rowsOf('invoiceline')];
      const from = statements.length;
      for (const row of before[0]) {
        const form = await visitor.open(`/${table(name)}/${Object.values(row)[0]}/edit`);
        const { url, body } = form.entries('Save');
        const { status, markup } = await visitor.open(url, { method: 'POST', body });
        expect([status, markup.includes('no changes')]).toEqual([200, true]);
      }
      expect(
        statements
          .slice(from)
          .filter((text) => /^(update|insert|delete)/.test(text) && !text.endsWith('where 0')),
      ).toEqual([]);
      expect([before[0].length, await rowsOf(name), await rowsOf('invoiceline')]).toEqual([count, ...before]);
    },
    300_000,
  );
});
