import { bytesText } from '../../locale/formats.js';
import { checkKeys, describe } from '../../schema/check-options.js';
import { deferred, localeOf, say } from '../../widgets/scope.js';
import { HttpError } from '../response/http-error.js';

/** How much a request's body may hold. Any of them may be `Infinity`. */
export interface Limits {
  /** The whole body, files included. Default: 100 MiB. */
  readonly totalBytes?: number | undefined;
  /** A form's names and text values together, which are held in memory. Default: 2 MiB. */
  readonly textBytes?: number | undefined;
  /** The number of a form's values, other than files. Default: 10,000. */
  readonly fields?: number | undefined;
  /** The number of files. Default: 100. */
  readonly files?: number | undefined;
}

export type CheckedLimits = Readonly<Record<keyof Limits, number>>;

const MEBIBYTE = 1024 * 1024;
const DEFAULTS: CheckedLimits = {
  totalBytes: 100 * MEBIBYTE,
  textBytes: 2 * MEBIBYTE,
  fields: 10_000,
  files: 100,
};

export function checkLimits(limits: Limits = {}): CheckedLimits {
  checkKeys('limits', limits, Object.keys(DEFAULTS));
  const checked = { ...DEFAULTS };
  for (const key of Object.keys(DEFAULTS) as (keyof Limits)[]) {
    const value = limits[key] ?? DEFAULTS[key];
    if (typeof value !== 'number' || !(value >= 0)) {
      throw new TypeError(`limits.${key} cannot be ${describe(value)}. Use a number, 0 or more.`);
    }
    checked[key] = value;
  }
  return checked;
}

export function pastLimit(limits: CheckedLimits, key: keyof Limits): HttpError {
  const limit = limits[key];
  if (key === 'fields') return new HttpError(413, say('tooManyFields', { count: limit }));
  if (key === 'files') return new HttpError(413, say('tooManyFiles', { count: limit }));
  const message = key === 'textBytes' ? 'tooMuchText' : 'tooMuchData';
  const explanation = deferred((rendering) =>
    say(message, {
      limit: limit % MEBIBYTE === 0 ? `${limit / MEBIBYTE} MiB` : bytesText(localeOf(rendering), limit),
    }),
  );
  return new HttpError(413, explanation);
}

export function brokenBody(cause?: unknown): HttpError {
  return new HttpError(400, say('brokenBody'), { cause });
}
