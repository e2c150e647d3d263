import { render, renderBytes, renderStream } from 'lozenge';
import { byteLoop } from './contenders/byte-loop.js';
import { eta } from './contenders/eta.js';
import { kita } from './contenders/kita.js';
import { widgets } from './contenders/lozenge.js';
import { pug } from './contenders/pug.js';
import { finishing } from './contenders/shared.js';
import { hono, lit } from './contenders/tagged.js';
import { preact, react } from './contenders/virtual-dom.js';
import type { Views } from './data.js';
import { interleave, printTable, timeOf, type Settings } from './measure.js';
import { checkSamePage } from './same-page.js';
import { workloads } from './workloads.js';

type Bytes = Uint8Array[] | Promise<Uint8Array[]>;

const url = 'https://lab.example/specimens';
const toBytes = (views: Views<string>): Views<Bytes> => finishing(views, (text) => [Buffer.from(text)]);

async function readAll(stream: ReadableStream<Uint8Array>): Promise<Uint8Array[]> {
  const chunks: Uint8Array[] = [];
  const reader = stream.getReader();
  for (let next = await reader.read(); !next.done; next = await reader.read()) chunks.push(next.value);
  return chunks;
}

const ours = {
  'Lozenge `renderBytes`': finishing(widgets, (content, context) => [renderBytes(content, { context, url })]),
  'Lozenge `render`': toBytes(finishing(widgets, (content, context) => render(content, { context, url }))),
  'Lozenge `renderStream`': finishing(widgets, (content, context) =>
    readAll(renderStream(content, { context, url })),
  ),
};
const peers = {
  Pug: pug,
  Eta: eta,
  '@kitajs/html': kita,
  'hono/html': hono,
  Preact: preact,
  React: react,
  '@lit-labs/ssr': lit,
};

const contenders: Record<string, Views<Bytes>> = {
  ...ours,
  ...Object.fromEntries(Object.entries(peers).map(([name, views]) => [name, toBytes(views)])),
  'Byte loop (the limit)': { ...byteLoop, form: () => [], page: () => [] },
};

/** Each contender's time against the fastest peer's, for those that take part. */
async function race(
  title: string,
  workload: (views: Views<Bytes>) => Bytes,
  rounds: number,
): Promise<Map<string, string>> {
  const pages: [string, string][] = [];
  for (const [name, views] of Object.entries(contenders)) {
    const chunks = await workload(views);
    if (chunks.length > 0 || name in ours || name in peers)
      pages.push([name, Buffer.concat(chunks).toString()]);
  }
  checkSamePage(title, pages);
  const names = pages.map(([name]) => name);
  const samplers = names.map((name) => () => timeOf(() => workload(contenders[name] as Views<Bytes>), 40));
  await interleave(3, samplers);
  const times = await interleave(rounds, samplers);
  const best = Math.min(...times.filter((_, index) => (names[index] as string) in peers));
  const ratios = new Map(names.map((name, index) => [name, ((times[index] as number) / best).toFixed(2)]));
  return ratios.set('Fastest peer, in ms', best.toPrecision(2));
}

export async function benchRendering({ rounds }: Settings): Promise<void> {
  const columns: Map<string, string>[] = [];
  for (const [title, workload] of Object.entries(workloads))
    columns.push(await race(title, workload, rounds));
  printTable([
    ['Time against the fastest peer', ...Object.keys(workloads)],
    ...[...(columns[0]?.keys() ?? [])].map((name) => [
      name,
      ...columns.map((column) => column.get(name) ?? ''),
    ]),
  ]);
}
