import { createRequire } from 'node:module';

function isInstalled(name) {
  try {
    return Boolean(createRequire(import.meta.url).resolve(name));
  } catch {
    return false;
  }
}

const SERVERS = {
  PostgreSQL: 'LOZENGE_TEST_POSTGRES',
  MariaDB: 'LOZENGE_TEST_MARIADB',
  MySQL: 'LOZENGE_TEST_MYSQL',
};

/** The engines that are not at hand, each with how to get it. */
export const lacking = new Map(
  Object.entries(SERVERS)
    .filter(([, variable]) => !process.env[variable])
    .map(([name, variable]) => [name, `set ${variable}, as eval "$(.ci/databases)" does`]),
);
if (!isInstalled('better-sqlite3'))
  lacking.set('SQLite through better-sqlite3', 'run npm install --no-save better-sqlite3@12');
