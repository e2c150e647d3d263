import { Rendering, type Scope } from '../../render/scope.js';
import { renderWhole, streamRendering } from '../../render/stream.js';
import type { Content } from '../../render/template.js';
import { notice } from '../../widgets/display/notice.js';
import { page } from '../../widgets/page/page.js';
import { say } from '../../widgets/scope.js';
import { whole, type HeaderFields, type Incoming, type Outgoing } from '../host.js';
import { fromResponse, isResponse } from '../web.js';
import { awaitFirstBytes } from './first-bytes.js';
import { addVary, withHeaders } from './headers.js';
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
  return whole(rendering.status ?? 200, HTML, body);
}

async function streamed(content: Content, scope: Scope, incoming: Incoming): Promise<Outgoing> {
  const rendering = new Rendering(scope);
  // The second header asks nginx not to hold the page back.
  const headers = { 'content-type': HTML, 'x-accel-buffering': 'no' };
  const outgoing = { status: 200, headers, body: streamRendering(content, rendering) };
  await awaitFirstBytes(outgoing, incoming.signal);
  const reader = outgoing.body.getReader();
  let failure: { error: unknown } | undefined;
  const body = new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        if (failure) throw failure.error;
        try {
          const { done, value } = await reader.read();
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
  return { status: rendering.status ?? 200, headers, body };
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
    await awaitFirstBytes(outgoing, incoming.signal);
  } else if (subject instanceof HttpError) {
    outgoing = await buffered(errorPage(subject, dressing.page ?? page), scope, incoming);
    outgoing.status = subject.status;
  } else if (isResponse(subject)) {
    outgoing = fromResponse(subject);
    await awaitFirstBytes(outgoing, incoming.signal);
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
  if (dressing.headers.vary && changes?.headers?.vary !== null)
    addVary(headers, String(dressing.headers.vary));
  if (dressing.vary) addVary(headers, dressing.vary);
  const status = changes?.status ?? outgoing.status;
  if (status === 204 || status === 205 || status === 304) delete headers['content-length'];
  return { status, headers, body: outgoing.body };
}
