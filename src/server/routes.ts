import { describe } from '../schema/check-options.js';
import { Exchange } from './exchange.js';
import { type Incoming, type Outgoing, type Responder } from './host.js';
import { checkOptions, type Settings } from './options.js';
import { checkLimits } from './request/limits.js';
import { notFound } from './response/http-error.js';
import { responderOf, settingsOf, toScript, type Script } from './script.js';

/** One script for every path, or scripts by path. */
export type Site = Script | Readonly<Record<string, Script>>;

export interface Router {
  /** Undefined if no script has the request's path. */
  readonly route: (incoming: Incoming) => Promise<Outgoing> | undefined;
  /** With a 404 page if no script has the request's path. */
  readonly respond: Responder;
  /** The most that any script allows for a request's address and headers together. */
  readonly headBytes: number;
}

function checkRoute(path: string, script: unknown): void {
  if (!/^(?=\/)[^*?#]*(\/\*)?$/.test(path) || path.includes('/:')) {
    throw new TypeError(
      `"${path}" is not a route. Use "/exams" for one path, or "/exams/*" for all below it too.`,
    );
  }
  if (typeof script !== 'function') {
    throw new TypeError(`The route "${path}" cannot be ${describe(script)}. Use script(() => …).`);
  }
}

/** The 404 page looks like the home page, or else like the first script's. */
function homeSettings(scripts: Readonly<Record<string, Script>>): Settings {
  const home = [scripts['/'], ...Object.values(scripts)]
    .map((script) => script && settingsOf(script))
    .find(Boolean);
  return home ?? checkOptions('run', {});
}

function headBytesOf(script: Script): number {
  const { urlBytes, headerBytes } = settingsOf(script)?.limits ?? checkLimits();
  return urlBytes + headerBytes;
}

export function router(site: Site): Router {
  if (typeof site === 'function') {
    const respond = responderOf(site);
    return { route: respond, respond, headBytes: headBytesOf(site) };
  }
  const scripts = Object.entries({ ...site });
  if (scripts.length === 0)
    throw new TypeError("There is no script to run. Pass one, or some by path: { '/': home }.");
  const exact = new Map<string, Responder>();
  const trees: [string, Responder][] = [];
  for (const [path, script] of scripts) {
    checkRoute(path, script);
    // Requests are matched as written, so that `/%61dmin` cannot get round a rule for `/admin` in front of us.
    const encoded = new URL(`http://host${path}`).pathname;
    if (path.endsWith('/*')) trees.push([encoded.slice(0, -2), responderOf(script)]);
    else exact.set(encoded, responderOf(script));
  }
  trees.sort(([a], [b]) => b.length - a.length);

  const root = site['/'] ?? site['/*'];
  const servesTheme = root !== undefined && settingsOf(root)?.linkTheme;
  const below = (incoming: Incoming, prefix: string): Incoming => ({
    ...incoming,
    route: incoming.route + prefix,
    pathInfo: incoming.pathInfo.slice(prefix.length),
    themeRoute: incoming.themeRoute ?? (servesTheme ? incoming.route : undefined),
  });

  const route: Router['route'] = (incoming) => {
    const path = incoming.pathInfo;
    const whole = exact.get(path || '/');
    if (whole) return whole(below(incoming, path));
    const [prefix = '', tree] = trees.find(([root]) => path === root || path.startsWith(`${root}/`)) ?? [];
    return tree?.(below(incoming, prefix));
  };

  const unrouted = { ...homeSettings(site), linkTheme: servesTheme };
  return {
    route,
    respond: (incoming) =>
      route(incoming) ??
      new Exchange({ ...below(incoming, ''), body: undefined }, unrouted).decline(notFound()),
    headBytes: Math.max(...scripts.map(([, script]) => headBytesOf(script))),
  };
}

/**
 * Scripts by path, as `run` takes them, made into one script: for a test, or for Hono.
 *
 * @example
 * const app = routes({ '/reports/*': script(({ pathInfo }) => pathInfo) });
 * await (await app(new Request('https://lab.example/reports/7'))).text();
 * // → '/7'
 */
export function routes(scripts: Readonly<Record<string, Script>>): Script {
  return toScript(router(scripts).respond, homeSettings(scripts));
}
