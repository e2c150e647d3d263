import type { Locale } from '../../locale/locale.js';
import { writeNumber } from '../../locale/read-number.js';
import { asShown, ISO_MOMENT, isoOf, momentValue } from '../../schema/moments.js';
import { partsOf } from '../../widgets/controls/prompt-state.js';
import { isPrompt } from '../fields/choose-control.js';
import { EMPTY, localeOfValues, type Entry } from '../fields/entry.js';
import type { FormField } from '../fields/form-field.js';

function textOf(field: FormField, value: unknown, locale: Locale): string {
  if (typeof value === 'number' || typeof value === 'bigint')
    return writeNumber(value, localeOfValues(field, locale));
  if (field.words?.includes(value as string)) return String(value === field.words[1]);
  if (!(value instanceof Date)) return String(value);
  const iso = isoOf(value);
  const day = iso.slice(0, 10);
  const isDay =
    field.kind === 'date' ||
    (field.kind === 'instant' && field.timeZone === 'UTC' && iso.endsWith('T00:00:00.000Z'));
  return isDay && !field.list && field.control !== 'datetime' ? day : iso;
}

/** A record's value as it stands in its control. */
export function valueEntry(field: FormField, value: unknown, locale: Locale): Entry {
  const { control } = field;
  if (value === undefined || value === null || control === 'file') return EMPTY;
  const values: unknown[] = Array.isArray(value) ? value : [value];
  const texts = values.map((each) => textOf(field, each ?? '', locale));
  if (!isPrompt(control)) return { texts };
  const [iso = ''] = texts;
  const wall = asShown(field, iso);
  const typed = partsOf(wall, control);
  // Stored data may be wrong too. It is shown as it is, for the visitor to correct.
  if (typed === undefined) return { texts: [], typed: { whole: iso } };
  const asRead = field.given.seconds ? wall : wall.replace(/(?<=:\d\d):00$/, '');
  const isExact = !ISO_MOMENT.test(iso) || isoOf(momentValue(field, asRead)) === iso;
  return { texts: [], typed, shown: isExact ? undefined : iso };
}
