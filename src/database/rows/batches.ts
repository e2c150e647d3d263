import { sql, type SqlBool } from 'kysely';
import { inSlices, type RowField, type RowQuery, type RowSource } from '../../tables/sources/row-source.js';
import { revive } from '../../tables/sources/revive-rows.js';
import type { AnyRow } from '../../tables/sources/row-values.js';
import type { Clauses } from './clauses.js';
import { matching, ordered, withFields } from './statements.js';
import { onConnectionOf, ROWS, selectFrom, type Select } from './subquery.js';

const BATCH_SIZE = 1000;
/** The memory for the keys that are held at once. The database sorts once for each such round. */
const ROUND_BYTES = 32_000_000;
/** Each slice costs the database a sort, so slices are as large as a small heap allows. */
const SLICE_SIZE = 20_000;

type Batches = AsyncGenerator<readonly AnyRow[]>;

interface Survey {
  readonly count: number;
  /** How many keys to read at once. Undefined unless the key tells rows apart, which a join can undo. */
  readonly roundSize: number | undefined;
}

async function survey(base: Select, clauses: Clauses, { filters, key }: RowQuery): Promise<Survey> {
  const value = key ? clauses.value(key) : sql`cast(null as text)`;
  const figures = matching(base, clauses, filters).select([
    sql`count(*)`.as('rows'),
    sql`count(distinct ${value})`.as('keys'),
    sql`max(length(cast(${value} as text)))`.as('width'),
  ]);
  const { rows, keys, width } = await onConnectionOf(base, figures).executeTakeFirstOrThrow();
  // A key is held twice, as JSON and parsed, and a string has a header.
  const bytes = 2 * Number(width) + (key?.kind === 'number' ? 8 : 40);
  const isUnique = Number(rows) === Number(keys);
  return { count: Number(rows), roundSize: isUnique ? Math.ceil(ROUND_BYTES / bytes) : undefined };
}

/** Reads the keys in order, then their rows. No connection is held while the reader is slow. */
async function* byKeys(
  base: Select,
  clauses: Clauses,
  query: RowQuery,
  count: number,
  size: number,
): Batches {
  const { dialect } = clauses;
  const key = query.key as RowField;
  const inOrder = ordered(base, clauses, query);
  const allKeys = inOrder.select(dialect.exact(clauses.value(key), key).as('key'));
  for (let offset = 0; offset < count; offset += size) {
    // SQLite sorts several times faster with no limit.
    const round = count > size ? allKeys.limit(size).offset(offset) : allKeys;
    // As one JSON array, the keys take a tenth of the memory that a row for each would.
    const packed = selectFrom(round).select(dialect.jsonArray(sql.id(ROWS, 'key')).as('keys'));
    const { keys: json } = await onConnectionOf(base, packed).executeTakeFirstOrThrow();
    const keys = ((typeof json === 'string' ? JSON.parse(json) : json) ?? []) as unknown[];
    for (let start = 0; start < keys.length; start += BATCH_SIZE) {
      const some = keys.slice(start, start + BATCH_SIZE).map((each) => revive(key.kind, each));
      const batch = inOrder.where(sql<SqlBool>`${clauses.value(key)} in (${sql.join(some)})`);
      yield await onConnectionOf(base, withFields(batch, clauses, query.fields)).execute();
    }
  }
}

/** Streams if the driver can. Kysely has no way to ask, so a failure before the first row means no. */
async function* byStream(statement: Select, otherwise: Batches): Batches {
  let batch: AnyRow[] = [];
  let hasStarted = false;
  try {
    for await (const row of statement.stream(BATCH_SIZE)) {
      hasStarted = true;
      if (batch.push(row) < BATCH_SIZE) continue;
      yield batch;
      batch = [];
    }
  } catch (error) {
    if (hasStarted) throw error;
    yield* otherwise;
  }
  if (batch.length > 0) yield batch;
}

export async function* batches(
  source: RowSource<AnyRow>,
  base: Select,
  clauses: Clauses,
  query: RowQuery,
): Batches {
  const { count, roundSize } = await survey(base, clauses, query);
  const slices = inSlices(source, query, SLICE_SIZE);
  if (count <= SLICE_SIZE) yield* slices;
  else if (roundSize !== undefined) yield* byKeys(base, clauses, query, count, roundSize);
  else
    yield* byStream(
      onConnectionOf(base, withFields(ordered(base, clauses, query), clauses, query.fields)),
      slices,
    );
}
