import { fileURLToPath } from 'node:url';
import { run } from 'lozenge/server';
import { openStrikes } from './database/open.js';
import { scriptsByPath } from './routes.js';

const file = process.env.DATABASE ?? fileURLToPath(new URL('data/strikes.db', import.meta.url));

await run(scriptsByPath(await openStrikes(file)));
