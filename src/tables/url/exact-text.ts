/**
 * A browser rewrites line breaks, NUL and half a surrogate pair, in the page or as it sends a form. Such text
 * travels as JSON, if it must come back exactly.
 */
export function isAlteredByBrowser(text: string): boolean {
  return /[\0\r\n\p{Cs}]/u.test(text);
}
