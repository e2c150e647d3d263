export { TimeLimitError } from '../tables/sources/time-limit.js';
export { openDatabase, type DatabaseOptions } from './connections/open-database.js';
export { kyselySource } from './rows/kysely-source.js';
export * from './lookups/index.js';
