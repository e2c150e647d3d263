import { TOP_ROWS } from '../limits.js';
import type { Matching, SheetRow } from '../sheet.js';
import type { Matcher } from './match-headings.js';

export interface Headings extends SheetRow {
  /** Among the rows that are not empty. */
  readonly index: number;
  readonly matching: Matching;
  /** How many fields it matches. */
  readonly score: number;
}

const filledIn = ({ cells }: SheetRow): number => cells.filter((cell) => cell !== null).length;

/** The row that matches most fields. If little matches, the first that is too wide to be a title. */
export function findHeadings(rows: readonly SheetRow[], match: Matcher): Headings | undefined {
  const top = rows.slice(0, TOP_ROWS).map((row, index): Headings => {
    const matching = match(row.cells);
    return { ...row, index, matching, score: new Set(matching.filter(Boolean)).size };
  });
  const best = top.toSorted((a, b) => b.score - a.score)[0];
  if (best === undefined || best.score > 1) return best;
  // One match may be a value that happens to be a field's name, unless only titles are above it.
  const isTitle = (row: SheetRow): boolean => filledIn(row) < Math.max(2, filledIn(best));
  if (best.score === 1 && top.slice(0, best.index).every(isTitle)) return best;
  const usual = top.map(filledIn).sort((a, b) => a - b)[Math.floor(top.length / 2)] ?? 0;
  return top.find((row) => filledIn(row) > usual / 2);
}
