import type { Wording } from '../../locale/messages.js';
import type { TableDefinition } from '../table-definition.js';
import { allRefusals } from './read-url.js';
import type { TableState } from './table-state.js';

const MOST_QUOTED = 60;

/** A sentence for each part of a URL that is not applied, with its key. Pages and downloads say the same. */
export function refusalTexts(
  { prefix }: TableDefinition,
  state: TableState,
  words: Wording,
): [key: string, text: string][] {
  return allRefusals(state).map(({ key, text, problem }) => {
    const characters = Array.from(text);
    const value = characters.slice(0, MOST_QUOTED).join('') + (characters.length > MOST_QUOTED ? '…' : '');
    const reason = words(problem.key, problem.values);
    return [prefix + key, words('filterRefused', { parameter: `${prefix}${key}=${value}`, reason })];
  });
}
