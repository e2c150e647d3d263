// A column's filters in a URL. Each comes out as a criterion or a refusal, so that none is dropped.
import type { Locale } from '../../locale/locale.js';
import type { Phrase } from '../../locale/messages.js';
import type { DataColumn } from '../columns/resolve-columns.js';
import { canRange } from '../columns/table-field.js';
import { isMoment, isNumeric } from '../sources/row-values.js';
import type { Limits } from './limits.js';
import { readCriterion } from './read-filter.js';
import { searchProblem, searchTyped } from './read-search.js';
import { controlOf, type Criterion, type Refusal } from './table-state.js';
import { filterKey, type FilterPart } from './url-keys.js';

export interface Asked {
  readonly part: FilterPart;
  readonly text: string;
}

function hasPart({ field, control, canSearch }: DataColumn, part: FilterPart): boolean {
  if (part === 'has')
    return control === 'text' || (control === 'choices' && !field.choices) || canSearch === true;
  if (part === 'below') return canRange(field) && isNumeric(field);
  return controlOf({ part }) === 'choices' || canRange(field);
}

/** A form sends its empty boxes too. Only a text's value can be a space. */
function isEmpty({ field }: DataColumn, { part, text }: Asked): boolean {
  return (part === 'is' && field.kind === 'text' ? text : text.trim()) === '';
}

export function readCriteria(
  column: DataColumn,
  asked: readonly Asked[],
  limits: Limits,
  locale: Locale,
): { criteria: Criterion[]; refusals: Refusal[] } {
  const values = new Map<string, Criterion>();
  const ends = new Map<string, Criterion>();
  const refusals = new Map<Phrase['key'], Refusal>();
  function refuse({ part, text }: Asked, key: Phrase['key'], count = 0): void {
    const problem = { key, values: { label: column.label, value: text, count } };
    if (!refusals.has(key)) refusals.set(key, { key: filterKey(column.field, part), text, problem });
  }

  // A moment's value is a day, which a source takes as a range, and it has no "or" between ranges.
  const most = isMoment(column.field) ? 1 : limits.filterValues;
  const texts: string[] = [];
  for (const each of asked.filter((one) => !isEmpty(column, one))) {
    if (!hasPart(column, each.part)) refuse(each, 'filterUnsupported');
    else if (each.part === 'has') texts.push(each.text);
    else {
      const criterion = readCriterion(column, each.part, each.text, locale);
      const id = `${criterion.part}=${criterion.text}`;
      if (controlOf(criterion) === 'range') {
        if (!ends.has(each.part)) ends.set(each.part, criterion);
        else if (ends.get(each.part)?.text !== criterion.text) refuse(each, 'filterTwice');
      } else if (values.size < most || values.has(id)) values.set(id, criterion);
      else refuse(each, most === 1 ? 'filterTwice' : 'filterTooMany', most);
    }
  }

  const text = searchTyped(texts);
  const problem = searchProblem(text, limits);
  const has: Criterion[] = text
    ? [{ column, part: 'has', text, ...(problem ? { problem } : { value: text }) }]
    : [];
  return { criteria: [...values.values(), ...ends.values(), ...has], refusals: [...refusals.values()] };
}
