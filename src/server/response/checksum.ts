import { zlib } from './zlib.js';

/** A length and a CRC, which takes half the time of a cryptographic hash, and loads less. */
export function checksum(bytes: Uint8Array): string {
  return `${bytes.length.toString(36)}-${zlib().crc32(bytes).toString(36)}`;
}
