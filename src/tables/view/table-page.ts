import type { Loaded } from '../sources/load-page.js';
import type { TableSummary } from '../summary/load-summary.js';
import type { TableDefinition } from '../table-definition.js';
import type { TableState } from '../url/table-state.js';

/** All that one page of a table is drawn from. */
export interface TablePage {
  readonly table: TableDefinition;
  readonly state: TableState;
  readonly loaded: Loaded;
  readonly summary: TableSummary | undefined;
  /** The page's address, for columns' links. */
  readonly url: URL;
  /** Whether the rows' order came from the scope's locale, which a download's link must then pass on. */
  readonly isLocalOrder: boolean;
}
