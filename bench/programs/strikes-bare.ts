// The least that a list page can do: one statement, straight through the driver, with no count, choices or folding.
import { createServer } from 'node:http';
import Sqlite from 'libsql';
import pg from 'pg';

type Read = (statement: string, values: string[]) => Promise<unknown[][]>;

const { DATABASE = '', PORT } = process.env;
const isPostgres = DATABASE.startsWith('postgres');
const ORDERS: Record<string, string> = { '-date': 'date desc', airport: 'airport' };

function connect(): Read {
  if (isPostgres) {
    const pool = new pg.Pool({ connectionString: DATABASE });
    return async (text, values) => (await pool.query({ text, values, rowMode: 'array' })).rows;
  }
  const file = new Sqlite(DATABASE);
  return (text, values) => Promise.resolve(file.prepare(text).raw().all(values) as unknown[][]);
}
const read = connect();

async function pageFor(query: URLSearchParams): Promise<string> {
  const values: string[] = [];
  const bound = (value: string): string => `${isPostgres ? '$' : '?'}${values.push(value)}`;
  const tests = (query.get('q')?.split(' ') ?? []).map((word) => {
    const like = `${isPostgres ? 'ilike' : 'like'} ${bound(`%${word}%`)}`;
    return `(airport ${like} or operator ${like} or species ${like})`;
  });
  if (query.has('damage')) tests.push(`damage = ${bound(query.get('damage') ?? '')}`);
  const rows = await read(
    `select id, cast(date as text) as day, airport, operator, species, damage, phase, cost from strikes
      where ${tests.join(' and ') || 'true'} order by ${ORDERS[query.get('sort') ?? ''] ?? 'id'}
      limit 25 offset ${(Number(query.get('page') ?? 1) - 1) * 25}`,
    values,
  );
  const cell = (value: unknown): string =>
    `<td>${String(value).replace(/[&<]/g, (sign) => `&#${sign.charCodeAt(0)};`)}`;
  return `<!doctype html><table>${rows.map((row) => `<tr>${row.map(cell).join('')}`).join('')}</table>`;
}

createServer((request, response) => {
  void pageFor(new URLSearchParams(request.url?.split('?')[1])).then((page) =>
    response.setHeader('content-type', 'text/html; charset=utf-8').end(page),
  );
}).listen(Number(PORT), '127.0.0.1');
