import type { Phrase } from '../../locale/messages.js';
import { searchWords } from '../sources/search-text.js';
import type { Limits } from './limits.js';

/** What a search box held. Several parameters are one search. */
export function searchTyped(texts: readonly string[]): string {
  return texts
    .join(' ')
    .replace(/\p{Cc}/gu, ' ')
    .trim();
}

/** Why a search cannot be made, if it cannot. */
export function searchProblem(typed: string, limits: Limits): Phrase | undefined {
  if (Array.from(typed).length > limits.searchLength)
    return { key: 'searchTooLong', values: { count: limits.searchLength } };
  if (searchWords(typed).length > limits.searchWords)
    return { key: 'searchTooManyWords', values: { count: limits.searchWords } };
  return undefined;
}
