import { defineTable } from 'lozenge';
import { kyselySource } from 'lozenge/kysely';
import { afterAll, beforeAll, describe, vi } from 'vitest';
import * as z from 'zod';
import { createTable } from '../../tables/support/databases.js';
import { visit } from '../../tables/support/page.js';
import { part, partColumns, parts } from '../../tables/support/parts.js';
import { everyWayIn, inZones } from './sources.js';

export const table = defineTable(part);
export const names = defineTable(z.object({ name: z.string() }));

/** Runs a suite on an array and on each database, in a zone on each side of UTC. `sample()` is the parts. */
export function onEverySource(suite) {
  describe.each(inZones([{ name: 'an array' }, ...everyWayIn]))(
    '$name as a source, in $zone',
    ({ create, zone }) => {
      let db, close, source;
      let tables = 0;
      async function sourceOf(columns, rows) {
        if (!db) return rows;
        const name = `t${++tables}`;
        await createTable(db, name, columns, rows);
        return kyselySource(db.selectFrom(name).selectAll());
      }
      beforeAll(async () => {
        vi.stubEnv('TZ', zone);
        ({ db, close } = (await create?.()) ?? {});
        source = await sourceOf(partColumns, parts);
      });
      afterAll(() => close?.());
      suite({
        sourceOf,
        sample: () => source,
        named: (texts) =>
          sourceOf(
            { name: 'text' },
            texts.map((name) => ({ name })),
          ),
        ids: async (url) => (await visit(table, source, url)).column('Id').join(''),
      });
    },
  );
}
