import type { Server } from 'node:http';
import { checkKeys } from '../../schema/check-options.js';
import { router, type Site } from '../routes.js';
import { runCgi } from './cgi.js';

/**
 * What `run` takes.
 *
 * @example
 * const everywhere: RunOptions = { host: '0.0.0.0', port: 8080 };
 */
export interface RunOptions {
  /** 0 picks a free one. Default: the variable `PORT`, or else 3000. */
  readonly port?: number | undefined;
  /** Default: the variable `HOST`, or else `'127.0.0.1'`, which only this machine can reach. */
  readonly host?: string | undefined;
  /** Pass `[]` if the program has arguments of its own. Default: the command line's. */
  readonly args?: readonly string[] | undefined;
}

/**
 * Runs a script, or scripts by path: as a CGI program if `GATEWAY_INTERFACE` is set, for one request if there
 * are arguments (try `--help`), and otherwise as an HTTP server, which it returns once it listens.
 *
 * A path matches exactly. One that ends in `/*` also takes all below it, as `pathInfo`. Any other path gets a
 * 404 page, in the style of the script at `/`.
 *
 * @example
 * await run({ '/': patients, '/exams': exams, '/reports/*': report });
 */
export async function run(site: Site, options: RunOptions = {}): Promise<Server | undefined> {
  checkKeys('run', options, ['port', 'host', 'args']);
  const routed = router(site);
  const { args = process.argv.slice(2) } = options;
  // CGI comes first: a web server may pass a visitor's query as arguments.
  if (process.env.GATEWAY_INTERFACE) await runCgi(routed.respond);
  else if (args.length > 0) await (await import('./command-line.js')).runCommandLine(routed.respond, args);
  else return (await import('./listen.js')).listen(routed, options);
  return undefined;
}
