import { Exchange } from '../server/exchange.js';
import {
  checkOptions,
  type ContextOf,
  type EveryKey,
  type ScriptOptions,
  type Settings,
} from '../server/options.js';
import type { Variables, Visit } from '../server/request/visit.js';
import { HttpError } from '../server/response/http-error.js';
import { isContent, Reply, type Answer } from '../server/response/reply.js';
import { optionsAndFunction, toScript, type Script } from '../server/script.js';
import { requests, type Current } from './current.js';
import { Printer } from './printer.js';

type Body<Context> =
  | ((visit: Visit<Context>) => Answer | Promise<Answer | undefined> | undefined)
  | ((visit: Visit<Context>) => void | PromiseLike<void>);

/** Runs the body, and answers when it ends or calls `HT_nph`. */
function answer(
  body: Body<Variables>,
  request: Omit<Current, 'printer'>,
  store: { current?: Current },
): Promise<Answer> {
  const { visit, exchange } = request;
  return new Promise((resolve, reject) => {
    const printer: Printer = new Printer(
      () => visit.request.signal,
      () => {
        resolve(new Reply(output(), { stream: true }));
      },
    );
    store.current = { ...request, printer };

    async function runBody(): Promise<Answer> {
      const returned = ((await body(visit)) as Answer | undefined) ?? null;
      const { subject, changes } = new Reply(returned, {});
      if (printer.isStreaming && (!isContent(subject) || returned instanceof Reply)) {
        if (subject instanceof HttpError) throw subject;
        throw new TypeError('After HT_nph the headers have gone. Redirect or respond before you call it.');
      }
      if (!isContent(subject)) return returned;
      printer.print([subject], exchange.carried);
      return new Reply(output(), changes);
    }

    async function* output(): ReturnType<Printer['output']> {
      yield* printer.output(running);
    }

    const running = runBody();
    running.then(resolve, reject);
  });
}

/**
 * Makes a fetch handler from a body that prints its page. It takes the options of `script`, with two other
 * defaults: the theme is `'classic'`, and `semicolons` is on.
 *
 * The body may return a redirect, an error page or a `Response` in place of what it printed. For a status or
 * cookies, it returns the end of its page through `respond`.
 *
 * @example
 * await run(cgiScript(() => {
 *   print(HT_init('Patients'), HT_href('James', 'view.pl'), HT_end());
 * }));
 */
export function cgiScript(body: Body<Variables>): Script;
export function cgiScript<
  Parsed extends object = Variables,
  Trusted extends object & EveryKey<Trusted> = object,
>(options: ScriptOptions<Parsed, Trusted>, body: Body<ContextOf<Parsed, Trusted>>): Script;
export function cgiScript(first: object, second?: unknown): Script {
  const [options, body] = optionsAndFunction('cgiScript', first, second) as [object, Body<Variables>];
  const checked = checkOptions('cgiScript', options);
  const settings: Settings = {
    ...checked,
    theme: checked.theme ?? 'classic',
    semicolons: checked.semicolons ?? true,
  };
  return toScript((incoming) => {
    const exchange = new Exchange(incoming, settings);
    const store = {};
    const handler = (visit: Visit): Promise<Answer> =>
      answer(body, { visit, exchange, page: settings.page, variables: { ...visit.context } }, store);
    return requests.run(store, () => exchange.answer(handler));
  }, settings);
}
