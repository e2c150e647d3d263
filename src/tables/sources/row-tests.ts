import { spanOf } from './range-ends.js';
import type { RangeFilter, RowFilter, SearchFilter } from './row-source.js';
import { isMoment, plainText, valueAt, type AnyRow } from './row-values.js';
import { comparable, comparablesOf } from './schema-value.js';
import { searchText, wholeNumberIn } from './search-text.js';
import { hasZone } from './stored-text.js';

type Test = (row: AnyRow) => boolean;

function rangeTest(filter: RangeFilter): Test {
  const { field } = filter;
  if (isMoment(field)) {
    const [zoned, wall] = [spanOf(filter, filter.timeZone), spanOf(filter)];
    return (row) => {
      const stored = valueAt(row, field.path);
      const isWall = field.kind === 'datetime' && typeof stored === 'string' && !hasZone(stored);
      const [from, until] = isWall ? wall : zoned;
      const instant = Date.parse(String(comparable(field, stored)));
      return instant >= from && instant < until;
    };
  }
  const [min, max] = [comparable(field, filter.min), comparable(field, filter.max)];
  return (row) => {
    const value = comparable(field, valueAt(row, field.path));
    if (value === null || (min !== null && value < min)) return false;
    return max === null || value <= max;
  };
}

function searchTest({ fields, words, numbers = [] }: SearchFilter): Test {
  const wanted = words.map((word) => ({ word, number: wholeNumberIn(word) }));
  return (row) => {
    const texts = fields.map(({ path }) => searchText(plainText(valueAt(row, path))));
    return wanted.every(
      ({ word, number }) =>
        texts.some((text) => text.includes(word)) ||
        (number !== undefined &&
          numbers.some((field) => comparable(field, valueAt(row, field.path)) === comparable(field, number))),
    );
  };
}

/** Whether a row in memory passes a filter. */
export function testFor(filter: RowFilter): Test {
  if (filter.type === 'range') return rangeTest(filter);
  if (filter.type === 'search') return searchTest(filter);
  const { field } = filter;
  const values = new Set(
    filter.values.flatMap((value) => (value === null ? null : (comparable(field, value) ?? []))),
  );
  return (row) => comparablesOf(row, field).some((value) => values.has(value));
}
