import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { defineTable } from 'lozenge';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { dataPath, hasData } from '../support/data.js';
import { read } from './support.js';

/** For each kind of column: its schema, and its value from the clean file's text. */
const KINDS = {
  text: [z.string().nullable(), (text) => text.trim() || null],
  whole: [z.int().nullable(), (text) => (/\d/.test(text) ? Number(text) : null)],
  number: [z.number().nullable(), (text) => (/\d/.test(text) ? Number(text) : null)],
  date: [z.iso.date(), String],
  flag: [z.boolean(), (text) => text === 'TRUE' || text === 'Yes'],
};

const FILES = {
  'palmerpenguins/penguins_raw.csv': {
    Stage: 'text',
    'Clutch Completion': 'flag',
    'Date Egg': 'date',
    'Body Mass (g)': 'whole',
    'Delta 13 C (o/oo)': 'number',
  },
  'tate-artists/artist_data.csv': { id: 'whole', name: 'text', dates: 'text', yearOfDeath: 'whole' },
  'football-results/goalscorers.csv': { date: 'date', scorer: 'text', minute: 'whole', penalty: 'flag' },
};

const german = new Intl.NumberFormat('de', { maximumFractionDigits: 20 });

function germanCell(value, kind) {
  if (value === null) return '';
  if (kind === 'date') return value.split('-').reverse().join('.');
  if (kind === 'flag') return value ? 'WAHR' : 'FALSCH';
  if (kind !== 'text') return german.format(value);
  return /[";]/.test(value) ? `"${value.replaceAll('"', '""')}"` : value;
}

describe.skipIf(!hasData).each(Object.entries(FILES))('%s', (path, kinds) => {
  const byKey = (make) =>
    Object.fromEntries(Object.entries(kinds).map(([key, kind]) => [key, make(KINDS[kind], key)]));
  const schema = z.object(byKey(([type]) => type));
  const bytes = () => readFileSync(dataPath(path));
  const rows = () =>
    parse(bytes(), { columns: true, bom: true }).map((row) => byKey(([, value], key) => value(row[key])));

  it('gives the rows that another parser finds', async () => {
    const expected = rows();
    expect(expected.length).toBeGreaterThan(300);
    expect(await read(bytes(), schema)).toEqual(expected);
  });

  it('gives them in German notation, in UTF-16, under a title and with its columns reversed', async () => {
    const [keys, expected] = [Object.keys(kinds).reverse(), rows()];
    const lines = [
      ...['Auszug', '', keys.join(';').toUpperCase()],
      ...expected.map((row) => keys.map((key) => germanCell(row[key], kinds[key])).join(';')),
    ];
    expect(await read(Buffer.from(lines.join('\r\n'), 'utf16le'), schema)).toEqual(expected);
  });

  it.each(['csv', 'xlsx'])('gives them from a download as %s', async (format) => {
    const expected = rows();
    const response = await defineTable(schema, { downloads: [format] }).download(expected, '/');
    expect(await read(await response.blob(), schema)).toEqual(expected);
  });
});
