import { readFileSync } from 'node:fs';
import { defineForm, defineTable } from 'lozenge';
import { script } from 'lozenge/server';
import { readSheet } from 'lozenge/sheets';
import { expect, it } from 'vitest';
import * as z from 'zod';
import { CASES } from './cases.js';

const manual = readFileSync('docs/security.md', 'utf8');
const schema = z.object({ a: z.string() });

it.each([
  ['script', 'script', (options) => script(options, () => '')],
  ['defineForm', 'form', (options) => defineForm(schema, options)],
  ['defineTable', 'table', (options) => defineTable(schema, options)],
  ['readSheet', 'sheet', (options) => readSheet(new Blob([]), schema, options)],
])('every limit of %s is tried, and is in the manual with its default', async (heading, room, make) => {
  // The error for an unknown limit lists the known ones.
  const { message } = await (async () => make({ limits: { unknown: 1 } }))().catch((error) => error);
  const names = message.split(': ').at(-1).match(/\w+/g).sort();
  expect(Object.keys(CASES[room]).sort()).toEqual(names);

  const section = manual.split(`### \`${heading}\``)[1].split('###')[0];
  const listed = [...section.matchAll(/^\| `(\w+)` \| (.*?) \|/gm)];
  expect(listed.map(([, name]) => name).sort()).toEqual(names);
  for (const [, name, figure] of listed)
    expect(CASES[room][name][0].source).toMatch(new RegExp(`(?<![\\d,])${figure}(?![\\d,])`));
});
