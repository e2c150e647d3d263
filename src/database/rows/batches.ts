// Every matching row, a batch at a time. No connection is held while the reader is slow, unless there is no key.
import { sql } from 'kysely';
import { fromJson } from '../../tables/sources/revive-rows.js';
import { keysOf } from '../../tables/sources/row-source.js';
import type { AnyRow } from '../../tables/sources/row-values.js';
import { LONG_READ } from '../connections/pooled-driver.js';
import { allOf, andAs, isIn, type Sql } from '../dialects/sql.js';
import { onConnectionOf } from './borrowed-connection.js';
import { hasUniqueKeys, isAfter, orderBy, tieOf, type Place } from './order.js';
import type { Pages } from './pages.js';
import { readRow, selection } from './shown-rows.js';

const BATCH_SIZE = 1000;
/** The memory for the keys that are held at once. The database sorts once for each such round. */
const ROUND_BYTES = 48_000_000;
/** Each slice costs the database a sort, so slices are as large as a small heap allows. */
const SLICE_SIZE = 20_000;

const LONG = sql.raw(LONG_READ);

type Batches = AsyncGenerator<readonly AnyRow[]>;

/** In the order of a unique key, each batch goes on from the last. */
async function* alongKey({ matching, query, order: { terms } }: Pages): Batches {
  const { stored, rows, where } = matching;
  const { dialect } = stored;
  const carried = andAs(
    'lzterm',
    terms.map(({ value }) => dialect.carried(value)),
  );
  for (let place: Place | undefined; ;) {
    const batch = await stored.ask(sql`select ${LONG} ${selection(matching, query)} ${carried} from ${rows}
      where ${allOf([place && isAfter(terms, place), where])} ${orderBy(dialect, terms)} limit ${BATCH_SIZE}`);
    if (batch.length > 0) yield batch.map((row) => readRow(query.fields, row));
    if (batch.length < BATCH_SIZE) return;
    place = terms.map((_, index) => dialect.carry(String(batch.at(-1)?.[`lzterm${index}`])));
  }
}

/** Reads the keys in order, then their rows. */
async function* byKeys(pages: Pages, key: Sql, count: number, size: number): Batches {
  const { matching, query } = pages;
  const { ask, dialect } = matching.stored;
  for (let offset = 0; offset < count; offset += size) {
    // SQLite sorts several times faster with no limit.
    const limit = count > size ? sql`limit ${size} offset ${offset}` : sql``;
    const round = sql`select ${LONG} ${dialect.carried(key)} as lzkey ${pages.inOrder()} ${limit}`;
    // As one JSON array, the keys take a fraction of the memory that a row for each would.
    const keys = dialect.jsonArray
      ? ((fromJson(
          (await ask(sql`select ${dialect.jsonArray(sql`lzkey`)} as lzkeys from (${round}) as lzround`))[0]
            ?.lzkeys,
        ) ?? []) as string[])
      : (await ask<{ lzkey: string }>(round)).map(({ lzkey }) => lzkey);
    for (let start = 0; start < keys.length; start += BATCH_SIZE) {
      const some = keys.slice(start, start + BATCH_SIZE);
      const batch =
        await ask(sql`select ${selection(matching, query)}, ${dialect.carried(key)} as lzkey from ${matching.rows}
        where ${allOf([
          isIn(
            key,
            some.map((each) => dialect.carry(each)),
          ),
          ...matching.others,
          ...matching.searches,
        ])}`);
      const byKey = new Map(batch.map((row: AnyRow) => [row.lzkey, row] as const));
      const rows = some.map((each) => byKey.get(each)).filter((row) => row !== undefined);
      yield rows.map((row) => readRow(query.fields, row));
    }
  }
}

async function* bySlices(pages: Pages): Batches {
  const { matching, query } = pages;
  for (let offset = 0; ; offset += SLICE_SIZE) {
    const rows = await matching.stored.ask(
      sql`select ${LONG} ${selection(matching, query)} ${pages.inOrder(offset + SLICE_SIZE)} limit ${SLICE_SIZE} offset ${offset}`,
    );
    if (rows.length > 0) yield rows.map((row) => readRow(query.fields, row));
    if (rows.length < SLICE_SIZE) return;
  }
}

/** Streams if the driver can. Kysely has no way to ask, so a failure before the first row means no. */
async function* byStream(pages: Pages): Batches {
  const { matching, query } = pages;
  const statement = onConnectionOf(
    matching.stored.connection.query,
    sql`select ${selection(matching, query)} ${pages.inOrder()}`,
  );
  let batch: AnyRow[] = [];
  let hasStarted = false;
  try {
    for await (const row of statement.stream(BATCH_SIZE)) {
      hasStarted = true;
      if (batch.push(readRow(query.fields, row)) < BATCH_SIZE) continue;
      yield batch;
      batch = [];
    }
  } catch (error) {
    if (hasStarted) throw error;
    yield* bySlices(pages);
  }
  if (batch.length > 0) yield batch;
}

export async function* batches(pages: Pages): Batches {
  const { matching, query } = pages;
  const { stored, rows, where, of } = matching;
  if (
    query.sort.length === 0 &&
    !pages.hasOwnOrder &&
    hasUniqueKeys(matching, query) &&
    keysOf(query).every((field) => !of(field).column.isNullable)
  ) {
    yield* alongKey(pages);
    return;
  }
  const key = query.key && tieOf(of(query.key));
  const measures = key ? [sql`count(distinct ${key})`, sql`max(length(${stored.dialect.carried(key)}))`] : [];
  const [survey = {}] = await stored.ask(
    sql`select ${LONG} count(*) as count ${andAs('key', measures)} from ${rows} where ${where}`,
  );
  const count = Number(survey.count);
  // A key is held twice, as JSON and parsed, and a string or a row has a header.
  const bytes = 2 * Number(survey.key1) + (stored.dialect.jsonArray ? 32 : 160);
  if (count <= SLICE_SIZE) yield* bySlices(pages);
  // A join can make a key repeat.
  else if (key && Number(survey.key0) === count)
    yield* byKeys(pages, key, count, Math.ceil(ROUND_BYTES / bytes));
  else yield* byStream(pages);
}
