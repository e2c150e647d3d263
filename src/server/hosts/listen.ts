import { once } from 'node:events';
import { createServer, maxHeaderSize as nodeHeadBytes, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Router } from '../routes.js';
import { exitSoon, quit } from './exit.js';
import { nodeHandler } from './node.js';

const SIGNALS = ['SIGTERM', 'SIGINT'];
const SHUTDOWN_MILLISECONDS = 10_000;

function explain(error: NodeJS.ErrnoException, host: string, port: string): string {
  if (error.code === 'EADDRINUSE')
    return `Port ${port} is already in use. Stop what is using it, or choose another, as with the variable PORT.`;
  if (error.code === 'EACCES') return `This user may not listen on port ${port}. Set PORT to one above 1023.`;
  return `Cannot listen on ${host}:${port} (${error.message}). Set HOST to an address of this machine.`;
}

/** Requests under way get some time to finish. A second signal ends the process at once. */
function stopOnSignal(server: Server): void {
  function ignoreSignals(): void {
    for (const signal of SIGNALS) process.off(signal, stop);
  }
  function stop(): void {
    ignoreSignals();
    server.close(exitSoon);
    // `close` drops the connections that are idle now, but not those that fall idle later.
    setInterval(server.closeIdleConnections.bind(server), 50).unref();
    setTimeout(server.closeAllConnections.bind(server), SHUTDOWN_MILLISECONDS).unref();
  }
  for (const signal of SIGNALS) process.on(signal, stop);
  server.once('close', ignoreSignals);
}

export async function listen(
  router: Router,
  options: { readonly port?: number | undefined; readonly host?: string | undefined },
): Promise<Server> {
  const host = options.host ?? (process.env.HOST || '127.0.0.1');
  const port = String(options.port ?? (process.env.PORT || 3000));
  if (!/^\d+$/.test(port) || Number(port) > 65535)
    quit(`"${port}" is not a port. Set PORT to a number from 0 to 65535.`, 1);
  // Node's own refusal names no limit, so it is kept for what is far past ours.
  const maxHeaderSize = Math.max(nodeHeadBytes, Math.min(2 * router.headBytes, 2 ** 30));
  const server = createServer({ maxHeaderSize }, nodeHandler(router, true)).listen(Number(port), host);
  await once(server, 'listening').catch((error: unknown) => quit(explain(error as Error, host, port), 1));
  stopOnSignal(server);
  const { port: chosen } = server.address() as AddressInfo;
  console.log(`Listening on http://${host.includes(':') ? `[${host}]` : host}:${chosen}/`);
  return server;
}
