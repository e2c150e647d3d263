#!/usr/bin/env node
import { createRequire } from 'node:module';
import { HELP, readArguments, UsageError } from './arguments.js';
import { withoutPasswords } from './secrets.js';

const args = process.argv.slice(2);

function report(text: string): void {
  console.error(withoutPasswords(text, args));
}

/** Kysely is an optional peer, and `--help` must work without it. */
function explainMissing(error: unknown): never {
  const [, name] = /^Cannot find package '(kysely|zod)'/.exec((error as Error).message) ?? [];
  throw name ? new Error(`The command needs the package ${name}. Run: npm install ${name}`) : error;
}

try {
  const command = readArguments(args);
  if (command === 'help') console.log(HELP);
  else if (command === 'version')
    console.log((createRequire(import.meta.url)('lozenge/package.json') as { version: string }).version);
  else await (await import('./serve.js').catch(explainMissing)).serve(command, report);
} catch (error) {
  const isUsage = error instanceof UsageError;
  report(`lozenge: ${(error as Error).message}${isUsage ? ' Try lozenge --help.' : ''}`);
  process.exit(isUsage ? 2 : 1);
}
