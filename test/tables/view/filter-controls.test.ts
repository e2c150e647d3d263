import { defineTable } from 'lozenge';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { attributes, texts } from '../../support/dom.js';
import { visit } from '../support/page.js';
import { part, parts } from '../support/parts.js';

const table = defineTable(part);

describe('the filter form', () => {
  it('has a control for each enum, boolean, number and date, folded away', async () => {
    const { page } = await visit(table, parts);
    expect(texts(page, 'details:not([open]) legend')).toEqual(['Metal', 'Stocked', 'Id', 'Mass', 'Made']);
    expect(attributes(page, '[type=date]', 'name')).toEqual(['made.min', 'made.max']);
  });

  it('holds what is in force, even a filter that has no control of its own', async () => {
    const { page } = await visit(table, parts, '?q=a&metal=tin&name=Fay&mass.max=9');
    expect(attributes(page, '[checked]', 'value')).toEqual(['Fay', 'tin']);
    expect(attributes(page, '[name=q], [name="mass.max"]', 'value')).toEqual(['a', '9']);
  });

  it('is left out if there is nothing to filter by', async () => {
    const bare = defineTable(part, { columns: [{ key: 'id', filter: false }] });
    const { page, rows } = await visit(bare, parts, '?q=a');
    expect([page.querySelector('form'), rows.length]).toEqual([null, 8]);
  });

  it('offers the commonest values of a chosen column, and any that is ticked', async () => {
    const towns = defineTable(z.object({ town: z.string() }), {
      columns: [{ key: 'town', filter: 'choices' }],
    });
    const rows = [...Array.from({ length: 50 }, (_, n) => `Town ${n}`), 'Town 49'].map((town) => ({ town }));
    const { facet, page } = await visit(towns, rows, '?town=Town+40');
    expect(facet('Town')).toHaveLength(31);
    expect(facet('Town').slice(-2)).toEqual(['Town 40 1', 'Town 49 2']);
    expect(texts(page, '.lz-hint')).toEqual(['The 30 most common']);
  });

  it('matches an enum of numbers', async () => {
    const sizes = defineTable(z.object({ size: z.literal([8, 10]) }));
    const { rows, facet } = await visit(sizes, [{ size: 8 }, { size: 10 }], '?size.is=10&size=1');
    expect([rows, facet('Size')]).toEqual([[['10']], ['8 1', '10 1']]);
  });
});

describe('the summary', () => {
  const url = '?q=o&metal=tin&metal.blank=1&mass.min=0.15&made.max=2024-12-31';

  it('gives the count and the filters in a sentence', async () => {
    expect((await visit(table, parts, url)).summary).toBe(
      '3 rows where the text has “o” and Metal is tin or (blank) and Mass is at least 0.15 and Made is Dec 31, 2024 or earlier',
    );
    expect((await visit(table, parts, '?id=1')).summary).toBe('1 row where Id is 1');
  });

  it('removes one filter at a time', async () => {
    const { href } = await visit(table, parts, `${url}&page=2`);
    expect(href('Remove: Metal is tin or (blank)')).toBe('?q=o&mass.min=0.15&made.max=2024-12-31');
    expect(href('Clear filters')).toBe('?');
  });

  it('tells no match from no rows', async () => {
    expect((await visit(table, parts, '?q=nothing')).totals[0]).toMatch(/^No rows match/);
    expect((await visit(table, [])).totals).toEqual(['There is nothing here yet.']);
  });

  it('shows what a visitor typed as text', async () => {
    const typed = '"><b>{label}</b>';
    const query = new URLSearchParams({ q: typed, name: typed, 'mass.min': typed, [typed]: typed });
    const { page, summary } = await visit(table, parts, `?${query}`);
    expect(page.querySelector('b')).toBeNull();
    expect(summary).toContain(`Name is ${typed}`);
  });
});

describe('a filter that cannot be read', () => {
  it.each([
    ['mass.min', 'heavy', 'Mass must be a number'],
    ['made.max', '2023-02-29', 'February 2023 has 28 days'],
    ['made.min', '4/5/2024', 'could mean May 4, 2024 or April 5, 2024'],
    ['metal', 'gold', 'Metal must be one of the choices'],
    ['id', 'seven', 'Id must be a number'],
  ])('%s=%s is kept, and reported beside its field', async (name, typed, message) => {
    const { page, rows, href } = await visit(table, parts, `?${name}=${typed}`);
    const input = page.querySelector(`details[open] [name="${name}"]`);
    expect(input.getAttribute('value')).toBe(typed);
    expect(['text', 'checkbox']).toContain(input.getAttribute('type'));
    expect(input.closest('fieldset').querySelector('.lz-error').textContent).toContain(message);
    expect(new URLSearchParams(href('Name')).get(name)).toBe(typed);
    expect(rows).toHaveLength(8);
  });
});

describe('a bookmark', () => {
  const inGerman = (url) => visit(table, parts, url, { locale: 'de' });

  it('means the same in every locale', async () => {
    const { summary } = await inGerman('?mass.min=1.200');
    expect(summary).toBe('3 Zeilen mit Mass: mindestens 1,2');
  });

  it('is rewritten from a local notation to the standard one', async () => {
    const { href } = await inGerman('?mass.min=0,15&made.max=1.3.2024');
    expect(href('Id')).toBe('?mass.min=0.15&made.max=2024-03-01&sort=id');
  });
});
