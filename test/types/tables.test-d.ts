import type { Kysely, SelectQueryBuilder } from 'kysely';
import {
  defineTable,
  type DataTable,
  type FieldName,
  type Html,
  type RowSource,
  type TableSource,
  type TableColumn,
  type TableOptions,
} from 'lozenge';
import { kyselySource } from 'lozenge/kysely';
import { expectTypeOf } from 'vitest';
import * as z from 'zod';

const part = z.object({
  id: z.number(),
  code: z.string(),
  metal: z.enum(['tin', 'brass']),
  stocked: z.boolean(),
  note: z.string().optional(),
  box: z.object({ width: z.number() }).optional(),
});
type Part = z.output<typeof part>;
declare const rows: Part[];
declare const body: FormData;

const parts = defineTable(part, {
  columns: [
    'code',
    'box.width',
    { key: 'metal', link: (row) => `/metals/${row.metal}` },
    { label: 'Half', value: (row) => row.id / 2 },
  ],
  sort: ['-box.width', 'code'],
  groupBy: 'metal',
  actions: { retire: 'Retire' },
});

// @ts-expect-error: no such field
defineTable(part, { columns: ['name'] });
// @ts-expect-error: no such field
defineTable(part, { columns: [{ key: 'box.height' }] });
// @ts-expect-error: an object is not a column
defineTable(part, { columns: ['box'] });
// @ts-expect-error: no such field
defineTable(part, { columns: [{ label: 'Name', value: (row) => row.name }] });
// @ts-expect-error: a source cannot total a computed column
defineTable(part, { columns: [{ label: 'Half', value: (row) => row.id / 2, total: 'sum' }] });
// @ts-expect-error: no such field
defineTable(part, { sort: ['-name'] });
// @ts-expect-error: no such field
defineTable(part, { groupBy: 'name' });
// @ts-expect-error: no such field
defineTable(part, { key: 'name' });
// @ts-expect-error: no such option
defineTable(part, { pagesize: 5 });

void parts.view(rows, '/');
void parts.view({ rows: () => rows } satisfies RowSource<Part>, '/');
// @ts-expect-error: a field is missing
void parts.view([{ id: 1 }], '/');
// @ts-expect-error: not one of the metals
parts.csv([{ id: 1, code: 'a', metal: 'gold', stocked: true }], '/');

// A database may hold a boolean as a number.
declare const db: Kysely<{ parts: { id: number; code: string; metal: string; stocked: number; note: null } }>;
void parts.view(kyselySource(db.selectFrom('parts').selectAll()), '/');
// @ts-expect-error: the query lacks some fields
void parts.view(kyselySource(db.selectFrom('parts').select('id')), '/');

const byId = parts.parseSelection(body);
if (byId.success)
  expectTypeOf(byId.data).toEqualTypeOf<{ readonly action: 'retire'; readonly keys: number[] }>();
const byCode = defineTable(part, { key: 'code', actions: { a: 'A' } }).parseSelection(body);
if (byCode.success) expectTypeOf(byCode.data.keys).toEqualTypeOf<string[]>();

const columns: TableColumn<Part>[] = ['code'];
const options: TableOptions<Part> = { columns };
expectTypeOf(defineTable(part, options)).toExtend<DataTable<Part>>();
expectTypeOf(parts).toExtend<DataTable<Part>>();

// A key of several fields is a tuple, and only a table that asks for it can be told "all".
const linked = defineTable(part, {
  key: ['code', 'id'],
  actions: { a: { label: { en: 'A' }, kind: 'danger' } },
  selectAll: true,
});
const some = linked.parseSelection(body);
if (some.success && some.data.all) expectTypeOf(some.data.count).toEqualTypeOf<number>();
if (some.success && !some.data.all) expectTypeOf(some.data.keys).toEqualTypeOf<[string, number][]>();
if (!some.success) expectTypeOf(some.errors.selected).toEqualTypeOf<string>();
// @ts-expect-error: no such action
void linked.view(rows, '/', { actions: ['b'] });
// @ts-expect-error: no such field
defineTable(part, { key: ['code', 'name'] });
// @ts-expect-error: no such field
defineTable(part, { summary: ['name'] });

// Helpers can be generic over a row, or over a schema.
export function list<Row extends object>(
  schema: z.ZodType<Row>,
  all: Row[],
  source: RowSource<Row>,
  any: TableSource<Row>,
  first: FieldName<Row>,
) {
  const table = defineTable(schema, {
    columns: [first, { key: first, hidden: true }],
    sort: [first],
    key: first,
  });
  return [table.view(all, '/'), table.view(source, '/'), table.download(any, '/')];
}
export function listWith<Row extends object>(
  schema: z.ZodType<Row>,
  options: TableOptions<Row>,
  query: SelectQueryBuilder<unknown, never, Row>,
): Promise<Html> {
  const table: DataTable<Row> = defineTable(schema, options);
  return table.view(kyselySource(query), '/');
}
export function listOf<Schema extends z.ZodObject>(
  schema: Schema,
  all: z.output<Schema>[],
  source: RowSource<z.output<Schema>>,
) {
  return [defineTable(schema).view(all, '/'), defineTable(schema).view(source, '/')];
}
