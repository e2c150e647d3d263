import { checkKeys, describe } from './check-options.js';

/** Every limit: the one that is given, or else its default. Any may be `Infinity`. */
export function withDefaultLimits<Name extends string>(
  owner: string,
  given: { readonly [Key in NoInfer<Name>]?: number | undefined } | undefined,
  defaults: Readonly<Record<Name, number>>,
): Record<Name, number> {
  const names = Object.keys(defaults) as Name[];
  checkKeys(owner, given ?? {}, names);
  const limits: Record<Name, number> = { ...defaults };
  for (const name of names) {
    const value = given?.[name] ?? defaults[name];
    if (typeof value !== 'number' || !(value >= 0))
      throw new TypeError(`${owner}.${name} cannot be ${describe(value)}. Use a number, 0 or more.`);
    limits[name] = value;
  }
  return limits;
}
