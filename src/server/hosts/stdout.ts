import type { Outgoing } from '../host.js';
import { once } from '../../render/once.js';
import { exitSoon } from './exit.js';

/** The usual statuses, which spare a CGI hit the loading of `node:http`. */
const REASONS: Readonly<Record<number, string>> = { 200: 'OK', 303: 'See Other' };

async function headOf({ status, headers }: Outgoing): Promise<Buffer> {
  const reason = REASONS[status] ?? (await import('node:http')).STATUS_CODES[status] ?? 'Unknown';
  let head = `Status: ${status} ${reason}\r\n`;
  for (const [name, values] of Object.entries(headers)) {
    if (name === 'status') continue;
    const capitalised = name.replace(/\b[a-z]/g, (letter) => letter.toUpperCase());
    for (const value of [values].flat()) head += `${capitalised}: ${value}\r\n`;
  }
  return Buffer.from(`${head}\r\n`, 'latin1');
}

/** An empty pipe takes this much without waiting for its reader. */
const PIPE_BYTES = 64 * 1024;
const stdout = once(() => process.stdout.on('error', () => undefined));

function write(...parts: (Uint8Array | string)[]): Promise<void> {
  const bytes = Buffer.concat(parts.map((part) => (typeof part === 'string' ? Buffer.from(part) : part)));
  return new Promise((resolve, reject) => {
    stdout().write(bytes, (error) => {
      if (error) reject(error);
      else resolve();
    });
  });
}

/**
 * Setting up `process.stdout` takes longer than writing a page. A longer response needs it all the same,
 * since a program that is blocked on a full pipe hears no signal.
 */
async function writeWhole(bytes: Buffer): Promise<void> {
  let written = 0;
  try {
    if (bytes.length <= PIPE_BYTES) written = process.getBuiltinModule('node:fs').writeSync(1, bytes);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
  }
  if (written < bytes.length) await write(bytes.subarray(written));
}

async function print(outgoing: Outgoing, mayChunk: boolean): Promise<void> {
  const { body, headers } = outgoing;
  // RFC 3875 requires a type of any body, and a web server may otherwise guess that it is a page.
  if (body !== undefined) headers['content-type'] ??= 'application/octet-stream';
  if (body === undefined) return writeWhole(await headOf(outgoing));
  if (body instanceof Uint8Array) return writeWhole(Buffer.concat([await headOf(outgoing), body]));
  const isChunked = mayChunk && !('content-length' in headers);
  if (isChunked) headers['transfer-encoding'] = 'chunked';
  await write(await headOf(outgoing));
  for await (const chunk of body) {
    if (!isChunked) await write(chunk);
    else if (chunk.length > 0) await write(`${chunk.length.toString(16)}\r\n`, chunk, '\r\n');
    // Signals are heard only between turns of the event loop.
    await new Promise(setImmediate);
  }
  if (isChunked) await write('0\r\n\r\n');
}

/** Writes one response in CGI's format, and returns its status. One that breaks off sets the exit code. */
export async function answerOnStdout(
  answer: (signal: () => AbortSignal) => Promise<Outgoing>,
  { chunked = false } = {},
): Promise<number> {
  // A stray console.log would land among the headers.
  console.log = console.info = console.debug = console.error;
  const leaving = once(() => new AbortController());
  const leave = (): void => {
    leaving().abort();
    process.exitCode = 1;
    exitSoon();
  };
  // A web server says that the visitor has left by closing the pipe, or with a signal.
  process.once('SIGTERM', leave).once('SIGINT', leave);
  const outgoing = await answer(() => leaving().signal);
  await print(outgoing, chunked).then(exitSoon, leave);
  return outgoing.status;
}
