import { Kysely, MysqlDialect, PostgresDialect } from 'kysely';
import mysql from 'mysql2';
import pg from 'pg';
import { texts } from '../../support/dom.js';
import { postgres, sqlite } from '../../tables/support/databases.js';
import { engines } from './engines.js';

const inMemory = (name, dialect, open) => ({
  name,
  dialect,
  async create(options) {
    const db = open(options);
    return { db, close: () => db.destroy() };
  },
});

const POOLS = {
  postgres: (address) => new PostgresDialect({ pool: new pg.Pool({ connectionString: address }) }),
  mysql: (address) => new MysqlDialect({ pool: mysql.createPool(address) }),
};

/** A server through a pool of the user's own, with the driver's defaults and the server's time zone. */
const throughOwnPool = ({ name, dialect, create }) => ({
  name: `${name} through a plain pool`,
  dialect,
  async create(options, clause?) {
    const { address, close } = await create({}, clause);
    const db = new Kysely({ dialect: POOLS[dialect](address), ...options });
    return { db, address, close: () => db.destroy().then(close) };
  },
});

const servers = engines.filter(({ dialect }) => dialect !== 'sqlite');

/** PGlite stands in where there is no server. */
export const databases = [
  ...engines,
  ...(servers.some(({ dialect }) => dialect === 'postgres')
    ? []
    : [inMemory('PGlite', 'postgres', postgres)]),
];

export const ownPools = servers.map(throughOwnPool);

/** Also as a user would open each without `openDatabase`. */
export const everyWayIn = [
  ...databases,
  inMemory('SQLite through Kysely’s own dialect', 'sqlite', sqlite),
  ...ownPools,
];

/** A zone on each side of UTC. Node follows `process.env.TZ` at once. */
export const ZONES = ['Pacific/Auckland', 'America/Los_Angeles'];

/** Each way in with one of the zones, by turns. */
export const inZones = (ways) => ways.map((way, turn) => ({ ...way, turn, zone: ZONES[turn % 2] }));

/** All of a page that comes from its source. */
export const seen = ({ rows, summary, totals, page }) => ({
  rows,
  summary,
  totals,
  choices: texts(page, 'fieldset label'),
});
