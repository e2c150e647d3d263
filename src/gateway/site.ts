import type { Database } from '../database/catalog/catalog.js';
import { recordTables, type RecordTable } from '../database/records/record-table.js';
import { tableField } from '../tables/columns/table-field.js';
import type { GatewayOptions } from './gateway-options.js';
import { linkModels, type Model } from './resources/model.js';

/** What one gateway knows between requests: its definition, and its tables' shapes. It holds no row. */
export interface Site {
  readonly options: GatewayOptions;
  readonly models: ReadonlyMap<string, Model>;
  readonly maxBulkRows: number;
  /** Asks the database on first use, and again now and then. */
  tableOf(model: Model, db: Database): Promise<RecordTable>;
}

/** Milliseconds. A table grows, and its first rows settle how its dates are spelt. */
const LIFE = 60_000;
const MOST_BULK_ROWS = 100_000;

export function siteOf(options: GatewayOptions): Site {
  const open = recordTables();
  const known = new Map<Model, { table: RecordTable; until: number }>();
  return {
    options,
    models: linkModels(options.resources),
    maxBulkRows: options.maxBulkRows ?? MOST_BULK_ROWS,
    async tableOf(model, db) {
      const kept = known.get(model);
      if (kept && Date.now() < kept.until) return kept.table;
      const fields = [...model.fields.values()].flatMap(({ leaves, isJson }) =>
        leaves.map((leaf) => ({ ...tableField(leaf), isJson: isJson && leaf.path.length === 1 })),
      );
      const table = await open(db, model.options.table, fields, model.key);
      known.set(model, { table, until: Date.now() + LIFE });
      return table;
    },
  };
}
