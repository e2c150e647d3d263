// A data table with default options, as a user would serve it.
import { page } from 'lozenge';
import { kyselySource, openDatabase } from 'lozenge/kysely';
import { run, script } from 'lozenge/server';
import type * as z from 'zod';
import { Strikes, type strike } from '../pages/strikes.js';

const db = await openDatabase<{ strikes: z.infer<typeof strike> }>(process.env.DATABASE ?? '');

await run(
  script(async ({ url }) =>
    page({ title: 'Strikes' }, await Strikes.view(kyselySource(db.selectFrom('strikes').selectAll()), url)),
  ),
);
