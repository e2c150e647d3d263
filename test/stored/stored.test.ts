import { readFileSync } from 'node:fs';
import Sqlite from 'libsql';
import { defineTable, defineTheme, table, tableTemplateSchema } from 'lozenge';
import { gateway, inspect } from 'lozenge/gateway';
import { openDatabase } from 'lozenge/kysely';
import { describe, expect, it, onTestFinished } from 'vitest';
import * as z from 'zod';
import { exampleServer } from '../example/server.js';
import { execute } from '../gateway/support/shop.js';
import { visitorOf } from '../gateway/support/visitor.js';
import { attributes, dom, rendered, texts } from '../support/dom.js';

const read = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');
const json = (name) => JSON.parse(read(name));

const parts = defineTable(
  z.object({
    name: z.string(),
    metal: z.enum(['Brass', 'Steel', 'Tin']).nullable(),
    size: z.enum(['L', 'S']),
    mass: z.number(),
    made: z.iso.date(),
  }),
);
const rows = [
  { name: 'Bolt', metal: 'Brass', size: 'L', mass: 2.5, made: '2023-01-05' },
  { name: 'Nut', metal: 'Steel', size: 'L', mass: 30, made: '2023-12-31' },
  { name: 'Gear', metal: 'Tin', size: 'S', mass: 31, made: '2024-01-01' },
  { name: 'Écrou', metal: null, size: 'S', mass: 1, made: '2024-02-29' },
];

const opens = async (url, cells) =>
  expect(texts(rendered(await parts.view(rows, url)), 'tbody td:first-child')).toEqual(cells);

describe('what users stored with release 1', () => {
  it('opens a table template', () => {
    const document = rendered(table(tableTemplateSchema.parse(json('1-table-template.json'))));
    expect(texts(document, 'caption, th, td')).toEqual([
      'Patients',
      'Name',
      'Age',
      'James',
      '44',
      'Smith',
      '',
    ]);
    expect(attributes(document, 'table', 'style')[0]).toMatch(/pink.*green.*3px.*1px/);
  });

  it('opens a theme, whole or as its options', () => {
    const theme = json('1-theme.json');
    expect(defineTheme(theme)).toMatchObject(theme);
    expect(defineTheme(json('1-theme-options.json'))).toMatchObject({
      font: theme.font,
      table: theme.table,
      light: { accent: '#7a1fa2', surface: '#faf7fc' },
      rowColors: { sand: theme.rowColors.sand },
    });
  });

  it.each(Object.entries(json('1-bookmarks.json')))('opens the bookmark %s', opens);

  it('opens the example’s database', async () => {
    const server = exampleServer();
    onTestFinished(() => server.remove());
    const sqlite = new Sqlite(server.database);
    sqlite.exec(`pragma foreign_keys = off; ${read('1-example.sql')}`);
    sqlite.close();
    await server.start();
    const page = async (path) => dom(await (await server.fetch(path)).text());
    expect(texts(await page('/reports'), 'tbody a')).toEqual(['2', '1']);
    expect(texts(await page('/reports/2?cx_view=full'), 'main')[0]).toMatch(
      /Zoë <Air>[^]*Reviewed[^]*Feathers in the intake/,
    );
    expect(await (await server.fetch('/photos/1')).text()).toBe('GIF89a');
  });
});

describe('what users stored with release 2', () => {
  it.each(Object.entries(json('2-bookmarks.json')))('opens the bookmark %s', opens);

  it('opens a gateway’s bookmarks', async () => {
    const db = await openDatabase(':memory:');
    onTestFinished(() => db.destroy());
    await execute(
      db,
      'sqlite',
      `create table "lab shelves" (id text primary key, name text);
      create table jars (shelf text references "lab shelves", place integer, name text, primary key (shelf, place));
      insert into "lab shelves" values ('a/b,c', 'Odd'), ('-', 'Dash');
      insert into jars values ('a/b,c', 1, 'Amber'), ('-', 2, 'Quartz')`,
    );
    const visitor = visitorOf(gateway({ db, resources: await inspect(db), can: () => true }));
    for (const [url, name] of Object.entries(json('2-gateway-bookmarks.json'))) {
      const page = await visitor.open(url);
      const isList = url.startsWith('/jars?');
      expect([page.status, page.texts(isList ? 'tbody td:last-child' : 'h1')], url).toEqual([200, [name]]);
    }
  });
});
