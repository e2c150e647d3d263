import type { Rendering } from '../../render/scope.js';
import { writerFor } from '../../widgets/display/value-text.js';
import { wordingOf } from '../../widgets/scope.js';
import type { DataColumn } from '../columns/resolve-columns.js';
import { isMoment } from '../sources/row-values.js';
import { controlOf, type Criterion } from '../url/table-state.js';

/** Writes a filter's values as the column's cells do, but for rounding. A moment is filtered by its day. */
export function criterionWriter(rendering: Rendering, column: DataColumn): (criterion: Criterion) => string {
  const look = { ...column, kind: isMoment(column.field) ? 'date' : column.kind } as const;
  const writeValue = writerFor(rendering, look, { isExact: true });
  const writeEnd = writerFor(rendering, { ...look, labels: undefined }, { isExact: true });
  return (criterion) => {
    if (criterion.problem) return criterion.text;
    if (criterion.value === null) return wordingOf(rendering)('valueBlank');
    return (controlOf(criterion) === 'range' ? writeEnd : writeValue)(criterion.value);
  };
}
