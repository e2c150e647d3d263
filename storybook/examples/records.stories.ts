import { defineForm, details, link, type FormResult, type Lookup } from 'lozenge';
import * as z from 'zod';
import { example } from './example.js';

export default { title: 'Forms/Lists, alternatives and lookups' };

const WORDS = ['Blue', 'Morning', 'River', 'Winter', 'Golden', 'Quiet', 'Northern', 'Paper'];
const TRACKS = WORDS.flatMap((first) =>
  ['Train', 'Light', 'Song', 'Road', 'Hour', 'Moon', 'Waltz', 'Harbour'].map((last) => `${first} ${last}`),
).map((label, index) => ({ value: index + 1, label }));

function lookupIn(matches: typeof TRACKS): Lookup {
  return {
    search: (text, { limit }) =>
      matches.filter(({ label }) => label.toLowerCase().includes(text.toLowerCase())).slice(0, limit),
    offered: (values) => matches.filter(({ value }) => values.includes(value)),
  };
}

const sent = (fields: Record<string, string>): URLSearchParams => new URLSearchParams(fields);

const invoice = z.object({
  customer: z.string().max(40),
  lines: z
    .array(
      z.object({
        id: z.int().optional(),
        track: z.int(),
        quantity: z.int().min(1).max(999).default(1),
        price: z
          .number()
          .min(0)
          .describe('In US dollars')
          .meta({ format: { style: 'currency', currency: 'USD' } }),
      }),
    )
    .min(1),
});

const Invoice = defineForm(invoice, { fields: { lines: { layout: 'table', key: 'id' } } }).withChoices({
  'lines.track': lookupIn(TRACKS),
});

const stored = {
  customer: 'Ann Lee',
  lines: [
    { id: 1, track: 1, quantity: 2, price: 0.99 },
    { id: 2, track: 19, quantity: 1, price: 1.99 },
  ],
};

const typed = {
  customer: 'Ann Lee',
  'lines.0.track': '1',
  'lines.0.quantity': '2',
  'lines.0.price': '0.99',
  'lines.1.quantity': '0',
  'lz-find.lines.1.track': 'waltz',
};

/** A stored record whose rows are short enough for a table. On a narrow screen they stack. */
export const RowsAsTable = example(stored, (values) =>
  Invoice.view({ values, editing: true, submit: 'Save', actions: link('Cancel', '/invoices') }),
);

/** Each error names its row. A text that is not one track's name brings up the matches. */
export const RowsThatFailed = example(typed, async (fields) =>
  Invoice.view({ result: await Invoice.parse(sent(fields)) }),
);

const Trip = defineForm(
  z.object({
    travellers: z
      .array(z.object({ name: z.string(), born: z.iso.date().meta({ label: 'Date of birth' }) }))
      .max(4),
  }),
);

/** After Add: nothing is checked, and the new row has the focus. */
export const RowAdded = example(
  { 'travellers.0.name': 'Ann Lee', 'lz-do': 'add:travellers' },
  async (fields) => Trip.view({ result: await Trip.parse(sent(fields)) }),
);

/** A list that is full has no Add button. */
export const RowsAtTheirMost = example({ names: ['Ann Lee', 'Bo Berg'] }, ({ names }) =>
  defineForm(z.object({ players: z.array(z.object({ name: z.string() })).max(2) }), {
    fields: { players: { layout: 'table', hint: 'One or two' } },
  }).view({ values: { players: names.map((name) => ({ name })) } }),
);

const Album = defineForm(z.object({ photos: z.array(z.object({ caption: z.string(), image: z.file() })) }));

/** After the last Remove, Add has the focus. */
export const NoRows = example({ 'lz-rows.photos': '1', 'lz-do': 'remove:photos.0' }, async (fields) =>
  Album.view({ result: await Album.parse(sent(fields)) }),
);

/** A browser cannot keep a file through a press, so the form says which to choose again. */
export const FileLostByAPress = example({ name: 'gull.jpg' }, async ({ name }) => {
  const body = new FormData();
  body.set('photos.0.caption', 'On the runway');
  body.set('photos.0.image', new File(['…'], name));
  body.set('lz-do', 'add:photos');
  return Album.view({ result: await Album.parse(body) });
});

const Route = defineForm(
  z.object({
    days: z.array(
      z.object({
        date: z.iso.date(),
        stops: z.array(
          z.object({ place: z.string(), isOvernight: z.boolean().meta({ label: 'Overnight' }) }),
        ),
      }),
    ),
  }),
  { fields: { 'days.stops': { layout: 'table' } } },
);

