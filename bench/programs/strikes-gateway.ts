import { defineResource, gateway } from 'lozenge/gateway';
import { openDatabase } from 'lozenge/kysely';
import { run } from 'lozenge/server';
import * as z from 'zod';
import { COLUMNS, strike } from '../pages/strikes.js';

const states = defineResource(z.object({ id: z.int(), name: z.string() }), {
  table: 'states',
  title: 'name',
});
const strikes = defineResource(strike.extend({ state_id: z.int() }), {
  table: 'strikes',
  references: { state_id: 'states' },
  list: { columns: [...COLUMNS, 'state_id'] },
});

const db = await openDatabase(process.env.DATABASE ?? '');
await run(gateway({ db, resources: { strikes, states }, can: () => true }));
