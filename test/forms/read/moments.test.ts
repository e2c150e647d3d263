import { afterEach, expect, test, vi } from 'vitest';
import * as z from 'zod';
import { rendered, texts } from '../../support/dom.js';
import { formOf, outcome, query, roundTrip, untouched } from '../support.js';

afterEach(() => vi.unstubAllEnvs());

const MORNING = 'x-day=1&x-month=3&x-year=2024&x-hour=09&x-minute=30';

test.each(['America/Los_Angeles', 'Pacific/Auckland'])(
  'dates come back unchanged on a machine in %s',
  async (zone) => {
    vi.stubEnv('TZ', zone);
    expect(new Date(0).getHours()).not.toBe(0);
    const form = formOf({ day: z.iso.date(), instant: z.date(), local: z.iso.datetime({ local: true }) });
    const values = { day: '2024-03-01', instant: new Date('2024-03-01'), local: '2024-03-01T00:30' };
    expect(untouched(form.view({ values })).get('instant-day')).toBe('1');
    expect((await roundTrip(form, values)).data).toEqual(values);
    expect(await outcome(z.iso.datetime(), MORNING)).toBe('2024-03-01T09:30:00Z');
  },
);

test.each([
  [z.iso.time(), '09:30'],
  [z.iso.time({ precision: 0 }), '09:30:00'],
  [z.iso.time({ precision: 3 }), '09:30:00.000'],
  [z.iso.datetime({ local: true }), '2024-03-01T09:30'],
  [z.iso.datetime({ offset: true }), '2024-03-01T09:30:00Z'],
  [z.iso.datetime({ precision: -1 }), '2024-03-01T09:30Z'],
  [z.iso.datetime({ precision: 6 }), '2024-03-01T09:30:00.000000Z'],
  [z.date(), new Date('2024-03-01')],
])('a time is spelled as the schema wants it (%#)', async (schema, expected) => {
  expect(await outcome(schema, MORNING)).toEqual(expected);
});

test('an offset and a fraction survive until the visitor changes the time', async () => {
  const form = formOf({ x: z.iso.datetime({ offset: true }) });
  const x = '2024-03-01T01:30:15.25+02:00';
  const sent = untouched(form.view({ values: { x } }));
  expect(['x-day', 'x-hour', 'x-second'].map((name) => sent.get(name))).toEqual(['29', '23', '15']);
  expect((await form.parse(sent)).data).toEqual({ x });
  sent.set('x-minute', '45');
  expect((await form.parse(sent)).data).toEqual({ x: '2024-02-29T23:45:15Z' });
});

test('the exact value survives a failed submission too', async () => {
  const form = formOf({ x: z.date(), title: z.string() });
  const x = new Date('2024-03-01T09:30:15.250Z');
  const sent = untouched(form.view({ result: await roundTrip(form, { x }) }));
  sent.set('title', 'a');
  expect((await form.parse(sent)).data.x).toEqual(x);
});

test.each(['junk', '2024-13-45T09:30Z', '09:30', '2024-03-01T09:30+99:99'])(
  'a shown value of %s is ignored',
  async (shown) => {
    expect(await outcome(z.iso.datetime(), `${MORNING}&lz-was.x=${encodeURIComponent(`"${shown}"`)}`)).toBe(
      '2024-03-01T09:30:00Z',
    );
  },
);

const berlin = formOf({ x: z.date() }, { timeZone: 'Europe/Berlin', fields: { x: { control: 'datetime' } } });

test("an instant is shown and read in the form's time zone, which the hint names", async () => {
  const view = berlin.view({ values: { x: new Date('2024-07-01T22:30Z') } });
  expect(['x-day', 'x-hour'].map((name) => untouched(view).get(name))).toEqual(['2', '00']);
  expect(texts(rendered(view), '.lz-hint')).toEqual(['Time zone: Europe/Berlin']);
  expect((await berlin.parse(query(MORNING))).data.x).toEqual(new Date('2024-03-01T08:30Z'));
});

test('a time that the clocks skip is refused, and one that comes twice is the first', async () => {
  expect((await berlin.parse(query('x=2024-03-31T02:30'))).errors.x).toMatch(/clocks skip/);
  expect((await berlin.parse(query('x=2024-10-27T02:30'))).data.x).toEqual(new Date('2024-10-27T00:30Z'));
});

test('a stored date that is not real is shown for the visitor to correct', async () => {
  const form = formOf({ x: z.iso.date() });
  expect(untouched(form.view({ values: { x: '2023-02-31' } })).get('x-day')).toBe('2023-02-31');
  expect((await roundTrip(form, { x: '2023-02-31' })).errors.x).toMatch(/February 2023 has 28 days/);
});
