import { describe } from '../schema/check-options.js';
import { Exchange } from './exchange.js';
import type { Responder } from './host.js';
import { checkOptions, type ContextOf, type EveryKey, type ScriptOptions, type Settings } from './options.js';
import { methodRefusal } from './request/methods.js';
import type { Variables, Visit } from './request/visit.js';
import { awaitFirstBytes } from './response/first-bytes.js';
import type { Answer } from './response/reply.js';
import { discardRest, fromRequest, fromResponse, toRequest, toResponse } from './web.js';

/**
 * What `script` returns, and every host takes: a standard fetch handler.
 *
 * @example
 * const health: Script = async () => new Response('ok');
 */
export type Script = (request: Request) => Promise<Response>;

type Handler<Context> = (visit: Visit<Context>) => Answer | Promise<Answer>;

const made = new WeakMap<Script, { respond: Responder; settings: Settings }>();

/** A fetch handler for `respond`. Our own hosts find `respond` again, and skip `Request` and `Response`. */
export function toScript(respond: Responder, settings: Settings): Script {
  const fetchHandler = async (request: Request, bindings?: object): Promise<Response> => {
    const outgoing = await respond(fromRequest(request, bindings));
    if (outgoing.status === 413) discardRest(request, bindings);
    return toResponse(outgoing, bindings);
  };
  made.set(fetchHandler, { respond, settings });
  return fetchHandler;
}

export function settingsOf(script: Script): Settings | undefined {
  return made.get(script)?.settings;
}

export function responderOf(script: Script): Responder {
  const own = made.get(script);
  if (own !== undefined) return own.respond;
  const settings = checkOptions('script', {});
  return async (incoming) => {
    const refusal = methodRefusal(incoming);
    if (refusal) return new Exchange(incoming, settings).refuse(refusal);
    try {
      const outgoing = fromResponse(await script(toRequest(incoming)));
      await awaitFirstBytes(outgoing, incoming.signal);
      if (incoming.method !== 'HEAD' || !(outgoing.body instanceof ReadableStream)) return outgoing;
      await outgoing.body.cancel();
      return { ...outgoing, body: undefined };
    } catch (error) {
      return new Exchange(incoming, settings).refuse(error);
    }
  };
}

/**
 * Makes a fetch handler from a function of the visit. That function returns content, a `Response`, or what
 * `redirect`, `notFound`, `download` or `respond` gives.
 *
 * @example
 * const hello = script(({ context }) => page({ title: `Study ${context.study ?? 'unknown'}` }));
 *
 * @example
 * const exams = script({ context: z.object({ subject: z.coerce.number() }) }, ({ context }) =>
 *   page({ title: `Exams of subject ${context.subject}` }));
 */
export function script(handler: Handler<Variables>): Script;
export function script<
  Parsed extends object = Variables,
  Trusted extends object & EveryKey<Trusted> = object,
>(options: ScriptOptions<Parsed, Trusted>, handler: Handler<ContextOf<Parsed, Trusted>>): Script;
export function script(first: object, second?: unknown): Script {
  const [options, handler] = optionsAndFunction('script', first, second) as [object, Handler<Variables>];
  const settings = checkOptions('script', options);
  return toScript((incoming) => new Exchange(incoming, settings).answer(handler), settings);
}

/** The arguments of `owner(options?, fn)`. */
export function optionsAndFunction(owner: string, first: object, second: unknown): [object, unknown] {
  if (typeof first === 'function' && second === undefined) return [{}, first];
  if (typeof second === 'function') return [first, second];
  throw new TypeError(
    `${owner} takes a function last, not ${describe(second ?? first)}: ${owner}(fn) or ${owner}(options, fn).`,
  );
}
