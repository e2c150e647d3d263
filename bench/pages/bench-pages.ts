import { interleave, printTable, type Settings } from '../measure.js';
import { postgresServer, sqliteFiles, strikesIn, type Engine } from './databases.js';
import { gatewayPages, listPages, type Asked, type Contender } from './requests.js';
import { request, Servers, versionOf } from './servers.js';

/** A running contender, and which paths it takes. It has no origin if it is not installed. */
type Entrant = readonly [takes: Contender, origin: string | false];

/** In milliseconds, for each contender and page. */
const WARM_UP = 700;
const YEARS = /\b(199\d|200[0-2])\b/g;

/** Each entrant's median time. It is NaN for one that is absent, and Infinity for a peer that gave up. */
async function race(page: Asked, entrants: readonly Entrant[], rounds: number): Promise<number[]> {
  const samplers = entrants.map(([takes, origin]) => async () => {
    const path = page[takes];
    if (!origin || path === undefined) return NaN;
    const { status, body, milliseconds } = await request(origin + path);
    if (takes === 'datasette' && status === 400) return Infinity;
    const years = body.replace(/<style[^]*?<\/style>/g, '').match(YEARS)?.length ?? 0;
    if (status !== 200 || years < page.reports || (page.reports === 0 && years > 5))
      throw new Error(
        `${origin}${path} answered ${status} with ${years} dates, so there is nothing to time.`,
      );
    return milliseconds;
  });
  // Each warms up alone, since Node takes some dozens of requests to compile a page's code.
  let slowest = 0;
  for (const sample of samplers) {
    const end = performance.now() + WARM_UP;
    let last = await sample();
    while (Number.isFinite(last) && performance.now() < end) last = await sample();
    if (last > slowest) slowest = last;
  }
  return interleave(slowest > 500 ? Math.min(rounds, 5) : rounds, samplers);
}

const time = (figure: number): string =>
  Number.isNaN(figure) ? '' : figure === Infinity ? 'gave up' : figure.toFixed(figure < 10 ? 1 : 0);
const ratio = (figure: number): string => (figure > 0 ? figure.toFixed(2) : '');
const mean = (ratios: readonly number[]): number => ratios.reduce((a, b) => a * b) ** (1 / ratios.length);

async function raceLists(
  title: string,
  entrants: readonly Entrant[],
  size: number,
  rounds: number,
): Promise<void> {
  const lines = [[title, 'Lozenge', 'Indexed', 'Django', 'Datasette', 'Bare SQL', 'Ratio', 'Ratio, indexed']];
  const ratios: [plain: number[], indexed: number[]] = [[], []];
  for (const page of listPages(size)) {
    const times = await race(page, entrants, rounds);
    const best = Math.min(...times.slice(2, 4).filter(Number.isFinite));
    const own = times.slice(0, 2).map((each) => each / best);
    own.forEach((each, place) => ratios[place]?.push(each));
    lines.push([page.name, ...times.map(time), ...own.map(ratio)]);
  }
  printTable([...lines, ['Geometric mean', ...entrants.map(() => ''), ...ratios.map(mean).map(ratio)]]);
}

async function raceGateway(
  title: string,
  entrants: readonly Entrant[],
  size: number,
  rounds: number,
): Promise<void> {
  const lines = [[title, 'Gateway', 'Django', 'Ratio']];
  for (const page of gatewayPages(size)) {
    const [ours = NaN, theirs = NaN] = await race(page, entrants, rounds);
    lines.push([page.name, time(ours), time(theirs), ratio(ours / theirs)]);
  }
  printTable(lines);
}

async function raceOn(engine: Engine, size: number, rounds: number, has: ReadonlySet<string>): Promise<void> {
  const { plain, indexed } = await strikesIn(engine, size);
  const isSqlite = engine.name === 'SQLite';
  const hasDjango = has.has('django') && has.has('gunicorn') && (isSqlite || has.has('psycopg'));
  const title = `${size.toLocaleString('en')} rows in ${engine.name}, ms`;
  const servers = new Servers();
  try {
    const django: Entrant = ['django', hasDjango && (await servers.django(plain))];
    const lists: Entrant[] = [
      ['lozenge', await servers.node('strikes-list', plain)],
      ['lozenge', await servers.node('strikes-list', indexed)],
      django,
      ['datasette', isSqlite && has.has('datasette') && (await servers.datasette(plain))],
      ['lozenge', await servers.node('strikes-bare', plain)],
    ];
    await raceLists(title, lists, size, rounds);
    await raceGateway(
      title,
      [['lozenge', await servers.node('strikes-gateway', plain)], django],
      size,
      rounds,
    );
  } finally {
    await servers.stop();
  }
}

/** Whole requests for a list page and for a gateway's pages, beside whichever peers are installed. */
export async function benchPages({ rounds, sizes }: Settings): Promise<void> {
  const versions = ['django', 'gunicorn', 'psycopg', 'datasette'].map(
    (name) => [name, versionOf(name)] as const,
  );
  const server = process.env.LOZENGE_TEST_POSTGRES;
  console.log(
    `Peers: ${versions.map(([name, version]) => `${name} ${version ?? 'is not installed'}`).join(', ')}`,
  );
  console.log(server ? '' : 'PostgreSQL is left out. To time it, set LOZENGE_TEST_POSTGRES.\n');
  const has = new Set(versions.flatMap(([name, version]) => (version ? name : [])));
  for (const engine of [sqliteFiles(), ...(server ? [postgresServer(server)] : [])]) {
    try {
      for (const size of sizes) await raceOn(engine, size, rounds, has);
    } finally {
      await engine.removeAll();
    }
  }
}
