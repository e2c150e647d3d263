import { localeFor } from './locale.js';

export const DAY = 86_400_000;

/** How far a zone's clocks are ahead of UTC at an instant, in milliseconds. */
function offsetAt(instant: number, timeZone: string): number {
  if (timeZone === 'UTC') return 0;
  const text = localeFor('en').dates({ timeZone, timeZoneName: 'longOffset' }).format(instant);
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /GMT([+−-])(\d\d):(\d\d)(?::(\d\d))?/.exec(text) ?? [];
  return (sign === '+' ? 1000 : -1000) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
}

export function checkTimeZone(timeZone: string): void {
  try {
    offsetAt(0, timeZone);
  } catch (cause) {
    throw new RangeError(`"${timeZone}" is not a time zone. Use an IANA name, such as "Europe/Berlin".`, {
      cause,
    });
  }
}

/** What a zone's clocks show at an instant, as `YYYY-MM-DDTHH:MM:SS`. */
export function wallClock(instant: Date, timeZone: string): string {
  return new Date(instant.getTime() + offsetAt(instant.getTime(), timeZone)).toISOString().slice(0, -5);
}

/**
 * When a zone's clocks show `wall`. Of a time that comes twice, it is the first. For one that the clocks
 * skip, it is as far past the jump as `wall` is.
 */
export function instantAt(wall: string, timeZone: string): { instant: Date; isSkipped: boolean } {
  const asUtc = Date.parse(`${wall}Z`);
  const before = offsetAt(asUtc - DAY, timeZone);
  const offset = [before, offsetAt(asUtc + DAY, timeZone)].find(
    (each) => offsetAt(asUtc - each, timeZone) === each,
  );
  return { instant: new Date(asUtc - (offset ?? before)), isSkipped: offset === undefined };
}
