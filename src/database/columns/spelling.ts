// A value for a column whose type does not say how to spell it. It is spelt as the column's other values are.
import { fromJson } from '../../tables/sources/revive-rows.js';
import { plainText } from '../../tables/sources/row-values.js';
import { comparable } from '../../tables/sources/schema-value.js';
import { dayIn, hasZone, instantOf, timeIn, TRUTH_WORDS } from '../../tables/sources/stored-text.js';
import { jsonText } from './json-text.js';
import { bytesOf, type Pair } from './pairing.js';
import type { StoredType } from './stored-table.js';
import { asNumber, inUnit, unitOf } from './units.js';

/** A moment as ISO text in UTC, with all the digits that it came with. Undefined if it is not a moment. */
export function utcText(moment: unknown): string | undefined {
  const iso = comparable({ kind: 'datetime' }, moment);
  const more = typeof moment === 'string' ? (/:\d\d\.\d{3}(\d+)/.exec(moment)?.[1] ?? '') : '';
  return iso === null ? undefined : String(iso).replace('Z', `${more}Z`);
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

/** With no value to go by, the type's name says whether the column is meant for numbers. */
function isForNumbers({ name, family }: StoredType): boolean {
  return /int|real|double|float/i.test(name) || (family === 'decimal' && /^(num|dec)/i.test(name));
}

function speltMoment(moment: unknown, { kind, type, examples }: Pair): unknown {
  const utc = utcText(moment);
  if (utc === undefined) return moment;
  const unit = unitOf(examples);
  const example = examples.find(
    (each) => (typeof each === 'string' && dayIn(each)) || (unit && asNumber(each)),
  );
  if (typeof example === 'string' && dayIn(example)) return momentLike(moment, utc, example);
  if (example === undefined && !isForNumbers(type)) {
    if (typeof moment === 'string') return moment;
    return kind === 'date' || /^date$/i.test(type.name) ? utc.replace('T00:00:00.000Z', '') : utc;
  }
  const number = inUnit(instantOf(utc), unit ?? 'seconds');
  const stored = type.family === 'integer' ? Math.floor(number) : number;
  return type.family === 'text' ? String(stored) : stored;
}

function speltTruth(truth: boolean, { type, examples }: Pair): unknown {
  const words = examples
    .map((each) => TRUTH_WORDS.find((pair) => pair.includes(each as string)))
    .find(Boolean);
  return words?.[truth ? 0 : 1] ?? (type.family === 'text' ? String(Number(truth)) : Number(truth));
}

/** A schema's value as text, a number or bytes. */
export function spelt(value: unknown, pair: Pair): unknown {
  const { kind, type, examples } = pair;
  if (value instanceof Uint8Array) return value;
  // A field of text shows an object or an array as its JSON, and must not store that as a string.
  if (type.family === 'json') return kind === 'text' && fromJson(value) !== value ? value : jsonText(value);
  if (type.family === 'blob' && kind === 'text') return bytesOf(value) ?? value;
  if (value instanceof Date || kind === 'date' || kind === 'datetime') return speltMoment(value, pair);
  if (typeof value === 'object') return jsonText(value);
  if (typeof value === 'boolean') return speltTruth(value, pair);
  const text = plainText(value);
  const clock = kind === 'time' && examples.find((each) => typeof each === 'string' && timeIn(each));
  if (typeof clock === 'string' && timeIn(text)) return clockLike(text, clock);
  return type.family === 'text' ? text : value;
}
