import { Rendering, type Scope } from '../../render/scope.js';
import { renderWhole, streamRendering } from '../../render/stream.js';
import type { Content } from '../../render/template.js';
import { notice } from '../../widgets/display/notice.js';
import { page } from '../../widgets/page/page.js';
import { say } from '../../widgets/scope.js';
import type { HeaderFields, Incoming, Outgoing } from '../host.js';
import { fromResponse, isResponse } from '../web.js';
import { withHeaders } from './headers.js';
import { errorPage, HttpError } from './http-error.js';
import { locationOf } from './redirect.js';
import { Destination, Payload, Reply, type Answer } from './reply.js';
import { setCookieHeaders } from './set-cookie.js';

/** What a script adds to each of its responses. */
interface Dressing {
  readonly headers: Readonly<HeaderFields>;
  readonly page?: typeof page;
  readonly vary?: string | undefined;
}

const HTML = 'text/html; charset=utf-8';

async function buffered(content: Content, scope: Scope, incoming: Incoming): Promise<Outgoing> {
  const rendering = new Rendering(scope);
  const body = await renderWhole(content, rendering, incoming);
  const headers = { 'content-type': HTML, 'content-length': String(body.length) };
  return { status: rendering.status ?? 200, headers, body };
}

/** Waits for the first bytes, so that a page that fails at once still gets its error page. */
async function streamed(content: Content, scope: Scope, incoming: Incoming): Promise<Outgoing> {
  const rendering = new Rendering(scope);
  const reader = streamRendering(content, rendering).getReader();
  let first: ReadableStreamReadResult<Uint8Array> | undefined = await reader.read();
  let failure: { error: unknown } | undefined;
  const body = new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        if (failure) throw failure.error;
        try {
          const { done, value } = first ?? (await reader.read());
          first = undefined;
          if (done) controller.close();
          else controller.enqueue(value);
        } catch (error) {
          // A browser shows a broken-off page as it would a whole one, so the page itself must say so.
          failure = { error };
          const warning = notice(say('pageIncomplete'), { kind: 'error' });
          controller.enqueue(await renderWhole(warning, new Rendering(scope), { signal: incoming.signal }));
        }
      },
      cancel: () => reader.cancel(),
    },
    { highWaterMark: 0 },
  );
  // The second header asks nginx not to hold the page back.
  return {
    status: rendering.status ?? 200,
    headers: { 'content-type': HTML, 'x-accel-buffering': 'no' },
    body,
  };
}

/** Turns what a handler returned into a response. */
export async function deliver(
  answer: Answer | undefined,
  scope: Scope,
  incoming: Incoming,
  dressing: Dressing,
): Promise<Outgoing> {
  const subject = answer instanceof Reply ? answer.subject : answer;
  const changes = answer instanceof Reply ? answer.changes : undefined;
  let outgoing: Outgoing;
  if (subject === undefined) {
    throw new TypeError('The script returned nothing. Return content, a Response, or redirect(url).');
  } else if (subject instanceof Destination) {
    const location = locationOf(subject, scope, incoming);
    outgoing = { status: 303, headers: { location, 'content-length': '0' }, body: undefined };
  } else if (subject instanceof Payload) {
    const { source } = subject;
    outgoing = { status: 200, headers: {}, body: source instanceof Blob ? source.stream() : source };
  } else if (subject instanceof HttpError) {
    outgoing = await buffered(errorPage(subject, dressing.page ?? page), scope, incoming);
    outgoing.status = subject.status;
  } else if (isResponse(subject)) {
    outgoing = fromResponse(subject);
  } else {
    outgoing = await (changes?.stream ? streamed : buffered)(subject, scope, incoming);
  }
  // V8 is several times slower at spreading two objects.
  const headers: HeaderFields = Object.assign({}, dressing.headers, outgoing.headers);
  if (changes?.headers) withHeaders(headers, changes.headers);
  if (changes?.cookies?.length) {
    const cookies = await setCookieHeaders(changes.cookies, incoming.url);
    headers['set-cookie'] = [headers['set-cookie'] ?? [], cookies].flat();
  }
  if (dressing.vary) headers.vary = [headers.vary ?? [], dressing.vary].flat().join(', ');
  const status = changes?.status ?? outgoing.status;
  if (status === 204 || status === 205 || status === 304) delete headers['content-length'];
  return { status, headers, body: outgoing.body };
}
