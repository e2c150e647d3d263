import { describe } from '../../schema/check-options.js';
import type { HeaderFields } from '../host.js';

/** Headers to set, or with `null` to remove. */
export type HeaderChanges = Readonly<Record<string, string | null | undefined>>;

/** The policy leaves styles, images and form targets alone: a page may take those from anywhere. */
export const SECURITY_HEADERS: Readonly<Record<string, string>> = {
  'x-content-type-options': 'nosniff',
  'referrer-policy': 'same-origin',
  'content-security-policy': "script-src 'self'; object-src 'none'; base-uri 'self'; frame-ancestors 'self'",
};

/** The same changes under lower-case names. CGI has no library that would refuse a line break for us. */
export function checkHeaders(changes: HeaderChanges = {}): HeaderChanges {
  if (typeof changes !== 'object' || Symbol.iterator in changes) {
    throw new TypeError("headers takes a plain object, as in { 'x-robots-tag': 'noindex' }.");
  }
  const entries = Object.entries(changes).map(([name, value]) => {
    if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name)) {
      throw new TypeError(`${describe(name)} is not a header's name. Use letters, digits and hyphens.`);
    }
    if (value !== null && value !== undefined && (typeof value !== 'string' || /[^\t -~]/.test(value))) {
      throw new TypeError(
        `The header ${name} cannot be ${describe(value)}. Use one line of ASCII text; encodeURIComponent makes any text so.`,
      );
    }
    return [name.toLowerCase(), value] as const;
  });
  return Object.fromEntries(entries);
}

export function withHeaders(headers: HeaderFields, changes: HeaderChanges): HeaderFields {
  for (const [name, value] of Object.entries(changes)) {
    if (value === null) Reflect.deleteProperty(headers, name);
    else if (value !== undefined)
      headers[name] = name === 'set-cookie' ? [headers[name] ?? [], value].flat() : value;
  }
  return headers;
}

/** Adds to `Vary` the names that it lacks. */
export function addVary(headers: HeaderFields, names: string): void {
  if (headers.vary === undefined) {
    headers.vary = names;
    return;
  }
  const all = `${String(headers.vary)},${names}`.split(',').map((name) => name.trim());
  const lower = all.map((name) => name.toLowerCase());
  headers.vary = all.filter((name, index) => name && lower.indexOf(name.toLowerCase()) === index).join(', ');
}

/** Whether `Cache-Control` has a directive. */
export function forbids(headers: HeaderFields, directive: 'no-store' | 'no-transform'): boolean {
  return headers['cache-control']?.toString().toLowerCase().includes(directive) ?? false;
}
