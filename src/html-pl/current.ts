import { AsyncLocalStorage } from 'node:async_hooks';
import type { Context } from '../context/variables.js';
import type { Exchange } from '../server/exchange.js';
import type { Visit } from '../server/request/visit.js';
import type { page } from '../widgets/page/page.js';
import type { Printer } from './printer.js';

/** What Perl kept in globals, for one request. */
export interface Current {
  readonly visit: Visit;
  readonly exchange: Exchange;
  readonly printer: Printer;
  readonly page: typeof page;
  readonly variables: Record<string, Context[string]>;
}

/** The store is opened before the request is read, so that it also covers the rendering that comes last. */
export const requests = new AsyncLocalStorage<{ current?: Current }>();

export function current(user: string): Current {
  const found = requests.getStore()?.current;
  if (found !== undefined) return found;
  throw new TypeError(
    `${user} belongs to a request, and there is none here. Use it inside cgiScript(() => { … }).`,
  );
}
