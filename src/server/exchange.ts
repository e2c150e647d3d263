import type { Theme } from '../../themes/theme.js';
import { TRUSTED } from '../context/carrier.js';
import { readContext, type Context } from '../context/variables.js';
import { once } from '../render/once.js';
import { THEME_LINK } from '../widgets/page/theme-style.js';
import { wrongHost, type Incoming, type Outgoing } from './host.js';
import { logEntry } from './log.js';
import type { Settings } from './options.js';
import { Body } from './request/body.js';
import { checkContext, trustedVariables, withoutKeys } from './request/context.js';
import { cookieReader } from './request/cookies.js';
import { crossSiteRefusal } from './request/cross-site.js';
import { contextRefusal, headRefusal } from './request/limits.js';
import { methodRefusal } from './request/methods.js';
import { behindProxies } from './request/proxies.js';
import { chooseLook, type Look } from './request/look.js';
import { queryPairs } from './request/urlencoded.js';
import { makeVisit, makeVisitor } from './request/lazy-visit.js';
import type { Visit } from './request/visit.js';
import { compress, isCompressible, wantsGzip } from './response/compress.js';
import { deliver } from './response/deliver.js';
import { addVary } from './response/headers.js';
import { HttpError } from './response/http-error.js';
import { isNotModified, toNotModified } from './response/not-modified.js';
import { Reply, type Answer } from './response/reply.js';
import { themeLink, themeSheet } from './response/theme-sheet.js';
import { watch } from './response/watch.js';
import { isResponse, toRequest } from './web.js';

/** One request, from its arrival to the end of its response. */
export class Exchange {
  /** The variables that links carry on. Empty until it is known which keys are trusted. */
  carried: Context = {};
  trusted: object = {};
  look: Look | undefined;
  private url: URL;
  private readonly incoming: Incoming;
  private readonly body: Body;
  private readonly started: number;
  private readonly request = once(() => toRequest({ ...this.incoming, body: this.body.forRequest() }));

  constructor(
    incoming: Incoming,
    private readonly settings: Settings,
  ) {
    this.incoming = settings.proxies ? behindProxies(incoming, settings.proxies) : incoming;
    this.url = this.incoming.url;
    if (settings.semicolons) this.url = new URL(this.url.search.replaceAll(';', '&'), this.url);
    this.body = new Body(this.incoming, settings);
    this.started = settings.log ? performance.now() : 0;
  }

  async answer(handler: (visit: Visit) => Answer | Promise<Answer>): Promise<Outgoing> {
    const { incoming, settings } = this;
    const ready = wrongHost(incoming, settings.hosts) ?? (settings.linkTheme && themeSheet(incoming));
    if (ready) return this.finish({ ...ready, headers: { ...settings.headers, ...ready.headers } });
    try {
      return await this.send(await handler(await this.read()));
    } catch (error) {
      return this.refuse(error);
    }
  }

  /** Answers with the page for an error. A reply or a `Response` may be thrown too, to leave a handler early. */
  async refuse(error: unknown): Promise<Outgoing> {
    const isMeant = error instanceof HttpError || error instanceof Reply || isResponse(error);
    if (!isMeant) await this.report(error);
    try {
      return await this.send(isMeant ? error : new HttpError(500));
    } catch (another) {
      // The site's own page, theme or wording is at fault, so this answer does without them.
      await this.report(another);
      return this.finish(
        await deliver(new HttpError(500), {}, this.incoming, { headers: this.settings.headers }),
      );
    }
  }

  /** Answers with `error` whatever the request holds, with the context and in the look that it asks for. */
  async decline(error: HttpError): Promise<Outgoing> {
    const refusal = wrongHost(this.incoming, this.settings.hosts);
    if (refusal) return this.finish(refusal);
    await this.read().catch(() => undefined);
    return this.refuse(error);
  }