/** A list in each row of a list. */
export const NestedRows = example(
  { days: [{ date: '2024-07-01', stops: [{ place: 'Bergen' }, { place: 'Flåm', isOvernight: true }] }] },
  (values) => Route.view({ values }),
);

const sample = z.discriminatedUnion('kind', [
  z
    .object({ kind: z.literal('blood'), volume: z.number().describe('In millilitres') })
    .meta({ label: 'Blood' }),
  z
    .object({ kind: z.literal('tissue'), organ: z.string(), isFrozen: z.boolean().meta({ label: 'Frozen' }) })
    .meta({ label: 'Tissue' }),
  z.object({ kind: z.literal('none') }).meta({ label: 'None was taken' }),
]);
const Sample = defineForm(sample, { fields: { kind: { label: 'Kind of sample' } } });

/** Only the chosen branch shows, by CSS alone. */
export const Alternatives = example({ organ: 'Liver' }, ({ organ }) =>
  Sample.view({ values: { kind: 'tissue', organ } }),
);

/** Only the chosen branch is checked. What was typed in another is still there. */
export const AlternativeThatFailed = example({ kind: 'blood', organ: 'Liver' }, async (fields) =>
  Sample.view({ result: await Sample.parse(sent(fields)) }),
);

const Playlist = defineForm(
  z.object({ mood: z.int(), opener: z.int(), tracks: z.array(z.int()) }),
).withChoices({
  mood: lookupIn(WORDS.map((label, value) => ({ value, label }))),
  opener: lookupIn(TRACKS),
  tracks: lookupIn(TRACKS),
});

/** A short lookup is a menu. A long one is a box, for one value or for several. */
export const Lookups = example({ mood: 5, opener: 19, tracks: [1, 42] }, (values) =>
  Playlist.view({ values }),
);

const finding = (text: string): Promise<FormResult<unknown>> =>
  Playlist.parse(sent({ 'lz-find.opener': text, 'lz-do': 'find:opener' }));

/** After Find: the best matches, the first of which has the focus. */
export const Found = example({ text: 'er' }, async ({ text }) =>
  Playlist.view({ result: await finding(text) }),
);

export const NothingFound = example({ text: 'polka' }, async ({ text }) =>
  Playlist.view({ result: await finding(text) }),
);

const Customer = defineForm(z.object({ name: z.string(), city: z.string() }));

/** Two editors changed one field. The second sees both values, and may save again. */
export const TwoEditors = example({ mine: 'Bergen', theirs: 'Tromsø' }, async ({ mine, theirs }) => {
  // The digests stand for a city other than the one that is stored now.
  const body = sent({ name: 'Ann Lee', city: mine, 'lz-shown': '.earlier.earlier' });
  const result = await Customer.parse(body, { current: { name: 'Ann Lee', city: theirs } });
  return Customer.view({ result, editing: true, submit: 'Save' });
});

/** One editor changed a row that another has removed. */
export const RowRemovedMeanwhile = example({ quantity: '5' }, async ({ quantity }) => {
  const line = { 'lines.0.track': '19', 'lines.0.quantity': quantity, 'lines.0.price': '1.99' };
  const body = sent({ ...line, 'lz-shown.lines': 'gone', 'lz-shown.lines.0': 'gone.earlier' });
  const result = await Invoice.parse(body, { current: { ...stored, lines: stored.lines.slice(0, 1) } });
  return Invoice.view({ result, editing: true, submit: 'Save' });
});

const Order = defineForm(
  z.object({
    size: z.enum(['S', 'L']).meta({ label: { en: 'Size', de: 'Größe' } }),
    lines: z.array(z.object({ item: z.string().meta({ label: { en: 'Item', de: 'Artikel' } }) })),
  }),
  {
    fields: {
      size: { choices: { S: { en: 'Small', de: 'Klein' }, L: { en: 'Large', de: 'Groß' } } },
      lines: { label: { en: 'Lines', de: 'Positionen' }, itemLabel: { en: 'Line', de: 'Position' } },
    },
  },
);

/** Your own words follow the locale too, if you give them by language. */
export const LabelsByLanguage = example({ locale: 'de' }, () => Order.view({ values: { size: 'L' } }), {
  scope: ({ locale }) => ({ locale }),
});

/** A record's page shows rows as a table, and of alternatives, the one that applies. */
export const DetailsWithRows = example(stored, (record) =>
  details(
    invoice.extend({ sample }),
    { ...record, sample: { kind: 'tissue', organ: 'Liver', isFrozen: true } },
    { omit: ['lines.id'], fields: { 'lines.track': { choices: TRACKS } } },
  ),
);
