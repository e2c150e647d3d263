import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { benchForms } from './forms.js';
import { benchImporting } from './importing.js';
import type { Settings } from './measure.js';
import { benchPages } from './pages/bench-pages.js';
import { benchCgi, benchMemory, benchServing } from './processes.js';
import { benchRendering } from './rendering.js';
import { benchScaling } from './scaling.js';

const parts: Record<string, (settings: Settings) => Promise<void> | void> = {
  pages: benchPages,
  rendering: benchRendering,
  scaling: benchScaling,
  forms: benchForms,
  importing: benchImporting,
  serving: benchServing,
  cgi: benchCgi,
  memory: benchMemory,
};

const { values, positionals } = parseArgs({
  options: { rounds: { type: 'string', default: '15' }, rows: { type: 'string', default: '10000,1000000' } },
  allowPositionals: true,
});

console.log(
  `Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model ?? 'an unknown processor'}\n`,
);
for (const name of positionals.length > 0 ? positionals : Object.keys(parts)) {
  const part = parts[name];
  if (part === undefined)
    throw new Error(`There is no benchmark "${name}". Use: ${Object.keys(parts).join(', ')}.`);
  await part({ rounds: Number(values.rounds), sizes: values.rows.split(',').map(Number) });
}
