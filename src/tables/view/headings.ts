import type { Alignment } from '../../../themes/theme.js';
import type { Html } from '../../render/template.js';
import { sortHeading } from '../../widgets/data-table/sort-heading.js';
import { linkTo } from '../url/write-url.js';
import { chosenSort } from '../sources/query-from-state.js';
import type { SortKey } from '../sources/row-source.js';
import type { TableDefinition } from '../table-definition.js';
import { MAX_SORT_KEYS, type TableState } from '../url/read-url.js';

export function headings(
  table: TableDefinition,
  state: TableState,
  aligns: readonly (Alignment | undefined)[],
): Html[] {
  const sort = chosenSort(table, state);
  const sortedBy = (keys: readonly SortKey[]): string => linkTo(table, state, { sort: keys });
  // The table's own order may use a hidden field, which a URL must neither name nor reveal.
  const open = sort.filter((key) =>
    table.columns.some(({ field, canSort }) => canSort && field === key.field),
  );

  return table.columns.map(({ field, label, canSort }, index) => {
    const own = sort.find((key) => key.field === field);
    const fresh = field && canSort ? { field, descending: false } : undefined;
    const turned = open.map((key) => (key === own ? { ...key, descending: !key.descending } : key));
    const canAdd = own === undefined && state.sort.length > 0 && state.sort.length < MAX_SORT_KEYS;
    return sortHeading({
      label,
      align: aligns[index],
      url: fresh && sortedBy(own ? turned : [fresh]),
      addUrl: fresh && canAdd ? sortedBy([...state.sort, fresh]) : undefined,
      direction: own && (own.descending ? 'descending' : 'ascending'),
      rank: own && sort.length > 1 ? sort.indexOf(own) + 1 : undefined,
    });
  });
}
