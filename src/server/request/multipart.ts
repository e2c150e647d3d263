import { Busboy, type BusboyInstance } from '@fastify/busboy';
import type { Readable } from 'node:stream';
import type { Entry } from '../host.js';
import { Delimiters } from './delimiters.js';
import { brokenBody, pastLimit, type CheckedLimits } from './limits.js';
import type { Uploads } from './uploads.js';

export { Uploads } from './uploads.js';

/** Browsers write a quote or a line break in a name this way, and escape nothing else. */
function unescapeName(name: string): string {
  return name.replace(/%(22|0D|0A)/g, decodeURIComponent);
}

function makeParser(type: string, limits: CheckedLimits): BusboyInstance {
  try {
    return new Busboy({
      headers: { 'content-type': type },
      // An untouched file input has an empty file name, and must not count as text.
      isPartAFile: (_name, _type, fileName) => fileName !== undefined,
      limits: { fieldSize: limits.textBytes, parts: limits.fields + limits.files },
    });
  } catch (error) {
    throw brokenBody(error);
  }
}

export async function parseMultipart(
  chunks: AsyncIterable<Uint8Array>,
  type: string,
  limits: CheckedLimits,
  uploads: Uploads,
): Promise<Entry[]> {
  const parser = makeParser(type, limits);
  const delimiters = new Delimiters(type);
  const entries: Promise<Entry | undefined>[] = [];
  const streams: Readable[] = [];
  const used = { textBytes: 0, fields: 0, files: 0 };
  let failure: Error | undefined;
  let wake: (() => void) | undefined;

  function fail(error: unknown): undefined {
    failure ??= error as Error;
    wake?.();
  }

  /** Waits for a callback, which a parser that has failed may never call. */
  async function step(start: (done: () => void) => void): Promise<void> {
    if (failure === undefined)
      await new Promise<void>((resolve) => {
        start((wake = resolve));
      });
    if (failure !== undefined) throw failure;
  }

  function use(key: keyof typeof used, amount: number): void {
    if ((used[key] += amount) > limits[key]) fail(pastLimit(limits, key));
  }

  parser.on('field', (name: string | undefined, value, _nameIsCut, valueIsCut) => {
    use('fields', 1);
    use('textBytes', valueIsCut ? Infinity : Buffer.byteLength(name ?? '') + Buffer.byteLength(value));
    if (name !== undefined) entries.push(Promise.resolve([unescapeName(name), value]));
  });
  parser.on('file', (name: string | undefined, stream, fileName, _encoding, mediaType) => {
    stream.on('error', (error) => {
      fail(brokenBody(error));
    });
    use(fileName === '' ? 'fields' : 'files', 1);
    use('textBytes', Buffer.byteLength(`${name ?? ''}${fileName}`));
    if (failure !== undefined || name === undefined) {
      stream.resume();
      return;
    }
    streams.push(stream);
    const toEntry = (parts: BlobPart[]): Entry | undefined => {
      const file = new File(parts, unescapeName(fileName), { type: mediaType });
      if (fileName === '' && file.size === 0) return undefined;
      if (fileName === '') use('files', 1);
      return [unescapeName(name), file];
    };
    entries.push(uploads.store(stream).then(toEntry, fail));
  });
  parser.on('partsLimit', () => {
    fail(pastLimit(limits, used.files < limits.files ? 'fields' : 'files'));
  });
  parser.on('error', (error) => {
    fail(brokenBody(error));
  });

  try {
    for await (const chunk of chunks) {
      delimiters.add(chunk);
      await step((done) => parser.write(chunk, done));
    }
    await step((done) => parser.on('finish', done).end());
  } catch (error) {
    fail(error);
    for (const stream of streams) stream.destroy();
  }
  // Even after a failure, so that no file is still being written when the directory is removed.
  const settled = await Promise.all(entries);
  if (failure !== undefined) throw failure;
  // The parser passes over a part that it cannot read, and a form must not lose a value in silence.
  if (entries.length < delimiters.count - 1) throw brokenBody();
  return settled.filter((entry) => entry !== undefined);
}
