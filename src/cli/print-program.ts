import { resolve } from 'node:path';
import { literal, propertyName } from '../gateway/inspect/column-schema.js';
import type { Finding } from '../gateway/inspect/inspect.js';
import type { Command } from './arguments.js';
import { ownHosts } from './own-hosts.js';
import { nameOf, passwordsIn } from './secrets.js';

function resourceCode({ name, columns, options }: Finding): string {
  const fields = Array.from(columns, ([column, { code }]) => `      ${propertyName(column)}: ${code},\n`);
  const given = Object.entries(options).map(([option, value]) => `      ${option}: ${literal(value)},\n`);
  return `  ${propertyName(name)}: defineResource(\n    z.object({\n${fields.join('')}    }),\n    {\n${given.join('')}    },\n  ),\n`;
}

function openingCode({ database, write }: Command): string {
  const options = write ? '' : ', { readOnly: true }';
  if (passwordsIn(database).length === 0)
    return `const db = await openDatabase(${literal(database.includes('://') ? database : resolve(database))}${options});`;
  return `const address = process.env.DATABASE_URL;
if (!address) throw new Error("Set DATABASE_URL to the database's URL, with its password.");
const db = await openDatabase(address${options});`;
}

/** The site that the command would serve, as a TypeScript program. */
export function printProgram(command: Command, findings: readonly Finding[]): string {
  const { database, host, port, write } = command;
  const can = write
    ? '// Every visitor may do everything. Decide here who may do what.\n  can: () => true,'
    : "// To allow changes, open the database without readOnly, and decide here who may make them.\n  can: ({ action }) => action === 'read',";
  return `// Save this as app.mts, and run it with tsx.
import { defineResource, gateway } from 'lozenge/gateway';
import { openDatabase } from 'lozenge/kysely';
import { run } from 'lozenge/server';
import * as z from 'zod';

${openingCode(command)}

const resources = {
${findings.map(resourceCode).join('')}};

const site = gateway({
  db,
  resources,
  title: ${literal(nameOf(database))},
  hosts: ${literal(ownHosts(host))},
  locale: ['en', 'de', 'fr', 'es'],
  ${can}
});

await run(site, ${literal({ host, ...(port !== undefined && { port }) })});
`;
}
