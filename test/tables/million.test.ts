import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { sql } from 'kysely';
import { defineTable } from 'lozenge';
import { kyselySource } from 'lozenge/kysely';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import * as z from 'zod';
import { rowCounter, sqlite } from './support/databases.js';
import { visit } from './support/page.js';

const folder = mkdtempSync(join(tmpdir(), 'lozenge-'));
const file = join(folder, 'parts.db');
const db = sqlite({}, file);
const table = defineTable(z.object({ id: z.number(), name: z.string(), mass: z.number() }));

beforeAll(async () => {
  await sql`create table parts (id integer primary key, name text, mass real)`.execute(db);
  await sql`insert into parts
    with recursive n(i) as (select 1 union all select i + 1 from n where i < 1000000)
    select i, printf('Part %d %.150c', i, 'x'), i % 1000 from n`.execute(db);
});
afterAll(async () => {
  await db.destroy();
  rmSync(folder, { recursive: true });
});

describe('a million rows in SQLite', () => {
  it('give a page by fetching little more than that page', async () => {
    const { counts, plugin } = rowCounter();
    const source = kyselySource(db.withPlugin(plugin).selectFrom('parts').selectAll());
    const { summary, column } = await visit(table, source, '?sort=-mass&page=3');
    expect(summary).toMatch(/^More than 20,000 rows/);
    expect(column('Id')[0]).toBe('50999');
    expect(counts.reduce((sum, count) => sum + count)).toBeLessThan(50);
  });

  it('export under a 128 MiB heap, though the file is larger than that', async () => {
    const program = fileURLToPath(new URL('support/export-million.ts', import.meta.url));
    const flags = ['--max-old-space-size=128', '--import', 'tsx'];
    const { stdout } = await promisify(execFile)(process.execPath, [...flags, program, file]);
    expect(JSON.parse(stdout)).toEqual({ lines: 1_000_001, last: `1,Part 1 ${'x'.repeat(150)},1` });
  }, 180_000);
});
