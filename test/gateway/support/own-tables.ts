import { sql } from 'kysely';
import { gateway, inspect } from 'lozenge/gateway';
import { onTestFinished } from 'vitest';
import { execute } from './shop.js';
import { visitorOf } from './visitor.js';

export const ticked = (...ids) => ({ selected: ids.map((id) => JSON.stringify([String(id)])) });

/** A database for one test, and visitors to what `inspect` finds in it. `changes` are more options by resource. */
export async function ownTables({ create, dialect }, statements) {
  const { db, close } = await create();
  onTestFinished(close);
  await execute(db, dialect, statements);
  const found = await inspect(db);
  function visitor(options = {}, changes = {}) {
    const own = Object.entries(found).map(([name, each]) => [name, each.with(changes[name] ?? {})]);
    return visitorOf(gateway({ db, resources: Object.fromEntries(own), can: () => true, ...options }));
  }
  const rows = async (query) => (await sql.raw(query).execute(db)).rows.map((row) => Object.values(row));
  return { db, visitor, rows, run: (more) => execute(db, dialect, more) };
}

export async function previewOf(visitor, name, content) {
  const page = await visitor.open(`/${name}/-/import`);
  return (await page.press('Continue', { file: new File([content], 'rows.csv') })).press('Continue');
}

/** Added, changed, the same and refused. */
export const countsIn = (preview) => preview.texts('main > p')[0].match(/\d+/g).join(' ');
