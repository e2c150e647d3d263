import { dateText, dateTimeText, timeText } from '../../locale/formats.js';
import { fromIsoDate } from '../../locale/iso-date.js';
import type { Locale } from '../../locale/locale.js';
import { wallClock } from '../../locale/time-zone.js';
import type { FieldKind } from '../../schema/field.js';

type Options = Intl.DateTimeFormatOptions;

const MOMENT = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:[\d:.]+)(Z|[+-]\d\d:\d\d)?)?$/;

/** The date's share of a format, if that tells one day from every other. */
function wholeDay({ dateStyle, weekday, year, month, day }: Options): Options {
  if (dateStyle) return { dateStyle };
  return year && month && day ? { ...(weekday && { weekday }), year, month, day } : {};
}

/** With no format, an instant names its zone, and a `Date` at midnight stands for its day. */
function instantText(locale: Locale, instant: Date, options: Options, mayBeDay: boolean): string {
  const { timeZone = 'UTC', ...chosen } = options;
  if (Object.keys(chosen).length > 0) return dateTimeText(locale, instant, options);
  if (mayBeDay && wallClock(instant, timeZone).endsWith('T00:00:00'))
    return dateText(locale, instant, options);
  const parts =
    timeZone === 'UTC' ? [] : locale.dates({ timeZone, timeZoneName: 'short' }).formatToParts(instant);
  const zone = parts.find(({ type }) => type === 'timeZoneName')?.value ?? timeZone;
  return `${dateTimeText(locale, instant, options)} ${zone}`;
}

function momentText(
  locale: Locale,
  kind: FieldKind | undefined,
  value: unknown,
  options: Options,
  isExact: boolean,
): string | undefined {
  if (value instanceof Date) {
    if (kind === 'date') return dateText(locale, value, { ...options, timeZone: 'UTC' });
    return kind === 'time'
      ? timeText(locale, value, options)
      : instantText(locale, value, options, kind !== 'datetime');
  }
  if (typeof value !== 'string') return undefined;
  if (kind === 'time') {
    const isShort = /^.{5}(:00)?$/.test(value) && (options.timeStyle ?? options.minute) !== undefined;
    return timeText(locale, value, isExact && !isShort ? {} : options);
  }
  const [, date = '', time, offset] = MOMENT.exec(value) ?? [];
  if (fromIsoDate(date) === undefined) return undefined;
  if (kind === 'date')
    return /[1-9]/.test(time ?? '')
      ? undefined
      : dateText(locale, date, isExact ? wholeDay(options) : options);
  if (kind === 'datetime' && offset === undefined)
    return dateTimeText(locale, `${date}T${time ?? '00:00'}`, options);
  return instantText(
    locale,
    new Date(`${date}T${time ?? '00:00'}${offset ?? 'Z'}`),
    options,
    kind === 'instant',
  );
}

/** Gives undefined for a value that is no date or time. */
export function momentWriter(
  locale: Locale,
  kind: FieldKind | undefined,
  options: Options = {},
  isExact = false,
): (value: unknown) => string | undefined {
  return (value) => {
    try {
      return momentText(locale, kind, value, options, isExact);
    } catch {
      // One bad date in the data should not cost the page. Bad options throw here again.
      locale.dates(options);
      return undefined;
    }
  };
}
