import { fromIsoDate } from '../locale/iso-date.js';
import { OFFSET } from '../locale/read-time.js';
import { instantAt, wallClock } from '../locale/time-zone.js';
import type { Scalar } from './field.js';

/** A field of dates or times, and the clock on which it is shown and read. */
export interface MomentField extends Pick<Scalar, 'kind' | 'patterns'> {
  readonly timeZone: string;
  /** `'date'` if only the day is shown. */
  readonly control?: string;
}

export const ISO_MOMENT =
  /^(\d{4}-\d\d-\d\dT)?([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d{1,9})?)?(Z|[+-]([01]\d|2[0-3]):[0-5]\d)?$/;

const STORED_MOMENT = /^(\d{4}-\d\d-\d\d)(?:[T ]([\d:.]{5,18}) ?(?:(Z|UTC)|([+-]\d\d)(?::?(\d\d))?)?)?$/;

const withSeconds = (text: string): string => text.replace(/(^|T)(\d\d:\d\d)$/, '$1$2:00');

const fits = ({ patterns = [] }: MomentField, text: string): boolean =>
  patterns.every((pattern) => pattern.test(text));

/** The first way of writing a time that the schema takes, since it may ask for a certain precision. */
function spell(field: MomentField, text: string, suffix = ''): string | undefined {
  if (fits(field, text + suffix)) return text + suffix;
  const short = text.replace(/\.0+$/, '');
  const long = withSeconds(short);
  const fractions = [3, 1, 2, 4, 5, 6, 7, 8, 9].map((digits) => `${long}.${'0'.repeat(digits)}`);
  return [long, long.replace(/:00$/, ''), ...fractions]
    .map((each) => each + suffix)
    .find((each) => fits(field, each));
}

const zoned = new WeakMap<MomentField, boolean>();

/** Whether a field's values are instants, so that the visitor needs to know the time zone. */
export function isZoned(field: MomentField): boolean {
  if (field.kind !== 'datetime') return field.kind === 'instant';
  if (!zoned.has(field)) zoned.set(field, spell(field, '2001-01-01T00:00') === undefined);
  return zoned.get(field) as boolean;
}

/** An ISO value as the field's prompt shows it: on the form's clock, and no finer than the prompt's parts. */
export function asShown(field: MomentField, iso: string): string {
  const instant = OFFSET.test(iso) ? new Date(iso) : undefined;
  const isReal = instant !== undefined && Math.abs(instant.getUTCFullYear()) < 1e5;
  const wall = isReal ? wallClock(instant, field.timeZone) : iso;
  return field.control === 'date' ? wall.replace(/T.*/, '') : withSeconds(wall.replace(/\.\d+$/, ''));
}

/** The schema's value for a date or time that was read, or undefined if the clocks skip it. */
export function momentValue(field: MomentField, text: string): string | Date | undefined {
  if (field.kind === 'date') return text;
  if (field.kind === 'time') return spell(field, text) ?? text;
  const hasOffset = OFFSET.test(text);
  if (field.kind === 'datetime' && hasOffset && fits(field, text)) return text;
  const local = field.kind === 'datetime' && !hasOffset ? spell(field, text) : undefined;
  if (local !== undefined) return local;

  const hasTime = text.includes('T');
  const { instant, isSkipped } = hasOffset
    ? { instant: new Date(text), isSkipped: false }
    : instantAt(hasTime ? text : `${text}T00:00`, field.timeZone);
  if ((isSkipped && hasTime) || Number.isNaN(instant.getTime())) return undefined;
  if (field.kind === 'instant') return instant;
  const utc = instant.toISOString();
  return spell(field, utc.slice(0, -1).replace('.000', ''), 'Z') ?? utc;
}

/** A stored date, perhaps with a time, as ISO writes it. Undefined unless it is real. */
export function standardMoment(field: MomentField, stored: string): string | undefined {
  const [, day = '', time, utc, hours, minutes = '00'] = STORED_MOMENT.exec(stored) ?? [];
  if (fromIsoDate(day) === undefined) return undefined;
  if (time === undefined || field.kind === 'date') return day;
  // Databases keep instants in UTC, and often leave that unsaid.
  const zone = hours ? `${hours}:${minutes}` : utc || isZoned(field) ? 'Z' : '';
  const iso = `${day}T${time}${zone}`;
  return ISO_MOMENT.test(iso) ? iso : undefined;
}

/** A stored date or time as the schema would have it written. Undefined if that would lose some of it. */
export function respelled(field: MomentField, stored: unknown): string | Date | undefined {
  if (typeof stored !== 'string' || !['date', 'datetime', 'instant'].includes(field.kind)) return undefined;
  const iso = standardMoment(field, stored);
  if (iso === undefined || (field.kind === 'date' && /[1-9]/.test(stored.slice(iso.length))))
    return undefined;
  return momentValue(field, field.kind === 'datetime' && !iso.includes('T') ? `${iso}T00:00` : iso);
}

export function isoOf(value: unknown): string {
  if (!(value instanceof Date)) return String(value);
  return Number.isNaN(value.getTime()) ? '' : value.toISOString();
}
