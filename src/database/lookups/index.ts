export { kyselyLookup } from './kysely-lookup.js';
