import type { Settled } from '../../render/template.js';
import { checkKeys, describe } from '../../schema/check-options.js';
import { isResponse } from '../web.js';
import { cacheHeaders, type Cache } from './cache.js';
import { checkHeaders, type HeaderChanges } from './headers.js';
import { HttpError } from './http-error.js';
import { checkCookies, type Cookie, type CookieChanges } from './set-cookie.js';

/**
 * What a script's handler may return.
 *
 * @example
 * const show = (report?: string): Answer => (report ? page({ title: report }) : notFound());
 */
export type Answer = Exclude<Settled, undefined> | Response | Reply | HttpError;

/** What a reply has in place of content, if it is a redirect. The address may depend on the current one. */
export class Destination {
  constructor(readonly resolve: (current: URL) => string) {}
}

/** What a reply has in place of content, if it is a download. A `Blob` can be sent any number of times. */
export class Payload {
  constructor(readonly source: Blob | ReadableStream<Uint8Array>) {}
}

export function isContent(subject: Reply['subject']): subject is Exclude<Settled, undefined> {
  return !isResponse(subject) && ![Destination, Payload, HttpError].some((kind) => subject instanceof kind);
}

interface Changes {
  readonly status?: number | undefined;
  readonly headers?: HeaderChanges;
  readonly cookies?: readonly Cookie[];
  readonly stream?: boolean | undefined;
}

/** An answer with changes to its response. That is made later, when the request's scope is known. */
export class Reply {
  readonly subject: Exclude<Answer, Reply> | Destination | Payload;
  readonly changes: Changes;

  constructor(answer: Answer | Destination | Payload, changes: Changes) {
    const inner = answer instanceof Reply ? answer.changes : {};
    this.subject = answer instanceof Reply ? answer.subject : answer;
    this.changes = {
      status: changes.status ?? inner.status,
      headers: { ...inner.headers, ...changes.headers },
      cookies: [...(inner.cookies ?? []), ...(changes.cookies ?? [])],
      stream: changes.stream ?? inner.stream,
    };
  }
}

/**
 * What `respond` takes.
 *
 * @example
 * const personal: RespondOptions = { cache: 'no-store', headers: { 'x-robots-tag': 'noindex' } };
 */
export interface RespondOptions {
  /** Default: the answer's own. For a page that is 200, or 422 if it shows a form that failed. */
  readonly status?: number | undefined;
  /** Headers to set, or with `null` to remove. Default: none. */
  readonly headers?: HeaderChanges | undefined;
  /** Cookies by name: a value, a value with attributes, or `null` to delete one. Default: none. */
  readonly cookies?: CookieChanges | undefined;
  /** How long the response may be reused. Default: nothing is said. */
  readonly cache?: Cache | undefined;
  /**
   * Sends content as it becomes ready. A failure can then only break the response off, where it would have
   * given a 500. Default: `false`.
   */
  readonly stream?: boolean | undefined;
}

/**
 * Any answer, with a status, headers, cookies or an expiry; or content, streamed. Calls can be nested.
 *
 * @example
 * respond(page({ title: 'Saved' }), { status: 201, cache: 'no-store' });
 * respond(redirect('/'), { cookies: { session: id } });
 */
export function respond(answer: Answer, options: RespondOptions): Reply {
  checkKeys('respond', options, ['status', 'headers', 'cookies', 'cache', 'stream']);
  const { status, stream } = options;
  if (status !== undefined && !(Number.isInteger(status) && status >= 200 && status <= 599)) {
    throw new RangeError(`A status cannot be ${describe(status)}. Use a number from 200 to 599.`);
  }
  const headers = { ...cacheHeaders(options.cache), ...checkHeaders(options.headers) };
  return new Reply(answer, { status, stream, headers, cookies: checkCookies(options.cookies) });
}
