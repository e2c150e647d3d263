import { DAY } from '../../locale/time-zone.js';

/** A number as its cell shows it, where the format says something that the number does not. */
export type Shown = (value: number) => string | undefined;

/** Day 0 of a workbook's dates. */
export const EPOCHS = { 1900: Date.UTC(1899, 11, 30), 1904: Date.UTC(1904, 0, 1) };
const LAST_MOMENT = Date.UTC(10_000, 0, 1);
/** The formats of postcodes and such, as `00000` or `000-00-0000`. */
const PADDED = /^0[0 -]{0,30}0$/;
const ISO_CLOCK = /^(yyyy-mm-dd )?hh:mm(:ss(\.000)?)?( utc)?$/;

export function attribute(tag: string, name: string): string | undefined {
  const at = Math.max(tag.indexOf(` ${name}=`), tag.indexOf(`\n${name}=`), tag.indexOf(`\t${name}=`));
  const start = at + name.length + 3;
  return at < 0 ? undefined : tag.slice(start, tag.indexOf(tag.charAt(start - 1), start));
}

/** A date or time in ISO's order, to the second. The clock is left out at midnight, and the date on day 0. */
export function momentText(moment: number, epoch: number): string {
  const rounded = Math.round(moment / 1000) * 1000;
  if (!(Math.abs(rounded) < LAST_MOMENT)) return '#NUM!';
  const days = (rounded - epoch) / DAY;
  // Excel counts a 29 February 1900.
  const iso = new Date(
    epoch === EPOCHS[1900] && days >= 1 && days < 60 ? rounded + DAY : rounded,
  ).toISOString();
  return days >= 0 && days < 1 ? iso.slice(11, 19) : iso.slice(0, -5).replace('T00:00:00', '');
}

function padded(code: string): Shown {
  const length = code.replace(/[ -]/g, '').length;
  return (value) => {
    const digits = String(value).padStart(length, '0');
    let next = 0;
    return digits.length === length && /^\d+$/.test(digits)
      ? code.replace(/0/g, () => digits.charAt(next++))
      : undefined;
  };
}

/** The formats that downloads have, which tell a time's precision and whether it is in UTC. */
function isoClock([, date, seconds, fraction, utc]: RegExpExecArray, epoch: number): Shown {
  return (value) => {
    const moment = epoch + Math.round(value * DAY);
    if (!(date ? value >= 61 && moment < LAST_MOMENT : value >= 0 && value < 1)) return undefined;
    const end = fraction ? 23 : seconds || Math.round(moment / 1000) % 60 !== 0 ? 19 : 16;
    const iso = new Date(fraction ? moment : Math.round(moment / 1000) * 1000).toISOString();
    return iso.slice(date ? 0 : 11, end) + (utc ? 'Z' : '');
  };
}

/** By the index of a cell's style. */
export function shownByStyle(styles: string, epoch: number): (Shown | undefined)[] {
  const tags = (xml: string, name: string): string[] =>
    xml.match(new RegExp(`<(\\w{1,9}:)?${name}\\s[^<>]*`, 'g')) ?? [];
  const codes = new Map(
    tags(styles, 'numFmt').map((tag) => [attribute(tag, 'numFmtId'), attribute(tag, 'formatCode')]),
  );
  return tags(styles.split('cellXfs')[1] ?? '', 'xf').map((tag) => {
    const code = (codes.get(attribute(tag, 'numFmtId')) ?? '')
      .slice(0, 99)
      .replace(/\\|&quot;/g, '')
      .toLowerCase();
    const clock = ISO_CLOCK.exec(code);
    return clock ? isoClock(clock, epoch) : PADDED.test(code) ? padded(code) : undefined;
  });
}
