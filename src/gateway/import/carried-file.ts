// An upload travels from step to step in a hidden field, so any process can take the next step.
import { promisify } from 'node:util';
import { deflateRaw, inflateRaw } from 'node:zlib';

export const FILE_FIELD = 'lz-file';

export async function pack(file: Blob): Promise<string> {
  return (await promisify(deflateRaw)(await file.arrayBuffer())).toString('base64url');
}

/** Undefined unless `pack` made it, from at most `mostBytes`. */
export async function unpack(packed: string, mostBytes: number): Promise<Blob | undefined> {
  try {
    return new Blob([
      await promisify(inflateRaw)(Buffer.from(packed, 'base64url'), {
        maxOutputLength: Math.min(mostBytes, 2 ** 31),
      }),
    ]);
  } catch {
    return undefined;
  }
}
