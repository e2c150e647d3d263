import type { Label } from '../../locale/translated.js';

/**
 * One record that a field may refer to.
 *
 * @example
 * const match: LookupMatch = { value: 7, label: 'Denver' };
 */
export interface LookupMatch {
  readonly value: string | number | bigint;
  readonly label: Label;
}

export const LOOKUP_KINDS = ['text', 'number', 'bigint', 'date'] as const;
export type LookupKind = (typeof LOOKUP_KINDS)[number];

export type Matches = readonly LookupMatch[];

/**
 * Choices that are too many to list, for `withChoices`. Values come with the type of the field.
 *
 * @example
 * const airports: Lookup = {
 *   search: (text, { limit }) => api.searchAirports(text, limit),
 *   offered: (values) => api.openAirports(values),
 * };
 */
export interface Lookup {
  /** At most `limit` choices that match the text, the best first. Every choice matches `''`. */
  search(
    text: string,
    options: {
      readonly limit: number;
      readonly locale: string;
      /** The type of the field's values. */
      readonly kind?: LookupKind | undefined;
    },
  ): Matches | Promise<Matches>;
  /** Those of the values that may be chosen. */
  offered(values: readonly LookupMatch['value'][]): Matches | Promise<Matches>;
  /** Labels for a record's own values that are no longer offered. Without it, they show as they are stored. */
  labels?(values: readonly LookupMatch['value'][]): Matches | Promise<Matches>;
}

export function isLookup(choices: unknown): choices is Lookup {
  const { search, offered } = Object(choices) as Partial<Record<keyof Lookup, unknown>>;
  if (typeof search !== 'function') return false;
  if (typeof offered === 'function') return true;
  throw new TypeError(
    'A lookup needs offered(values) as well as search(text), so that parse can check a value.',
  );
}

/** Throws if an option holds a lookup, which would pass for a record of labels. */
export function checkNoLookup(name: string, choices: unknown): void {
  if (!isLookup(choices)) return;
  throw new TypeError(
    `The choices of "${name}" cannot be a lookup. Give it to a form's withChoices, and give details the labels.`,
  );
}

/** A lookup with no more choices than this is a menu. */
export const LONGEST_MENU = 50;
export const MATCHES_SHOWN = 10;
