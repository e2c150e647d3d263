import { openDatabase } from '../database/index.js';
import type { Database } from '../database/catalog/catalog.js';
import { gateway, inspect } from '../gateway/index.js';
import { findResources } from '../gateway/inspect/inspect.js';
import { run } from '../server/index.js';
import type { Command } from './arguments.js';
import { isLoopback, ownHosts } from './own-hosts.js';
import { printProgram } from './print-program.js';
import { nameOf } from './secrets.js';

/** Serves the database, or prints the program that would. `report` writes to standard error, with no password. */
export async function serve(command: Command, report: (text: string) => void): Promise<void> {
  const { database, host, port, write, print } = command;
  const db: Database = await openDatabase(database, { readOnly: print || !write });
  if (print) {
    process.stdout.write(printProgram(command, await findResources(db)));
    await db.destroy();
    return;
  }
  const site = gateway({
    db,
    resources: await inspect(db),
    title: nameOf(database),
    hosts: ownHosts(host),
    can: write ? () => true : undefined,
    locale: ['en', 'de', 'fr', 'es'],
    onError: (error) => {
      report(error instanceof Error ? (error.stack ?? error.message) : String(error));
    },
  });
  if (!isLoopback(host))
    report(
      `There is no sign-in: whoever can reach this address can ${write ? 'change' : 'read'} every table.`,
    );
  await run(site, { host, port, args: [] });
}
