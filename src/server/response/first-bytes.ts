import type { Outgoing } from '../host.js';

type Read = ReadableStreamReadResult<Uint8Array>;

async function firstRead(
  reader: ReadableStreamDefaultReader<Uint8Array>,
  signal: AbortSignal,
): Promise<Read> {
  const cancel = (): void => void reader.cancel().catch(() => undefined);
  if (signal.aborted) cancel();
  signal.addEventListener('abort', cancel);
  try {
    let read = await reader.read();
    while (read.value?.length === 0) read = await reader.read();
    return read;
  } finally {
    signal.removeEventListener('abort', cancel);
  }
}

const FIRST_BYTE: Readonly<Record<string, number>> = { gzip: 0x1f, 'x-gzip': 0x1f, zstd: 0x28 };

/**
 * `new Response(fetched.body, fetched)` has bytes that `fetch` has decoded, under the headers that it got.
 * So has a fetched answer in zstd, but only from some versions of Node.
 */
function dropFalseEncoding({ headers }: Outgoing, bytes: Uint8Array | undefined): void {
  const expected = FIRST_BYTE[String(headers['content-encoding']).toLowerCase()];
  if (bytes === undefined || expected === undefined || bytes[0] === expected || 'content-range' in headers)
    return;
  delete headers['content-encoding'];
  delete headers['content-length'];
}

/** Waits for a stream's first bytes, so that one that fails before them throws while the status can still change. */
export async function awaitFirstBytes(outgoing: Outgoing, signal: () => AbortSignal): Promise<void> {
  const { body, headers } = outgoing;
  // A stream of events may rightly be silent for a long time.
  if (
    body === undefined ||
    body instanceof Uint8Array ||
    /^text\/event-stream/i.test(String(headers['content-type']))
  )
    return;
  const reader = body.getReader();
  let first: Read | undefined = await firstRead(reader, signal());
  dropFalseEncoding(outgoing, first.value);
  outgoing.body = new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        const { done, value } = first ?? (await reader.read());
        first = undefined;
        if (done) controller.close();
        else controller.enqueue(value);
      },
      cancel: (reason) => reader.cancel(reason),
    },
    { highWaterMark: 0 },
  );
}
