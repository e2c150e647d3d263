// Every row that a URL matches, for a download or a bulk action. Neither goes ahead with a filter left out.
import { localeFor, type Locale } from '../locale/locale.js';
import { wordingFor } from '../locale/messages.js';
import { LOCALE_KEY, sentLocale } from '../locale/read-locale.js';
import type { Column } from './columns/resolve-columns.js';
import { openSource, type OpenSource } from './sources/open-source.js';
import { queryFor } from './sources/query-from-state.js';
import type { RowQuery } from './sources/row-source.js';
import type { AnyRow } from './sources/row-values.js';
import { TimeLimitError } from './sources/time-limit.js';
import type { TableRequest } from './table-request.js';
import { lengthProblem, readUrl } from './url/read-url.js';
import { refusalTexts } from './url/refusal-text.js';

/**
 * What a table's `rows` gives. It fails if a part of the URL cannot be applied, or counting takes too long.
 *
 * @example
 * const matching: MatchingRows<Part> = await parts.rows(source, url);
 */
export type MatchingRows<Row> =
  | {
      readonly success: true;
      readonly data: { readonly count: number; readonly batches: AsyncIterable<readonly Row[]> };
    }
  | Refused;

interface Refused {
  readonly success: false;
  readonly errors: Readonly<Record<string, string>>;
}

export interface Wanted {
  readonly success: true;
  readonly source: OpenSource;
  readonly query: RowQuery;
  readonly columns: readonly Column[];
  /** For headings. */
  readonly language: Locale;
}

export function wanted({ table, params, locale }: TableRequest, source: unknown): Wanted | Refused {
  const language = params.has(LOCALE_KEY) || !locale ? sentLocale(params) : locale;
  const words = wordingFor(language);
  const tooLong = lengthProblem(table, params);
  if (tooLong) return { success: false, errors: { url: words(tooLong.key, tooLong.values) } };

  // As on the page, only an array takes its order from the visitor's locale.
  const order = locale ?? (Array.isArray(source) ? language : localeFor());
  const state = readUrl(table, params, order);
  const errors = new Map<string, string>();
  for (const [key, text] of refusalTexts(table, state, words))
    errors.set(key, errors.has(key) ? `${errors.get(key) ?? ''}\n${text}` : text);
  if (errors.size > 0) return { success: false, errors: Object.fromEntries(errors) };
  return {
    success: true,
    source: openSource(source),
    query: queryFor(table, state, order.tag),
    columns: state.columns,
    language,
  };
}

/** Throws any other error again. */
export function timedOutText(error: unknown, language: Locale): string {
  if (error instanceof TimeLimitError) return wordingFor(language)('rowsTimedOut', { count: error.seconds });
  throw error;
}

export async function matchingRows(request: TableRequest, from: unknown): Promise<MatchingRows<AnyRow>> {
  const found = wanted(request, from);
  if (!found.success) return found;
  const { source, query } = found;
  const batches = {
    async *[Symbol.asyncIterator]() {
      yield* source.batches(query);
    },
  };
  try {
    let count = (await source.summarize?.({ filters: query.filters, totals: [] }))?.[0]?.count ?? 0;
    if (!source.summarize) for await (const rows of batches) count += rows.length;
    return { success: true, data: { count, batches } };
  } catch (error) {
    return { success: false, errors: { url: timedOutText(error, found.language) } };
  }
}
