import type { Incoming, Outgoing } from '../host.js';
import { forbids } from './headers.js';
import { zlib } from './zlib.js';

const TEXT = /^(text\/|application\/(json|x-ndjson|javascript|xml)\b|[^;]*\+(json|xml)\b)/i;
/** Less than this fits in one packet as it is. */
const MIN_BYTES = 1024;
/** More than this goes to another thread, so that other requests need not wait. */
const MAX_SYNC_BYTES = 128 * 1024;

export function isCompressible({ headers, body }: Outgoing): boolean {
  return (
    body !== undefined &&
    !(Number(headers['content-length']) < MIN_BYTES) &&
    TEXT.test(String(headers['content-type'])) &&
    headers['content-encoding'] === undefined &&
    headers['content-range'] === undefined &&
    !forbids(headers, 'no-transform')
  );
}

export function wantsGzip({ header }: Incoming): boolean {
  const accepted = header('accept-encoding');
  // Another site could put guesses in the address, and learn a page's secrets from its compressed size.
  if (accepted === undefined || header('sec-fetch-site') === 'cross-site') return false;
  const ranges = accepted.split(',').map((range) => range.trim().split(/\s*;\s*q=/i));
  const [coding, weight = '1'] =
    ranges.find(([name = '']) => /^(x-)?gzip$/i.test(name)) ?? ranges.find(([name]) => name === '*') ?? [];
  return coding !== undefined && Number(weight) > 0;
}

/** Each chunk is flushed, so that the visitor sees it at once. A stream that fails gets no ending. */
function gzipStream(source: ReadableStream<Uint8Array>): ReadableStream<Uint8Array> {
  const reader = source.getReader();
  const gzip = zlib().createGzip({ flush: zlib().constants.Z_SYNC_FLUSH });
  const made: Buffer[] = [];
  gzip.on('data', (bytes: Buffer) => made.push(bytes));

  function feed(chunk: Uint8Array | undefined): Promise<unknown> {
    return new Promise((resolve, reject) => {
      gzip.removeAllListeners('error').once('error', reject);
      if (chunk === undefined) gzip.once('end', resolve).end();
      else gzip.write(chunk, resolve);
    });
  }

  return new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        try {
          const { done, value } = await reader.read();
          await feed(value);
          controller.enqueue(Buffer.concat(made.splice(0)));
          if (done) controller.close();
        } catch (error) {
          gzip.destroy();
          throw error;
        }
      },
      cancel() {
        gzip.destroy();
        return reader.cancel();
      },
    },
    { highWaterMark: 0 },
  );
}

function gzipWhole(bytes: Uint8Array): Promise<Buffer> | Buffer {
  if (bytes.length <= MAX_SYNC_BYTES) return zlib().gzipSync(bytes);
  return new Promise((resolve, reject) => {
    zlib().gzip(bytes, (error, result) => {
      if (error) reject(error);
      else resolve(result);
    });
  });
}

export async function compress(outgoing: Outgoing): Promise<void> {
  const { headers, body } = outgoing;
  if (body instanceof Uint8Array) {
    outgoing.body = (await gzipWhole(body)) as Buffer<ArrayBuffer>;
    headers['content-length'] = String(outgoing.body.length);
  } else {
    outgoing.body = body && gzipStream(body);
    delete headers['content-length'];
  }
  headers['content-encoding'] = 'gzip';
  // These describe the bytes as they were.
  if (headers.etag) headers.etag = String(headers.etag).replace(/^"/, 'W/"');
  delete headers['accept-ranges'];
}
