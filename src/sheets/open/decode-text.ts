import { Refusal, unreadable } from '../sheet-error.js';

const MARKS = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
] as const;
const SAMPLE = 4096;
/** Bytes that Windows-1252 lacks, or more accents in a row than its languages have. */
const NOT_WESTERN = /[\x81\x8d\x8f\x90\x9d]|[\xc0-\xff]{5}/;

/** Without `stream`, Node 20 reads Windows-1252 as Latin-1, which has no €. */
function decode(bytes: Uint8Array, encoding: string, fatal: boolean): string | undefined {
  const decoder = new TextDecoder(encoding, { fatal });
  try {
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

/** In UTF-16 every separator and line break has a zero byte, and always on the same side. Other text has few. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, SAMPLE);
  const zerosAt = (side: number): number =>
    sample.filter((byte, index) => byte === 0 && index % 2 === side).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  const marks = sample.filter((byte) => ',;\t\n'.includes(String.fromCharCode(byte))).length;
  if (Math.max(even, odd) * 2 <= marks || Math.min(even, odd) * 4 > Math.max(even, odd)) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function badEncoding(text: string, index: number): Refusal {
  return new Refusal(
    { key: 'sheetEncoding' },
    text.slice(0, index).replace(/"[^"]*"|[^\n"]+|"/g, '').length + 1,
  );
}

/** A file's text. One in an encoding that cannot be told is refused, not garbled. */
export function decodeText(bytes: Uint8Array, given?: string): { text: string; hasMark: boolean } {
  const [marked] = MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte)) ?? [];
  const known = marked ?? given ?? wideEncoding(bytes);
  const text = decode(bytes, known ?? 'utf-8', true);
  // UTF-32 starts as UTF-16 does, and a PDF file as text.
  if (text?.slice(0, 2).includes('\0') || bytes.subarray(0, 5).join() === '37,80,68,70,45')
    throw unreadable();
  if (text !== undefined) return { text, hasMark: marked === 'utf-8' };

  if (marked === undefined && bytes.subarray(0, SAMPLE).includes(0)) throw unreadable();
  const damaged = decode(bytes, known ?? 'utf-8', false) ?? '';
  const count = (pattern: RegExp): number => damaged.length - damaged.replace(pattern, '').length;
  // Accents that happen to be valid UTF-8 are rare in Windows-1252, so many of them mean a mixed file.
  if (known !== undefined || count(/[\x80-\ufffc]+/g) * 10 >= count(/\ufffd+/g))
    throw badEncoding(damaged, damaged.indexOf('\ufffd'));
  const western = decode(bytes, 'windows-1252', false) ?? '';
  const odd = western.search(NOT_WESTERN);
  if (odd >= 0) throw badEncoding(western, odd);
  return { text: western, hasMark: false };
}