  private async read(): Promise<Visit> {
    const { incoming, settings, body, request } = this;
    const early = methodRefusal(incoming) ?? headRefusal(incoming, this.url, settings.limits);
    if (early) this.refuseUnread(early);
    const cookies = incoming.header('cookie');
    const readCookies = cookies === undefined ? undefined : await cookieReader(cookies);
    if (settings.trusted) {
      this.trusted = trustedVariables(
        await settings.trusted(request(), makeVisitor({ incoming, readCookies })),
      );
    }
    const untrusted = withoutKeys(Object.keys(this.trusted));
    this.url = untrusted.url(this.url);
    const query = queryPairs(this.url);

    // A refusal waits until the context is read, so that its page has the visitor's theme and language.
    let refusal = crossSiteRefusal(incoming, settings.trustedOrigins);
    if (refusal === undefined && incoming.body !== undefined) refusal = await body.read();
    const posted = untrusted.pairs(body.entries);
    const given = readContext([...posted, ...query]);
    const tooLarge = contextRefusal(given, settings.limits);
    if (tooLarge) this.refuseUnread(refusal ?? tooLarge);
    this.carried = given;
    let variables: object = this.carried;
    if (settings.context) {
      const checked = await checkContext(settings.context, this.carried, this.trusted);
      if (!checked.success) {
        this.carried = checked.rest;
        throw refusal ?? checked.refusal;
      }
      variables = checked.data;
    }
    const context = Object.assign({}, variables, this.trusted) as Visit['context'];
    const visit = makeVisit({ incoming, request, readCookies, url: this.url, posted, query }, context);
    this.look = chooseLook(settings, incoming, visit);
    if (refusal) throw refusal;
    visit.locale = this.look.locale;
    return visit;
  }

  /** The error page's links must not repeat what was too large, so its address has no query. */
  private refuseUnread(refusal: HttpError | Reply): never {
    const { url, mount, route } = this.incoming;
    const isShort = url.pathname.length <= this.settings.limits.urlBytes;
    this.url = new URL(url.origin + (isShort ? url.pathname : mount + route));
    // eslint-disable-next-line @typescript-eslint/only-throw-error -- `refuse` takes a reply too.
    throw refusal;
  }

  private async send(answer: Answer | undefined): Promise<Outgoing> {
    const { theme, locale, messages, vary } = this.look ?? chooseLook(this.settings, this.incoming);
    const { carried: context, url } = this;
    const { headers, page, linkTheme } = this.settings;
    const link = linkTheme ? (chosen: Theme) => themeLink(this.incoming, chosen) : undefined;
    const trusted = Object.keys(this.trusted);
    const scope = { context, url, theme, locale, messages, [TRUSTED]: trusted, [THEME_LINK]: link };
    return this.finish(await deliver(answer, scope, this.incoming, { headers, page, vary }));
  }

  private async finish(outgoing: Outgoing): Promise<Outgoing> {
    // Whoever called a fetch handler may read its response, and would not expect it to be compressed.
    const mayCompress =
      (this.settings.compress ?? true) && !this.incoming.original && isCompressible(outgoing);
    if (mayCompress) addVary(outgoing.headers, 'Accept-Encoding');
    if (isNotModified(outgoing, this.incoming)) toNotModified(outgoing);
    else if (mayCompress && wantsGzip(this.incoming)) await compress(outgoing);
    const { body, status } = outgoing;
    const hasBody = this.incoming.method !== 'HEAD' && ![204, 205, 304].includes(status);
    if (body === undefined || body instanceof Uint8Array) {
      if (this.incoming.body !== undefined || this.settings.log) await this.end(status);
    } else {
      const watched = watch(
        body,
        this.incoming.signal(),
        (error) => this.report(error),
        () => this.end(status),
      );
      if (hasBody) outgoing.body = watched;
      else await watched.cancel();
    }
    if (!hasBody) outgoing.body = undefined;
    return outgoing;
  }

  private async end(status: number): Promise<void> {
    try {
      await this.body.discard();
      await this.settings.log?.(logEntry(this.incoming, this.url, this.body.entries, status, this.started));
    } catch (error) {
      await this.report(error);
    }
  }

  private async report(error: unknown): Promise<void> {
    const signal = this.incoming.signal();
    // Work that stopped because the visitor left has not failed.
    if (signal.aborted && (error === signal.reason || (error as Error | undefined)?.name === 'AbortError'))
      return;
    try {
      if (this.settings.onError) await this.settings.onError(error, this.request());
      else console.error(`${this.incoming.method} %s failed:`, this.url.pathname, error);
    } catch (another) {
      console.error('onError failed:', another, 'while it handled:', error);
    }
  }
}
