/**
 * The variables that follow a visitor. One that is empty, null or undefined is not carried.
 *
 * @example
 * const context: Context = { subject: 7, view: 'full' };
 */
export type Context = Readonly<Record<string, string | number | bigint | boolean | null | undefined>>;

/** Variable `subject` travels as the parameter `cx_subject`. */
export const PREFIX = 'cx_';

/** A parameter's name and value. */
export type Pair = readonly [name: string, value: string];

export function isContextKey(name: string): boolean {
  return name.length > PREFIX.length && name.startsWith(PREFIX);
}

/** The variables among a request's parameters. A key's first value counts, and an empty one drops it. */
export function readContext(params: Iterable<readonly [string, unknown]>): Record<string, string> {
  const seen = new Set<string>();
  const variables: Record<string, string> = {};
  for (const [key, value] of params) {
    if (!isContextKey(key) || typeof value !== 'string' || seen.has(key)) continue;
    seen.add(key);
    if (value === '') continue;
    const name = key.slice(PREFIX.length);
    // Assigning is several times as fast, but `__proto__` would not become a key.
    if (name !== '__proto__') variables[name] = value;
    else
      Object.defineProperty(variables, name, { value, enumerable: true, writable: true, configurable: true });
  }
  return variables;
}

/** The variables as parameters. */
export function contextPairs(context: Context): Pair[] {
  const pairs: Pair[] = [];
  for (const [name, value] of Object.entries(context)) {
    if (value === undefined || value === null || value === '') continue;
    if (['object', 'function', 'symbol'].includes(typeof value)) {
      throw new TypeError(
        `The context variable "${name}" cannot travel in a URL. Use text, a number or a boolean.`,
      );
    }
    pairs.push([PREFIX + name, String(value)]);
  }
  return pairs;
}
