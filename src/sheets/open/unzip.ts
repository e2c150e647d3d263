import type * as Fflate from 'fflate';
import type { Enforce } from '../limits.js';
import { unreadable } from '../sheet-error.js';

interface Entry {
  readonly name: string;
  readonly isDeflated: boolean;
  readonly size: number;
  readonly packed: Uint8Array;
}

const DIRECTORY_END = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;
/** In place of a number that is in a Zip64 record. */
const ELSEWHERE = 0xffffffff;
/** Deflate packs at most about 1,000 to 1, so each of these unpacks to 16 MB or less. */
const STEP = 16_384;

/** The archive's directory. A damaged one runs past the bytes, and throws. */
function entriesOf(bytes: Uint8Array): Entry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const short = (at: number): number => view.getUint16(at, true);
  const word = (at: number): number => view.getUint32(at, true);
  const long = (at: number): number => Number(view.getBigUint64(at, true));
  let end = bytes.length - 22;
  while (word(end) !== DIRECTORY_END) end--;

  const entries: Entry[] = [];
  let at = word(end + 16) === ELSEWHERE ? long(long(end - 12) + 48) : word(end + 16);
  while (word(at) === DIRECTORY_ENTRY) {
    const extras = at + 46 + short(at + 28);
    let wide = extras;
    while (wide < extras + short(at + 30) && short(wide) !== 1) wide += 4 + short(wide + 2);
    const [size = 0, length = 0, header = 0] = [24, 20, 42].map((offset) =>
      word(at + offset) === ELSEWHERE ? long((wide += 8) - 4) : word(at + offset),
    );
    const start = header + 30 + short(header + 26) + short(header + 28);
    const name = new TextDecoder().decode(bytes.subarray(at + 46, extras)).replaceAll('\\', '/');
    entries.push({
      name,
      isDeflated: short(at + 10) !== 0,
      size,
      packed: bytes.subarray(start, start + length),
    });
    at = extras + short(at + 30) + short(at + 32);
  }
  return entries;
}

function unpack(fflate: typeof Fflate, { isDeflated, size, packed }: Entry): Uint8Array {
  if (!isDeflated) return packed;
  const whole = new Uint8Array(size);
  let filled = 0;
  // `set` throws as soon as an entry turns out longer than it said.
  const inflate = new fflate.Inflate((chunk) => {
    whole.set(chunk, filled);
    filled += chunk.length;
  });
  for (let at = 0; at < packed.length; at += STEP)
    inflate.push(packed.subarray(at, at + STEP), at + STEP >= packed.length);
  if (filled !== size) throw unreadable();
  return whole;
}

/**
 * The wanted files of a zip archive. fflate's own `unzip` goes on unpacking an entry that lied about its size,
 * for as long as a bomb takes, so the directory is read here and each entry is unpacked in steps.
 */
export function unzip(
  fflate: typeof Fflate,
  bytes: Uint8Array,
  wanted: RegExp,
  enforce: Enforce,
): Map<string, Uint8Array> {
  const entries = entriesOf(bytes).filter(({ name }) => wanted.test(name));
  const total = (sizeOf: (entry: Entry) => number): number =>
    entries.reduce((sum, entry) => sum + sizeOf(entry), 0);
  enforce(
    'unpackedBytes',
    total(({ size }) => size),
  );
  // Entries that overlap.
  if (total(({ packed }) => packed.length) > bytes.length) throw unreadable();
  return new Map(entries.map((entry) => [entry.name, unpack(fflate, entry)]));
}
