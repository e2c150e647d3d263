import { type Entry, decodePath, type Incoming } from '../host.js';
import { metaVariables } from './meta-variables.js';
import type { Variables, Visit, Visitor } from './visit.js';

/** What a visit is worked out from. */
export interface Source {
  readonly incoming: Incoming;
  readonly request: () => Request;
  readonly readCookies: (() => Variables) | undefined;
  readonly url: URL;
  readonly posted: readonly Entry[];
  readonly query: readonly Entry[];
}

type Makers<Source, Made> = { readonly [Key in keyof Made]: (source: Source) => Made[Key] };
type Given = Pick<Visit, 'context' | 'locale'>;

function toFormData(entries: readonly Entry[]): FormData {
  const data = new FormData();
  for (const [name, value] of entries) data.append(name, value);
  return data;
}

/** A web server decodes the path info. If the visitor's path ends in the same text, that end is how it was sent. */
function asSent({ url, pathInfo }: Incoming): string {
  const wanted = decodePath(pathInfo);
  let raw = '';
  let decoded = '';
  for (const segment of url.pathname.split('/').reverse()) {
    if (decoded.length >= wanted.length) break;
    raw = `/${segment}${raw}`;
    decoded = `/${decodePath(segment)}${decoded}`;
  }
  return decoded === wanted ? raw : pathInfo;
}

const VISITOR: Makers<Pick<Source, 'incoming' | 'readCookies'>, Visitor> = {
  cookies: ({ readCookies }) => Object.assign(Object.create(null) as Variables, readCookies?.()),
  remoteAddress: ({ incoming }) => incoming.peer().address,
  remoteUser: ({ incoming }) => incoming.peer().user,
  metaVariables: ({ incoming }) => metaVariables(incoming),
};

const VISIT: Makers<Source, Omit<Visit, keyof Given>> = {
  ...VISITOR,
  request: ({ request }) => request(),
  method: ({ incoming }) => incoming.method,
  // A copy, since a handler may well change it to make a link.
  url: ({ url }) => new URL(url),
  params: ({ posted, query }) => toFormData([...posted, ...query]),
  body: ({ posted }) => toFormData(posted),
  siteUrl: ({ url, incoming }) => new URL(`${url.origin}${incoming.mount}/`),
  baseUrl: ({ url, incoming }) => new URL(url.origin + incoming.mount + incoming.route),
  pathInfo: ({ incoming }) => decodePath(incoming.pathInfo),
  rawPathInfo: ({ incoming }) => (incoming.isCgi ? asSent(incoming) : incoming.pathInfo),
};

/**
 * Few handlers use every part of a visit, so each is made when it is first read. Getters would not do: a
 * class's are lost by `{ ...visit }`, and a literal's keep the garbage collector busy.
 */
class Lazy<Source> implements ProxyHandler<Record<string | symbol, unknown>> {
  constructor(
    private readonly makers: Readonly<Record<string | symbol, (source: Source) => unknown>>,
    private readonly source: Source,
  ) {}

  get(made: Record<string | symbol, unknown>, key: string | symbol): unknown {
    if (!(key in made) && key in this.makers) made[key] = this.makers[key]?.(this.source);
    return made[key];
  }

  /** Without this trap, a write takes the slow way round, through `getOwnPropertyDescriptor`. */
  set(made: Record<string | symbol, unknown>, key: string | symbol, value: unknown): boolean {
    made[key] = value;
    return true;
  }

  has(made: object, key: string | symbol): boolean {
    return key in made || key in this.makers;
  }

  getOwnPropertyDescriptor(
    made: Record<string | symbol, unknown>,
    key: string | symbol,
  ): PropertyDescriptor | undefined {
    this.get(made, key);
    return Reflect.getOwnPropertyDescriptor(made, key);
  }

  ownKeys(made: Record<string | symbol, unknown>): (string | symbol)[] {
    for (const key in this.makers) this.get(made, key);
    return Reflect.ownKeys(made);
  }
}

export function makeVisitor(source: Pick<Source, 'incoming' | 'readCookies'>): Visitor {
  return new Proxy({}, new Lazy(VISITOR, source)) as unknown as Visitor;
}

export function makeVisit(source: Source, context: Variables): Visit & { locale: string } {
  return new Proxy({ context, locale: 'en' }, new Lazy(VISIT, source)) as unknown as Visit;
}
