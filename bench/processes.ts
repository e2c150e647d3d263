import { execFileSync, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { requestsPerSecond } from './load.js';
import { interleave, printTable, timeOf, type Settings } from './measure.js';
import { checkSamePage } from './same-page.js';

const QUERY = 'cx_subject=7&cx_view=full';
const program = (name: string): string => fileURLToPath(new URL(`programs/${name}.js`, import.meta.url));

async function serve(name: string, children: ChildProcess[]): Promise<URL> {
  const env = { ...process.env, PORT: '0', HOST: '127.0.0.1' };
  const child = spawn(process.execPath, [program(name)], { env, stdio: ['ignore', 'pipe', 'inherit'] });
  children.push(child);
  const [line] = (await once(child.stdout, 'data')) as [Buffer];
  return new URL(`/?${QUERY}`, /http:\S+/.exec(line.toString())?.[0]);
}

export async function benchServing({ rounds }: Settings): Promise<void> {
  const children: ChildProcess[] = [];
  try {
    const urls = [await serve('lozenge-page', children), await serve('hono-eta-page', children)];
    const pages = urls.map(async (url) => [url.href, await (await fetch(url)).text()] as const);
    checkSamePage('Serving', await Promise.all(pages));
    const samplers = urls.map((url) => () => requestsPerSecond(url, 8, 400));
    // Both servers take a few seconds to reach their full speed.
    await interleave(8, samplers);
    const [ours = NaN, theirs = NaN] = await interleave(rounds, samplers);
    printTable([
      ['Requests a second', 'Lozenge `run`', 'Hono with Eta', 'Ratio'],
      ['A 50-row page', ours.toFixed(0), theirs.toFixed(0), (ours / theirs).toFixed(2)],
    ]);
  } finally {
    for (const child of children) child.kill();
  }
}

export async function benchCgi({ rounds }: Settings): Promise<void> {
  const env = {
    GATEWAY_INTERFACE: 'CGI/1.1',
    REQUEST_METHOD: 'GET',
    SERVER_NAME: 'localhost',
    QUERY_STRING: QUERY,
  };
  const hit = (name: string): string =>
    execFileSync(process.execPath, [program(name)], { env, encoding: 'utf8' });
  if (hit('lozenge-page').split('</tr>').length < 50)
    throw new Error('The CGI program did not write its table.');
  const samplers = ['lozenge-page', 'imports-only'].map((name) => () => timeOf(() => hit(name), 0));
  const [ours = NaN, least = NaN] = await interleave(rounds * 3, samplers);
  printTable([
    ['A CGI hit, in ms', 'Lozenge', 'Only importing @lit-labs/ssr and zod', 'Ratio'],
    ['A 50-row page', ours.toFixed(0), least.toFixed(0), (ours / least).toFixed(2)],
  ]);
}

export function benchMemory(): void {
  const output = execFileSync(process.execPath, ['--max-old-space-size=64', program('million-rows')], {
    encoding: 'utf8',
  });
  const { made, madeAtFirstBytes, bytes, heap } = JSON.parse(output) as Record<
    'made' | 'madeAtFirstBytes' | 'bytes' | 'heap',
    number
  >;
  const mebibytes = (size: number): string => (size / 2 ** 20).toFixed(0);
  printTable([
    [
      'Rows streamed, heap capped at 64 MiB',
      'MiB sent',
      'Peak heap, MiB',
      'Rows read before the first was sent',
    ],
    [made.toLocaleString('en'), mebibytes(bytes), mebibytes(heap), String(madeAtFirstBytes)],
  ]);
}
