import type { Locale } from '../../locale/locale.js';
import type { Html } from '../../render/template.js';
import { describe } from '../../schema/check-options.js';
import { deferred, localeOf } from '../scope.js';
import type { Choice } from './choices.js';
import { checkControl } from './field.js';
import { select, type SelectOptions } from './select.js';

/**
 * What `countrySelect` takes.
 *
 * @example
 * const options: CountrySelectOptions = { label: 'Country of birth', countries: ['AT', 'CH', 'DE'] };
 */
export interface CountrySelectOptions extends Omit<SelectOptions, 'choices'> {
  /** The two-letter codes to offer. Default: all of ISO 3166-1, and XK for Kosovo. */
  readonly countries?: readonly string[] | undefined;
}

/** Each code's second letters, by its first. `Intl` can name regions, but cannot list them. */
const CODES = {
  A: 'DEFGILMOQRSTUWXZ', B: 'ABDEFGHIJLMNOQRSTVWYZ', C: 'ACDFGHIKLMNORUVWXYZ', D: 'EJKMOZ', E: 'CEGHRST',
  F: 'IJKMOR', G: 'ABDEFGHILMNPQRSTUWY', H: 'KMNRTU', I: 'DELMNOQRST', J: 'EMOP', K: 'EGHIMNPRWYZ',
  L: 'ABCIKRSTUVY', M: 'ACDEFGHKLMNOPQRSTUVWXYZ', N: 'ACEFGILOPRUZ', O: 'M', P: 'AEFGHKLMNRSTWY', Q: 'A',
  R: 'EOSUW', S: 'ABCDEGHIJKLMNORSTVXYZ', T: 'CDFGHJKLMNORTVWZ', U: 'AGMSYZ', V: 'ACEGINU', W: 'FS', X: 'K',
  Y: 'ET', Z: 'AMW',
}; // prettier-ignore

export const COUNTRIES = Object.entries(CODES).flatMap(([first, seconds]) =>
  Array.from(seconds, (second) => first + second),
);

const everyCountry = new WeakMap<Locale, Choice[]>();

function countryChoices(locale: Locale, codes: readonly string[]): Choice[] {
  const kept = codes === COUNTRIES ? everyCountry.get(locale) : undefined;
  if (kept) return kept;
  const { regions, collator } = locale;
  const choices = codes
    .map((value) => ({ value, label: regions.of(value) ?? value }))
    .sort((a, b) => collator.compare(a.label, b.label));
  if (codes === COUNTRIES) everyCountry.set(locale, choices);
  return choices;
}

/**
 * A menu of countries, named and sorted in the locale of the render. It sends a two-letter code.
 *
 * @example
 * countrySelect('country', { value: 'NZ', attributes: { autocomplete: 'country' } });
 */
export function countrySelect(name: string, options: CountrySelectOptions = {}): Html {
  checkControl('countrySelect', name, options, ['countries', 'value', 'multiple', 'blank']);
  const { countries = COUNTRIES, ...rest } = options;
  for (const code of options.countries ?? []) {
    if (!/^[A-Z]{2}$/.test(code))
      throw new RangeError(
        `${describe(code)} is not a country's code. Use two capital letters, such as "NZ".`,
      );
  }
  return deferred((rendering) =>
    select(name, { ...rest, choices: countryChoices(localeOf(rendering), countries) }),
  );
}
