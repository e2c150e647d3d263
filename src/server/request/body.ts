import { say } from '../../widgets/scope.js';
import type { Entry, Incoming, IncomingBody } from '../host.js';
import { once } from '../../render/once.js';
import type { Settings } from '../options.js';
import { HttpError } from '../response/http-error.js';
import { brokenBody, pastLimit } from './limits.js';
import type { Uploads } from './uploads.js';
import { parseUrlencoded } from './urlencoded.js';

const URLENCODED = /^application\/x-www-form-urlencoded\s*(;|$)/i;
const MULTIPART = /^multipart\/form-data\s*(;|$)/i;
const multipart = once(() => import('./multipart.js'));

/** One request's body, read within the limits. */
export class Body {
  entries: readonly Entry[] = [];
  /** A urlencoded body is kept, since a webhook's signature covers its very bytes. */
  private kept: Buffer | undefined;
  private uploads: Uploads | undefined;
  private isTaken = false;

  constructor(
    private readonly incoming: Incoming,
    private readonly settings: Settings,
  ) {}

  /** Reads a form into `entries`, and leaves any other body unread. Returns the visitor's fault, if any. */
  async read(): Promise<HttpError | undefined> {
    const { limits, semicolons, uploadDirectory } = this.settings;
    const type = this.incoming.header('content-type') ?? '';
    const length = this.incoming.body?.length;
    if (length === 0) return undefined;
    if ((length ?? 0) > limits.totalBytes) return pastLimit(limits, 'totalBytes');
    if (this.isEncoded() && (URLENCODED.test(type) || MULTIPART.test(type)))
      return new HttpError(415, say('encodedBody'));
    try {
      if (URLENCODED.test(type)) {
        const chunks: Uint8Array[] = [];
        for await (const chunk of this.take(
          limits.textBytes < limits.totalBytes ? 'textBytes' : 'totalBytes',
        )) {
          chunks.push(chunk);
        }
        this.kept = Buffer.concat(chunks);
        this.entries = parseUrlencoded(this.kept, limits, semicolons);
      } else if (MULTIPART.test(type)) {
        const { parseMultipart, Uploads } = await multipart();
        this.uploads = new Uploads(uploadDirectory);
        this.entries = await parseMultipart(this.take('totalBytes'), type, limits, this.uploads);
        this.discardOnLeaving();
      }
      return undefined;
    } catch (error) {
      if (error instanceof HttpError) return error;
      throw error;
    }
  }

  /** What is left of the body for the handler's `request`. */
  forRequest(): IncomingBody | undefined {
    const { body } = this.incoming;
    return body && { length: body.length, read: () => (this.kept ? [this.kept] : this.take('totalBytes')) };
  }

  async discard(): Promise<void> {
    await this.uploads?.remove();
  }

  private isEncoded(): boolean {
    const { header, body } = this.incoming;
    return !body?.isDecoded && !/^(identity|utf-?8)?$/i.test(header('content-encoding') ?? '');
  }

  /** The handler may never return, so the response's end cannot be waited for. */
  private discardOnLeaving(): void {
    const signal = this.incoming.signal();
    const abandon = (): void => void this.discard().catch(() => undefined);
    if (signal.aborted) abandon();
    else signal.addEventListener('abort', abandon, { once: true });
  }

  private async *take(limit: 'totalBytes' | 'textBytes'): AsyncGenerator<Uint8Array> {
    if (this.isTaken) {
      throw new TypeError(
        "A form's body can be read only once. Use the handler's `body` or `params`, not `request`.",
      );
    }
    this.isTaken = true;
    const { limits } = this.settings;
    const body = this.incoming.body as IncomingBody;
    if ((body.length ?? 0) > limits[limit]) throw pastLimit(limits, limit);
    const chunks = body.read();
    let length = 0;
    try {
      for await (const chunk of chunks) {
        length += chunk.length;
        if (length > limits[limit]) break;
        yield chunk;
      }
    } catch (error) {
      throw brokenBody(error);
    }
    if (length > limits[limit]) throw pastLimit(limits, limit);
    if (length < (body.length ?? 0)) throw brokenBody();
  }
}
