import { contextPairs, PREFIX, type Context } from '../../context/variables.js';
import { bytesText } from '../../locale/formats.js';
import type { Locale } from '../../locale/locale.js';
import type { MessageKey } from '../../locale/messages.js';
import { withDefaultLimits } from '../../schema/check-limits.js';
import { deferred, localeOf, say } from '../../widgets/scope.js';
import type { Incoming } from '../host.js';
import { HttpError } from '../response/http-error.js';

/** How much a request may hold. Any of them may be `Infinity`. */
export interface Limits {
  /** The whole body, files included. Default: 100 MiB. */
  readonly totalBytes?: number | undefined;
  /** A form's names and text values together, which are held in memory. Default: 2 MiB. */
  readonly textBytes?: number | undefined;
  /** The number of a form's values, other than files. Default: 10,000. */
  readonly fields?: number | undefined;
  /** The number of files. Default: 100. */
  readonly files?: number | undefined;
  /** The path and the query, as they were sent. Default: 16 KiB. */
  readonly urlBytes?: number | undefined;
  /** The number of the query's values. Default: 1,000. */
  readonly queryFields?: number | undefined;
  /** The names and values of all headers, cookies included. Default: 32 KiB. */
  readonly headerBytes?: number | undefined;
  /** The `cx_` variables, as each link of the page will carry them. Default: 4 KiB. */
  readonly contextBytes?: number | undefined;
  /** The number of `cx_` variables. Default: 100. */
  readonly contextVariables?: number | undefined;
}

export type CheckedLimits = Readonly<Record<keyof Limits, number>>;

const KIBIBYTE = 1024;
const MEBIBYTE = 1024 * KIBIBYTE;
const DEFAULTS: CheckedLimits = {
  totalBytes: 100 * MEBIBYTE,
  textBytes: 2 * MEBIBYTE,
  fields: 10_000,
  files: 100,
  urlBytes: 16 * KIBIBYTE,
  queryFields: 1000,
  headerBytes: 32 * KIBIBYTE,
  contextBytes: 4 * KIBIBYTE,
  contextVariables: 100,
};

const REFUSALS: Readonly<Record<keyof Limits, readonly [status: number, message: MessageKey]>> = {
  totalBytes: [413, 'tooMuchData'],
  textBytes: [413, 'tooMuchText'],
  fields: [413, 'tooManyFields'],
  files: [413, 'tooManyFiles'],
  urlBytes: [414, 'addressTooLong'],
  queryFields: [414, 'tooManyParameters'],
  headerBytes: [431, 'headersTooLarge'],
  contextBytes: [413, 'contextTooLarge'],
  contextVariables: [413, 'tooManyVariables'],
};

export function checkLimits(limits?: Limits): CheckedLimits {
  return withDefaultLimits('limits', limits, DEFAULTS);
}

function sizeText(bytes: number, locale: Locale): string {
  if (bytes % MEBIBYTE === 0) return `${bytes / MEBIBYTE} MiB`;
  return bytes % KIBIBYTE === 0 ? `${bytes / KIBIBYTE} KiB` : bytesText(locale, bytes);
}

export function pastLimit(limits: CheckedLimits, key: keyof Limits): HttpError {
  const [status, message] = REFUSALS[key];
  const count = limits[key];
  return new HttpError(
    status,
    deferred((rendering) => say(message, { count, limit: sizeText(count, localeOf(rendering)) })),
  );
}

/** The refusal of a request whose address or headers are past a limit. */
export function headRefusal(incoming: Incoming, url: URL, limits: CheckedLimits): HttpError | undefined {
  const { pathname, search } = url;
  if (pathname.length + search.length > limits.urlBytes) return pastLimit(limits, 'urlBytes');
  if (search.length > limits.queryFields && url.searchParams.size > limits.queryFields)
    return pastLimit(limits, 'queryFields');
  let bytes = 0;
  for (const [name, value] of incoming.headers()) bytes += name.length + value.length;
  return bytes > limits.headerBytes ? pastLimit(limits, 'headerBytes') : undefined;
}

/** The refusal of a context that is past a limit. Every link and form of a page repeats it. */
export function contextRefusal(context: Context, limits: CheckedLimits): HttpError | undefined {
  const names = Object.keys(context);
  if (names.length > limits.contextVariables) return pastLimit(limits, 'contextVariables');
  // Each has an "=", and all but the first an "&".
  let units = -1;
  for (const name of names) units += PREFIX.length + name.length + String(context[name]).length + 2;
  // Escaping makes one to nine bytes of a unit, so few contexts need to be written out to be measured.
  if (units * 9 <= limits.contextBytes) return undefined;
  const isWithin =
    units <= limits.contextBytes &&
    new URLSearchParams(contextPairs(context) as [string, string][]).toString().length <= limits.contextBytes;
  return isWithin ? undefined : pastLimit(limits, 'contextBytes');
}

export function brokenBody(cause?: unknown): HttpError {
  return new HttpError(400, say('brokenBody'), { cause });
}
