import { join } from 'node:path';
import { run } from 'lozenge/server';
import { jarsIn } from './jars.js';

await run((await jarsIn(join(process.env.UPLOADS, '..'))).site);
