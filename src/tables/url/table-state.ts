import type { Pair } from '../../context/variables.js';
import type { Phrase } from '../../locale/messages.js';
import type { Column, DataColumn } from '../columns/resolve-columns.js';
import type { Scalar, SortKey } from '../sources/row-source.js';
import type { FilterPart } from './url-keys.js';

/** One value of a filter in a URL. It has a `value` if it is applied, and otherwise a `problem`. */
export interface Criterion {
  readonly column: DataColumn;
  readonly part: FilterPart;
  /** For links and inputs: a form that means the same in every locale, or else what was typed. */
  readonly text: string;
  readonly value?: Scalar;
  readonly problem?: Phrase;
}

/** A parameter that is not applied, and why. */
export interface Refusal {
  readonly key: string;
  readonly text: string;
  readonly problem: Phrase;
}

/** What a URL asks of one table. */
export interface TableState {
  /** Empty until the visitor chooses. */
  readonly sort: readonly SortKey[];
  readonly page: number;
  readonly size: number;
  /** Where Next or Previous led from. Only the source can read `token`, and a visitor can change it. */
  readonly cursor?: { readonly direction: 'after' | 'before'; readonly token: string } | undefined;
  /** Whether the visitor has asked for every row to be counted. */
  readonly countsAll?: boolean | undefined;
  /** As it was typed. */
  readonly search: string;
  /** What is looked for: none, if the search is past a limit. */
  readonly words: readonly string[];
  readonly criteria: readonly Criterion[];
  /** What is not applied, apart from criteria, which have a control to show their own problems. */
  readonly refusals: readonly Refusal[];
  /** The columns to show, in the table's order. */
  readonly columns: readonly Column[];
  readonly showsSummary: boolean;
  readonly selects: 'page' | 'all' | undefined;
  /** The parameters that are not this table's. The context is not among them: rendering adds it afresh. */
  readonly others: readonly Pair[];
}

/** Which of a column's controls each part of its filter belongs to. */
const CONTROLS = {
  is: 'choices',
  json: 'choices',
  blank: 'choices',
  min: 'range',
  max: 'range',
  below: 'range',
  has: 'text',
} as const;

export function controlOf({ part }: Pick<Criterion, 'part'>): NonNullable<Column['control']> {
  return CONTROLS[part];
}

export function isFiltered({ words, criteria }: TableState): boolean {
  return words.length > 0 || criteria.some(({ problem }) => !problem);
}

/** Whether a column's control and total are wanted. A hidden one's are not, unless it names its filter. */
export function isOffered(column: Column, state: TableState): boolean {
  return !column.isHidden || Boolean(column.asked?.filter) || state.columns.includes(column);
}
