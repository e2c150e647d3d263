import type { Locale } from './locale.js';
import { LANGUAGES, type Language, type Message } from './message.js';
import { forms } from './messages/forms.js';
import { records } from './messages/records.js';
import { importing } from './messages/importing.js';
import { pages } from './messages/pages.js';
import { reading } from './messages/reading.js';
import { server } from './messages/server.js';
import { sheets } from './messages/sheets.js';
import { charts } from './messages/charts.js';
import { gateway } from './messages/gateway.js';
import { tables } from './messages/tables.js';
import { filters } from './messages/filters.js';
import { inLanguage, type Label } from './translated.js';

export type MessageKey = keyof (typeof pages.en &
  typeof reading.en &
  typeof forms.en &
  typeof records.en &
  typeof tables.en &
  typeof filters.en &
  typeof sheets.en &
  typeof charts.en &
  typeof gateway.en &
  typeof importing.en &
  typeof server.en);

/**
 * Replacements for the kit's wording, by key. Later releases may add keys, so each is optional.
 *
 * @example
 * const messages: Messages = { skipLink: 'Naar de inhoud', day: 'Dag', month: 'Maand', year: 'Jaar' };
 */
export type Messages = { readonly [Key in MessageKey]?: Message | undefined };

/** What fills a message's placeholders. Numbers are written in the locale's way. */
export type MessageValues = Readonly<Record<string, Label | number>>;

/** A message that is not yet in any language. */
export interface Phrase {
  readonly key: MessageKey;
  readonly values?: MessageValues;
}

export type Wording = (key: MessageKey, values?: MessageValues) => string;

const merged: Partial<Record<Language, Record<MessageKey, Message>>> = {};

/** Every word that the kit writes. */
export function messagesIn(language: Language): Record<MessageKey, Message> {
  return (merged[language] ??= {
    ...pages[language],
    ...reading[language],
    ...forms[language],
    ...records[language],
    ...tables[language],
    ...filters[language],
    ...sheets[language],
    ...charts[language],
    ...gateway[language],
    ...importing[language],
    ...server[language],
  });
}

/** The kit's wording in a locale's language, or else in English. */
export function wordingFor(locale: Locale, overrides: Messages = {}): Wording {
  const table = messagesIn(LANGUAGES.find((language) => language === locale.language) ?? 'en');
  for (const key in overrides) {
    if (!Object.hasOwn(table, key)) {
      throw new TypeError(`"${key}" is not a message. The keys are: ${Object.keys(table).join(', ')}.`);
    }
  }
  return (key, values) => {
    const message = overrides[key] ?? table[key];
    const text =
      typeof message === 'string'
        ? message
        : (message[locale.plurals.select(Number(values?.count))] ?? message.other);
    if (values === undefined) return text;
    return text.replace(/\{(\w+)\}/g, (placeholder, name: string) => {
      const value = Object.hasOwn(values, name) ? (values[name] as Label | number) : placeholder;
      return typeof value === 'number'
        ? locale.numbers({ maximumFractionDigits: 20 }).format(value)
        : inLanguage(value, locale.tag);
    });
  };
}

/** One of the kit's messages as a label, for a definition that is made before any request. */
export function inEveryLanguage(key: MessageKey): Label {
  return Object.fromEntries(LANGUAGES.map((language) => [language, messagesIn(language)[key]])) as Label;
}
