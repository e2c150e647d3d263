// How numbers, truths, dates and times are spelt where they are stored as text. SQL reads by the same patterns.

export const NUMBER_PATTERN = '^ *[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]{1,2})? *$';

const COMMON_DAY = '(0[1-9]|1[0-2])-(0[1-9]|1[0-9]|2[0-8])|(0[13-9]|1[0-2])-(29|30)|(0[13578]|1[02])-31';
const LEAP_YEAR = '[0-9]{2}(0[48]|[2468][048]|[13579][26])|([02468][048]|[13579][26])00';
const DAY = `^(?!0000)([0-9]{4}-(${COMMON_DAY})|(${LEAP_YEAR})-02-29)`;
const CLOCK = '([01][0-9]|2[0-3]):[0-5][0-9](:[0-5][0-9]([.][0-9]+)?)?';
const ZONE = ' ?(Z|UTC|[+-](0[0-9]|1[0-4])(:?[0-5][0-9])?)';

/** A real day, whatever time follows it. */
export const DATE_PATTERN = `${DAY}([T ]|$)`;
export const TIME_PATTERN = `^${CLOCK}$`;
export const MOMENT_PATTERN = `${DAY}([T ]${CLOCK}(${ZONE})?)?$`;
/** The end of a moment that names its zone. */
export const ZONE_PATTERN = `:[0-9.]+${ZONE}$`;

/** Each way to write true and false. */
export const TRUTH_WORDS = [
  ['1', '0'],
  ...['true false', 't f', 'yes no', 'y n']
    .flatMap((pair) => [
      pair,
      pair.toUpperCase(),
      pair.replace(/\b[a-z](?=\w)/g, (first) => first.toUpperCase()),
    ])
    .filter((pair, place, all) => all.indexOf(pair) === place)
    .map((pair) => pair.split(' ')),
] as [yes: string, no: string][];

const TRUTHS = new Map(
  TRUTH_WORDS.flatMap((pair) => pair.map((word, place) => [word, place === 0] as const)),
);
const [DATE, TIME, MOMENT, ZONED] = [DATE_PATTERN, TIME_PATTERN, MOMENT_PATTERN, ZONE_PATTERN].map(
  (pattern) => new RegExp(pattern),
) as [RegExp, RegExp, RegExp, RegExp];
/** A driver may hand over a float as text, with any exponent. */
const NUMBER = new RegExp(`${NUMBER_PATTERN.replace('{1,2}', '+')}|^(-?Infinity|NaN)$`);

export const numberIn = (text: string): number | undefined => (NUMBER.test(text) ? Number(text) : undefined);
export const truthIn = (text: string): boolean | undefined => TRUTHS.get(text);
export const dayIn = (text: string): string | undefined => (DATE.test(text) ? text.slice(0, 10) : undefined);
export const hasZone = (text: string): boolean => ZONED.test(text);

/** `HH:MM:SS`, with a fraction if it has one. */
export function timeIn(text: string): string | undefined {
  if (!TIME.test(text)) return undefined;
  return text.length === 5 ? `${text}:00` : text.replace(/\.0*$|(\.\d*?)0+$/, '$1');
}

/** An ISO date and time in milliseconds, or NaN. One without an offset is in UTC, not in the machine's zone. */
export function instantOf(text: string): number {
  if (!MOMENT.test(text)) return NaN;
  const [, clock = '00:00', hours, minutes = '00'] =
    /^.([\d:.]+) ?([+-]\d\d)?:?(\d\d)?/.exec(text.slice(10)) ?? [];
  return Date.parse(`${text.slice(0, 10)}T${clock}${hours ? `${hours}:${minutes}` : 'Z'}`);
}
