import type { Locale } from '../../locale/locale.js';
import type { ValueFormat } from '../../locale/value-format.js';
import { scoped } from '../../render/scope.js';
import type { Content } from '../../render/template.js';
import { flatten, listChoices } from '../../schema/choices.js';
import { isChoiceValue, type Field } from '../../schema/field.js';
import { lines } from '../../widgets/controls/details-list.js';
import { formatOf, writerFor } from '../../widgets/display/value-text.js';
import { link } from '../../widgets/links/link.js';
import { mail } from '../../widgets/links/mail.js';
import type { FieldOptions } from '../fields/field-options.js';

type Options = FieldOptions & { readonly format?: ValueFormat | undefined };

/** A form's options say something of the format too: its zone, and whether a `Date` is only a day. */
function formatFor(field: Field, options: Options, timeZone: string): ValueFormat | undefined {
  const format = options.format ?? formatOf(field);
  if (format === 'plain' || !['instant', 'datetime'].includes(field.kind)) return format;
  const day = { year: 'numeric', month: 'short', day: 'numeric' } as const;
  return { timeZone, ...(format ?? (options.control === 'date' && day)) };
}

/** Text that a record's page can do more with than a cell. */
function enriched(field: Field, text: string, options: Options, locale: Locale): Content {
  const control = options.control ?? field.format;
  if (control === 'country' && /^[A-Z]{2}$/.test(text)) return locale.regions.of(text);
  if (control === 'email') return mail(text);
  if (control === 'url' && /^https?:\/\//i.test(text)) return link(text, text);
  return text.includes('\n') ? lines(text) : undefined;
}

/** One value of a field, for reading. */
export function showValue(
  field: Field,
  value: unknown,
  options: Options,
  locale: Locale,
  timeZone: string,
): Content {
  const choices =
    options.choices === undefined ? [] : flatten(listChoices(`"${field.name}"`, options.choices));
  const text = isChoiceValue(value) || typeof value === 'bigint' ? String(value) : undefined;
  const label = choices.find((choice) => String(choice.value) === text)?.label;
  const look = { kind: field.kind, format: formatFor(field, options, timeZone) };
  return (
    label ??
    (typeof value === 'string' ? enriched(field, value, options, locale) : undefined) ??
    scoped((rendering) => writerFor(rendering, look)(value))
  );
}
