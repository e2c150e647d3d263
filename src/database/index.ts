export { kyselySource } from './rows/kysely-source.js';
export * from './lookups/index.js';
