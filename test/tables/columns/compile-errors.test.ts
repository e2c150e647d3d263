import { expect, it } from 'vitest';
import { typeErrors } from '../../support/compile.js';

const MISTAKES = {
  "{ label: 'Half', value: () => 1, total: 'sum' }": 'cannot be totalled. Make it a field of the row',
  "{ label: 'Half', value: () => 1, sort: true }": 'cannot be sorted. Make it a field of the row',
  "{ label: 'Half', value: () => 1, filter: 'range' }": 'cannot be filtered. Make it a field of the row',
};

it('says what to do about a column that does not compile', () => {
  const lines = Object.keys(MISTAKES).map(
    (column) => `defineTable(z.object({ id: z.int() }), { columns: [${column}] });`,
  );
  const source = ["import { defineTable } from 'lozenge';", "import * as z from 'zod';", ...lines].join('\n');
  expect(typeErrors({ source })).toEqual(
    Object.values(MISTAKES).map((text) => expect.stringContaining(text)),
  );
}, 120_000);
