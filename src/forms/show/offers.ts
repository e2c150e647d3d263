// What the lookups of a form have to say for one render: a few statements for each, however many rows there are.
import type { Locale } from '../../locale/locale.js';
import type { Label } from '../../locale/translated.js';
import { placesIn, type Place } from '../draft/draft.js';
import { lookupValues, searchFor } from '../draft/lookup-values.js';
import type { FormField } from '../fields/form-field.js';
import { LONGEST_MENU, type Matches } from '../fields/lookup.js';

export interface Offer {
  /** All the choices, if they are few. */
  readonly menu: Matches | undefined;
  /** For the values that stand in the form, by their text. */
  readonly labels: ReadonlyMap<string, Label>;
}

export type Offers = ReadonlyMap<FormField, Offer>;

type Soon<T> = T | Promise<T>;

/** Waits only if it must, so that a form whose lookups answer at once can be rendered at once. */
export function after<T, Next>(value: Soon<T>, next: (value: T) => Soon<Next>): Soon<Next> {
  return value instanceof Promise ? value.then(next) : next(value);
}

function offerOf(field: FormField, texts: string[], own: Set<string>, locale: Locale): Soon<Offer> {
  const labels = new Map<string, Label>();
  const note = (matches: Matches): void => {
    for (const { value, label } of matches) labels.set(String(value), label);
  };
  const ask = (method: 'offered' | 'labels', wanted: string[]): Soon<void> => {
    const values = lookupValues(
      field,
      wanted.filter((text) => !labels.has(text)),
    );
    return after(values.length > 0 ? (field.lookup?.[method]?.(values) ?? []) : [], note);
  };
  return after(searchFor(field, '', LONGEST_MENU + 1, locale), (first) => {
    const menu = first.length > LONGEST_MENU ? undefined : first;
    note(first);
    // A visitor can post any value, so only the record's own may be named from outside what is offered.
    const named = after(ask('offered', menu ? [] : texts), () =>
      ask(
        'labels',
        texts.filter((text) => own.has(text)),
      ),
    );
    return after(named, () => ({ menu, labels }));
  });
}

/** The texts that stand in each field with a lookup. */
function textsByField(places: readonly Place[]): Map<FormField, string[]> {
  const byField = new Map<FormField, string[]>();
  for (const { row, draft } of places.flatMap(placesIn)) {
    for (const field of row.fields) {
      if (field.lookup === undefined || field.control === 'hidden') continue;
      const { texts, stored } = draft.entry(field);
      const all = byField.get(field) ?? [];
      for (const text of [...texts, ...(stored?.texts ?? [])]) all.push(text);
      byField.set(field, all);
    }
  }
  return byField;
}

/** `records` hold the values that the script itself gave. */
export function loadOffers(top: Place, records: readonly Place[], locale: Locale): Soon<Offers> {
  const own = textsByField(records);
  let offers: Soon<Map<FormField, Offer>> = new Map();
  for (const [field, texts] of textsByField([top])) {
    const load = (): Soon<Offer> => offerOf(field, texts, new Set(own.get(field)), locale);
    offers = after(offers, (loaded) => after(load(), (offer) => loaded.set(field, offer)));
  }
  return offers;
}
