export { TimeLimitError } from '../tables/sources/time-limit.js';
export { openDatabase, type DatabaseOptions } from './connections/open-database.js';
export { suggestIndexes } from './indexes/suggest-indexes.js';
export { kyselySource, type SourceOptions } from './rows/kysely-source.js';
export * from './lookups/index.js';
