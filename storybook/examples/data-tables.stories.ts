import { defineTable, formatMoney, html, link } from 'lozenge';
import * as z from 'zod';
import { example } from './example.js';

export default { title: 'Tables/Data table' };

const part = z.object({
  id: z.number().int().meta({ title: 'No.' }),
  name: z.string(),
  metal: z.enum(['Brass', 'Copper', 'Steel']),
  mass: z.number().nullable().meta({ title: 'Mass (g)' }),
  stock: z.number().int(),
  plated: z.boolean(),
  checked: z.iso.date().nullable(),
});

const NAMES = ['Bolt', 'Écrou', 'Hinge', 'Rivet', 'Washer'];
const METALS = ['Steel', 'Brass', 'Steel', 'Copper'] as const;

const parts: z.output<typeof part>[] = Array.from({ length: 60 }, (_, index) => ({
  id: 1001 + index,
  name: `${NAMES[index % 5] ?? ''} ${2 + ((index * 7) % 23)}`,
  metal: METALS[index % 4] ?? 'Steel',
  mass: index % 7 === 3 ? null : (((index * 37) % 400) + 12) / 10,
  stock: (index * 613 + 80) % 2500,
  plated: index % 3 === 0,
  checked: index % 9 === 2 ? null : `2024-0${1 + (index % 9)}-${10 + (index % 18)}`,
}));

const actions = { order: 'Order more', retire: { label: 'Retire', kind: 'danger' } } as const;
const plain = defineTable(part, { pageSize: 5 });

/** A schema and some rows are enough. The query stands in for the page's address. */
export const FromASchema = example({ query: '' }, ({ query }) =>
  defineTable(part).view(parts.slice(0, 6), `?${query}`),
);

/** Sorted by two columns, on a page in the middle. A menu adds a column to the order. */
export const SortedAndPaged = example({ query: 'sort=metal,-mass&page=6' }, ({ query }) =>
  plain.view(parts, `?${query}`),
);

/** The sentence names each filter, and each is a link that removes it. */
export const Filtered = example({ query: 'q=ecrou&metal=Brass&metal=Steel&stock.min=1000' }, ({ query }) =>
  plain.view(parts, `?${query}`),
);

/** A filter that cannot be read opens the form, and keeps what was typed. */
export const UnreadableFilter = example({ query: 'plated=true&mass.min=heavy' }, ({ query }) =>
  plain.view(parts, `?${query}`),
);

/** No row passes the filters. */
export const NoMatch = example({ query: 'q=sprocket' }, ({ query }) => plain.view(parts, `?${query}`));

/** There are no rows at all. */
export const Empty = example({ caption: 'Parts on order' }, ({ caption }) =>
  defineTable(part, { caption }).view([], '?'),
);

/** Subtotals cover a whole group, and the footer every page. */
export const GroupedWithTotals = example({ query: 'plated=true&size=7' }, ({ query }) =>
  defineTable(part, {
    columns: ['name', 'plated', { key: 'mass', total: 'mean' }, { key: 'stock', total: 'sum' }],
    groupBy: 'metal',
    sort: ['name'],
  }).view(parts, `?${query}`),
);

/** Boxes and buttons post the keys of the chosen rows. */
export const Selectable = example({ query: '', pageSize: 4 }, ({ query, pageSize }) =>
  defineTable(part, { actions, pageSize }).view(parts, `?${query}`),
);

/** Columns that are linked, formatted and computed, in a template's colours. */
export const CustomColumns = example({ caption: 'Fasteners', color: 'tan-white' }, (style) =>
  defineTable(part, {
    ...style,
    columns: [
      { key: 'name', label: 'Part', link: ({ id }) => `/parts/${id}`, filter: 'choices' },
      { key: 'checked', format: { month: 'long', year: 'numeric' } },
      { key: 'stock', cell: ({ stock }) => (stock < 100 ? html`<mark>Only ${stock}</mark>` : 'Plenty') },
      { label: 'Worth', value: ({ stock }) => stock / 8, cell: ({ stock }) => formatMoney(stock / 8, 'EUR') },
      { label: 'Actions', cell: ({ id }) => link(`Edit ${id}`, `/parts/${id}/edit`) },
    ],
  }).view(parts.slice(0, 5), '?'),
);

