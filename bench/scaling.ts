import { renderStream, table, type Cell, type Html } from 'lozenge';
import { cellsOf, tableOf } from './contenders/lozenge-table.js';
import { pug } from './contenders/pug.js';
import { CONTEXT, HEADER, specimens, type Specimen } from './data.js';
import { interleave, printTable, timeOf, type Settings } from './measure.js';

const SIZES = [200, 2000, 20_000, 200_000];

/** Reads the stream as a socket would, keeping nothing. */
async function send(content: Html): Promise<void> {
  const reader = renderStream(content, { context: CONTEXT }).getReader();
  while (!(await reader.read()).done);
}

function* oneByOne(rows: readonly Specimen[]): Generator<Cell[]> {
  for (const row of rows) yield cellsOf(row);
}

const ways: Record<string, (rows: readonly Specimen[]) => unknown> = {
  'Lozenge, rows from a generator': (rows) => send(table({ header: HEADER, rows: oneByOne(rows) })),
  'Lozenge, rows in an array': (rows) => send(tableOf(rows)),
  Pug: (rows) => Buffer.from(pug.table(rows, CONTEXT)),
};

export async function benchScaling({ rounds }: Settings): Promise<void> {
  const data = SIZES.map(specimens);
  const steps = SIZES.slice(1).map((size) => `To ${size.toLocaleString('en')}`);
  const lines = [['Time for ten times the rows', ...steps, 'Mean']];
  for (const [name, way] of Object.entries(ways)) {
    const times = await interleave(
      rounds,
      data.map((rows) => () => timeOf(() => way(rows), 100)),
    );
    const ratios = times.slice(1).map((time, index) => time / (times[index] as number));
    const mean = ratios.reduce((product, ratio) => product * ratio) ** (1 / ratios.length);
    lines.push([name, ...[...ratios, mean].map((ratio) => ratio.toFixed(1))]);
  }
  printTable(lines);
}
