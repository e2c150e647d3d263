import { parseArgs } from 'node:util';

export const HELP = `Usage: lozenge DATABASE [options]

Serves every table of a database, to browse, search and download.
DATABASE is a SQLite file, or a postgres:// or mysql:// URL.

  --port PORT   Default: the variable PORT, or else 3000. 0 picks a free one.
  --host HOST   Default: 127.0.0.1, which only this machine can reach.
  --write       Lets every visitor add, edit, delete and import. There is no sign-in.
  --print       Writes the same site as TypeScript, to start a program of your own.
  --help        Shows this.
  --version     Shows the version.`;

/** A mistake on the command line. */
export class UsageError extends Error {}

export interface Command {
  readonly database: string;
  readonly host: string;
  readonly port: number | undefined;
  readonly write: boolean;
  readonly print: boolean;
}

const OPTIONS = {
  port: { type: 'string', short: 'p' },
  host: { type: 'string', default: '127.0.0.1' },
  write: { type: 'boolean', default: false },
  print: { type: 'boolean', default: false },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean' },
} as const;

function parse(
  args: string[],
): ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (cause) {
    throw new UsageError(`${(cause as Error).message.replace(/\.\s[^]*/, '')}.`, { cause });
  }
}

export function readArguments(args: string[]): Command | 'help' | 'version' {
  const { values, positionals } = parse(args);
  if (values.help) return 'help';
  if (values.version) return 'version';
  const [database, extra] = positionals;
  if (!database || extra !== undefined) throw new UsageError('Name one database.');
  const { port, host, write, print } = values;
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) <= 65535))
    throw new UsageError('--port takes a number from 0 to 65535.');
  if (host === '') throw new UsageError('--host takes an address of this machine, such as 127.0.0.1.');
  return { database, host, write, print, port: port === undefined ? undefined : Number(port) };
}
