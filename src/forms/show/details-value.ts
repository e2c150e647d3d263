import { bytesText, dateText, dateTimeText, timeText } from '../../locale/formats.js';
import { fromIsoDate } from '../../locale/iso-date.js';
import type { Locale } from '../../locale/locale.js';
import { OFFSET } from '../../locale/read-time.js';
import type { Content } from '../../render/template.js';
import type { Field } from '../../schema/field.js';
import { flatten, listChoices } from '../../schema/choices.js';
import { lines } from '../../widgets/controls/details-list.js';
import { link } from '../../widgets/links/link.js';
import { mail } from '../../widgets/links/mail.js';
import { say } from '../../widgets/scope.js';
import { ISO_MOMENT } from '../../schema/moments.js';
import type { FieldOptions } from '../fields/field-options.js';
import { wallClock } from '../../locale/time-zone.js';

/** A year or an id of four digits takes no group mark. */
const NUMBER_STYLE = { maximumFractionDigits: 20, useGrouping: 'min2' } as const;

function momentText(
  value: string | Date,
  { control }: FieldOptions,
  locale: Locale,
  timeZone: string,
): string {
  const instant = new Date(value);
  if (
    value instanceof Date &&
    (control === 'date' || (!control && wallClock(instant, timeZone).endsWith('T00:00:00')))
  )
    return dateText(locale, value, { timeZone });
  if (typeof value === 'string' && !OFFSET.test(value)) return dateTimeText(locale, value);
  const parts = {
    year: 'numeric',
    month: 'short',
    day: 'numeric',
    hour: 'numeric',
    minute: '2-digit',
  } as const;
  return dateTimeText(locale, instant, { ...parts, timeZone, timeZoneName: 'short' });
}

function showText(
  field: Field,
  text: string,
  options: FieldOptions,
  locale: Locale,
  timeZone: string,
): Content {
  const { kind, format } = field;
  const control = options.control ?? format;
  // Stored data may be wrong. It is then shown as it is.
  if (kind === 'date' && fromIsoDate(text)) return dateText(locale, text);
  if (kind === 'time' && ISO_MOMENT.test(text) && /^[\d:.]+$/.test(text)) return timeText(locale, text);
  if (kind === 'datetime' && ISO_MOMENT.test(text) && fromIsoDate(text.slice(0, 10)))
    return momentText(text, options, locale, timeZone);
  if (control === 'country' && /^[A-Z]{2}$/.test(text)) return locale.regions.of(text);
  if (control === 'email') return mail(text);
  if (control === 'url' && /^https?:\/\//i.test(text)) return link(text, text);
  return text.includes('\n') ? lines(text) : text;
}

/** One value of a field, for reading. */
export function showValue(
  field: Field,
  value: unknown,
  options: FieldOptions,
  locale: Locale,
  timeZone: string,
): Content {
  const choices =
    options.choices === undefined ? [] : flatten(listChoices(`"${field.name}"`, options.choices));
  const label = choices.find((choice) => String(choice.value) === String(value))?.label;
  if (label !== undefined) return label;
  // SQLite gives a boolean as 0 or 1.
  if (typeof value === 'boolean' || (field.kind === 'boolean' && typeof value === 'number'))
    return say(value ? 'answerYes' : 'answerNo');
  if (typeof value === 'number' || typeof value === 'bigint')
    return locale.numbers(NUMBER_STYLE).format(value);
  if (typeof value === 'string') return showText(field, value, options, locale, timeZone);
  if (value instanceof Date)
    return isNaN(value.getTime()) ? String(value) : momentText(value, options, locale, timeZone);
  if (value instanceof File) return `${value.name} (${bytesText(locale, value.size)})`;
  throw new TypeError(
    `details cannot show the value of "${field.name}". Give the field a render function, or omit it.`,
  );
}
