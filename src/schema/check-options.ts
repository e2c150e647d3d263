/** Whether a value is a lit template or directive. It only words an error, so it need not ask lit. */
function isWidget(value: object): boolean {
  const { strings, _$litDirective$: directive } = value as { strings?: unknown; _$litDirective$?: unknown };
  return (Array.isArray(strings) && 'raw' in strings) || typeof directive === 'function';
}

/** Throws if `options` has a key that is not one of `known`, since that is usually a misspelling. */
export function checkKeys(owner: string, options: unknown, known: readonly string[]): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new TypeError(
      `${owner} takes an object of options, not ${describe(options)}. They are: ${known.join(', ')}.`,
    );
  }
  for (const key in options) {
    if (known.includes(key)) continue;
    throw new TypeError(
      isWidget(options)
        ? `${owner} takes an object of options there, not a widget. If you have none, pass {}.`
        : `${owner} has no option "${key}". Use: ${known.join(', ')}.`,
    );
  }
}

export function checkChoice<T extends string>(what: string, value: unknown, choices: readonly T[]): T {
  if (choices.includes(value as T)) return value as T;
  throw new TypeError(`${what} cannot be ${describe(value)}. Use one of: ${choices.join(', ')}.`);
}

export function checkName(owner: string, name: unknown): void {
  if (typeof name === 'string' && name !== '') return;
  throw new TypeError(`${owner} needs a name first, not ${describe(name)}: ${owner}('name', …).`);
}

export function isPixels(value: unknown): boolean {
  return typeof value === 'number' && value >= 0 && value < Infinity;
}

export function checkPixels(what: string, value: unknown): void {
  if (isPixels(value)) return;
  throw new TypeError(`${what} cannot be ${describe(value)}. Use a number of pixels, 0 or more.`);
}

/** A value, for an error message. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return 'an array';
  if (isWidget(value)) return 'a widget';
  if (value instanceof Date) return 'a Date';
  return value instanceof Promise ? 'a promise' : 'an object';
}
