// Text that must come back from a browser exactly travels as JSON, if it has to.

/** A browser rewrites line breaks, NUL and half a surrogate pair, in the page or as it sends a form. */
export function isAlteredByBrowser(text: string): boolean {
  return /[\0\r\n\p{Cs}]/u.test(text);
}

export function asJson(value: string | readonly string[]): string {
  return JSON.stringify(value);
}

/** Undefined if it is not JSON. */
export function fromJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
