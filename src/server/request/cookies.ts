import { once } from '../../render/once.js';
import type { Variables } from './visit.js';

export const cookieLibrary = once(() => import('cookie'));

export async function cookieReader(header: string): Promise<() => Variables> {
  const { parseCookie } = await cookieLibrary();
  return () => parseCookie(header);
}
