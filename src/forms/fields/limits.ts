import { checkKeys, describe } from '../../schema/check-options.js';

/** How much one submission may hold. Any of them may be `Infinity`. */
export interface FormLimits {
  /** The rows of all lists of objects together. Default: 2,000. */
  readonly rows?: number | undefined;
  /** The items of all other arrays together, such as the lines of a textarea. Default: 10,000. */
  readonly items?: number | undefined;
  /** The different texts that lookups are asked to search for. Default: 20. */
  readonly searches?: number | undefined;
}

export type Limits = Readonly<Record<keyof FormLimits, number>>;

const DEFAULTS: Limits = { rows: 2000, items: 10_000, searches: 20 };

export function checkLimits(given: FormLimits = {}): Limits {
  checkKeys("A form's limits", given, Object.keys(DEFAULTS));
  const limit = (key: keyof Limits): number => {
    const value = given[key] ?? DEFAULTS[key];
    if (typeof value === 'number' && value >= 0) return value;
    throw new TypeError(`A form's limits.${key} cannot be ${describe(value)}. Use a number, 0 or more.`);
  };
  return { rows: limit('rows'), items: limit('items'), searches: limit('searches') };
}
