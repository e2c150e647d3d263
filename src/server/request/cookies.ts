import { once } from '../../render/once.js';
import type { Variables } from './visit.js';

export const cookieLibrary = once(() => import('cookie'));

/** A header holds bytes, one to a character. Those that are not UTF-8 stay as they are. */
function fromUtf8(bytes: string): string {
  const text = Buffer.from(bytes, 'latin1').toString();
  return text.includes('\uFFFD') ? bytes : text;
}

export async function cookieReader(header: string): Promise<() => Variables> {
  const { parseCookie } = await cookieLibrary();
  return () => parseCookie(header.replace(/[\x80-\xff]+/g, fromUtf8));
}
