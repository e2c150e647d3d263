// A token names a row by its key. It ends in a hash of the row's place, so that a row that has moved is noticed.
import { keysOf, type RowQuery } from '../../tables/sources/row-source.js';
import { plainText, valueAt, type AnyRow } from '../../tables/sources/row-values.js';
import { comparable } from '../../tables/sources/schema-value.js';
import { shortHash } from '../indexes/index-names.js';

const LONGEST = 400;
const SEAL_BYTES = 12;

interface Sealer {
  seal(text: string): string;
  open(token: string): string | undefined;
}

let sealer: Promise<Sealer> | undefined;

/** The secret lasts as long as the process. Another process takes the token for stale, and pages by number. */
async function newSealer(): Promise<Sealer> {
  const { createCipheriv, createHmac, randomBytes } = await import('node:crypto');
  const [signing, hiding] = [randomBytes(32), randomBytes(32)];
  const sign = (bytes: Buffer): Buffer =>
    createHmac('sha256', signing).update(bytes).digest().subarray(0, SEAL_BYTES);
  const flip = (seal: Buffer, bytes: Buffer): Buffer =>
    createCipheriv('aes-256-ctr', hiding, Buffer.concat([seal], 16)).update(bytes);
  return {
    seal(text) {
      // Padded, so that its length does not tell the size of a number.
      const bytes = Buffer.from(text.padEnd(Math.ceil(text.length / 24) * 24));
      return Buffer.concat([sign(bytes), flip(sign(bytes), bytes)]).toString('base64url');
    },
    open(token) {
      const all = Buffer.from(token, 'base64url');
      const bytes = flip(all.subarray(0, SEAL_BYTES), all.subarray(SEAL_BYTES));
      return sign(bytes).equals(all.subarray(0, SEAL_BYTES)) ? bytes.toString().trimEnd() : undefined;
    },
  };
}

export async function tokenOf(query: RowQuery, row: AnyRow, isSecret: boolean): Promise<string | undefined> {
  const keys = keysOf(query);
  if (keys.length === 0 || keys.some((field) => comparable(field, valueAt(row, field.path)) === null))
    return undefined;
  const place = query.sort.map(({ field, descending }) => [
    field.name,
    descending,
    plainText(valueAt(row, field.path)),
  ]);
  const parts = keys.map(({ path }) => Buffer.from(plainText(valueAt(row, path))).toString('base64url'));
  const text = [...parts, shortHash(JSON.stringify(place))].join('.');
  const token = isSecret ? (await (sealer ??= newSealer())).seal(text) : text;
  return token.length <= LONGEST ? token : undefined;
}

/** The keys that a token names, as text. A visitor may have written it. */
export async function keysIn(
  query: RowQuery,
  token: string,
  isSecret: boolean,
): Promise<string[] | undefined> {
  if (token.length > LONGEST) return undefined;
  const text = isSecret ? (await (sealer ??= newSealer())).open(token) : token;
  const parts = text?.split('.').slice(0, -1) ?? [];
  const isWhole = parts.length > 0 && parts.length === keysOf(query).length;
  return isWhole ? parts.map((part) => Buffer.from(part, 'base64url').toString()) : undefined;
}