/** Where counting is slow, the pager has only Previous and Next. */
export const Uncounted = example({ query: 'page=2' }, ({ query }) =>
  defineTable(part, { count: false, pageSize: 4 }).view(parts, `?${query}`),
);

/** With a prefix, each table keeps its own state. */
export const TwoTables = example({ query: 'a.sort=-stock&b.page=2' }, ({ query }) =>
  (['a', 'b'] as const).map((prefix) =>
    defineTable(part, {
      prefix,
      caption: prefix === 'a' ? 'Plated' : 'Bare',
      columns: ['name', 'metal', 'stock'],
      pageSize: 3,
    }).view(
      parts.filter(({ plated }) => plated === (prefix === 'a')),
      `?${query}`,
    ),
  ),
);

/** Wording, numbers and dates follow the scope's locale. */
export const InGerman = example(
  { query: 'stock.min=1000&checked.max=2024-06-30&sort=name' },
  ({ query }) => plain.view(parts, `?${query}`, { locale: 'de' }),
  { scope: { locale: 'de' } },
);

/** Whatever the address asks and does not get is said. */
export const NotApplied = example({ query: 'sort=colour&name.min=B&metal=Brass' }, ({ query }) =>
  plain.view(parts, `?${query}`),
);

/** An address past the limit is refused, since every link would repeat it. */
export const AddressTooLong = example({ length: 5000 }, ({ length }) =>
  plain.view(parts, `?note=${'x'.repeat(length)}`),
);

const selectable = defineTable(part, { actions, selectAll: true, pageSize: 4 });

/** Once a page is ticked, `selectAll` offers every matching row. */
export const PageSelected = example({ query: 'metal=Steel&select=page' }, ({ query }) =>
  selectable.view(parts, `?${query}`),
);

/** The buttons then post the count that was shown. */
export const AllSelected = example({ query: 'metal=Steel&select=all' }, ({ query }) =>
  selectable.view(parts, `?${query}`),
);

/** A list of choices that is cut short, and a column of text, have a box for what they contain. */
export const Contains = example({ query: 'name.has=e' }, ({ query }) =>
  defineTable(part, {
    columns: [{ key: 'name', filter: 'choices' }, { key: 'metal', filter: 'text' }, 'mass'],
    pageSize: 5,
  }).view(parts, `?${query}`),
);

/** Visitors choose among the columns, and the downloads follow. */
export const ChosenColumns = example({ query: 'lz-columns=name,stock,checked' }, ({ query }) =>
  defineTable(part, {
    columns: ['name', 'metal', 'stock', { key: 'checked', hidden: true }],
    downloads: ['csv', 'xlsx', 'json'],
    pageSize: 5,
  }).view(parts, `?${query}`),
);

/** A chart for each column of the summary. A bar is a link to its rows. */
export const WithSummary = example({ query: 'lz-summary=1' }, ({ query }) =>
  defineTable(part, { summary: ['metal', 'mass', 'checked'], pageSize: 3 }).view(parts, `?${query}`),
);

/** A wide table scrolls in its frame, with a shadow on the side that has more. */
export const FortyColumns = example({ columns: 40 }, ({ columns }) => {
  const names = Array.from({ length: columns }, (_, index) => `reading${index + 1}`);
  const rows = [1, 2, 3].map((row) =>
    Object.fromEntries(names.map((name, index) => [name, (row * 379 * (index + 3)) % 2000])),
  );
  const schema = z.object(Object.fromEntries(names.map((name) => [name, z.number()])));
  return defineTable(schema, { filter: false }).view(rows, '?');
});
