export { kyselySource } from './rows/kysely-source.js';
