// A value for a column whose type does not say how to spell it. It is spelt as the column's other values are.
import { plainText } from '../../tables/sources/row-values.js';
import { comparable } from '../../tables/sources/schema-value.js';
import { dayIn, hasZone, instantOf, timeIn, TRUTH_WORDS } from '../../tables/sources/stored-text.js';
import type { Pair } from './pairing.js';
import { asNumber, inUnit, unitOf } from './units.js';

/** A moment as ISO text in UTC, with all the digits that it came with. Undefined if it is not a moment. */
export function utcText(moment: unknown): string | undefined {
  const iso = comparable({ kind: 'datetime' }, moment);
  const more = typeof moment === 'string' ? (/:\d\d\.\d{3}(\d+)/.exec(moment)?.[1] ?? '') : '';
  return iso === null ? undefined : String(iso).replace('Z', `${more}Z`);
}

/** JSON in which a bigint is a number with all its digits. */
export function jsonText(value: unknown): string {
  const mark = `\u0001${Math.random()}`;
  const json = JSON.stringify(value, (_, item: unknown) =>
    typeof item === 'bigint' ? `${mark}${item}` : item,
  );
  return json.replace(new RegExp(`"\\\\u0001${mark.slice(1)}(-?\\d+)"`, 'g'), '$1');
}

/** A time with as many digits as `example` has, or more if it needs them. */
function clockLike(time: string, example: string): string {
  const shortest = (timeIn(time) ?? time).replace(/(?<=^.{5}):00$/, '');
  return shortest + '00:00:00.000000000'.slice(shortest.length, example.length);
}

function momentLike(moment: unknown, utc: string, example: string): string {
  const [, gap = ' ', clock = '', zone = ''] = /^.{10}(?:(.)([\d:.]+)(.*))?/.exec(example) ?? [];
  // A column of local times with their offsets keeps the offset that it is given.
  const keepsOffset =
    typeof moment === 'string' && hasZone(moment) && /\d\d:\d\d/.test(zone) && !/00:00/.test(zone);
  const [, day = '', time = '', offset = ''] =
    /^(.{10}).([\d:.]+)(.*)/.exec(keepsOffset ? moment : utc) ?? [];
  if (clock === '' && timeIn(time) === '00:00:00') return day;
  const ownZone = keepsOffset ? offset : zone.replace(/\d/g, '0').replace('-', '+');
  return day + gap + clockLike(time, clock || '00:00:00') + ownZone;
}

function speltMoment(moment: unknown, { kind, type, examples }: Pair): unknown {
  const utc = utcText(moment);
  if (utc === undefined) return moment;
  const unit = unitOf(examples);
  const example = examples.find(
    (each) => (typeof each === 'string' && dayIn(each)) || (unit && asNumber(each)),
  );
  if (typeof example === 'string' && dayIn(example)) return momentLike(moment, utc, example);
  const holdsNumbers =
    /int|real|double|float/i.test(type.name) || (type.family === 'decimal' && /^(num|dec)/i.test(type.name));
  if (example === undefined && !holdsNumbers)
    return typeof moment === 'string' ? moment : utc.slice(0, kind === 'date' ? 10 : undefined);
  const number = inUnit(instantOf(utc), unit ?? 'seconds');
  const stored = type.family === 'integer' ? Math.floor(number) : number;
  return type.family === 'text' ? String(stored) : stored;
}

/** A schema's value as text or a number. */
export function spelt(value: unknown, pair: Pair): unknown {
  const { kind, type, examples } = pair;
  if (value instanceof Uint8Array) return value;
  if (typeof value === 'object' && !(value instanceof Date)) return jsonText(value);
  if (value instanceof Date || kind === 'date' || kind === 'datetime') return speltMoment(value, pair);
  const text = plainText(value);
  if (kind === 'time') {
    const example = examples.find((each) => typeof each === 'string' && timeIn(each));
    return typeof example === 'string' && timeIn(text) ? clockLike(text, example) : value;
  }
  if (typeof value !== 'boolean') return type.family === 'text' ? text : value;
  const words = examples
    .map((each) => TRUTH_WORDS.find((pair) => pair.includes(each as string)))
    .find(Boolean);
  return words?.[value ? 0 : 1] ?? (type.family === 'text' ? String(Number(value)) : Number(value));
}
