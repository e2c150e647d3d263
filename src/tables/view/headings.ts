import type { Alignment } from '../../../themes/theme.js';
import type { Html } from '../../render/template.js';
import { sortHeading } from '../../widgets/data-table/sort-heading.js';
import { chosenSort } from '../sources/query-from-state.js';
import { linkTo } from '../url/write-url.js';
import type { TablePage } from './table-page.js';

export function headings({ table, state }: TablePage, aligns: readonly (Alignment | undefined)[]): Html[] {
  const sort = chosenSort(table, state);
  // The table's own order may use a field that is no column, which a URL must neither name nor reveal.
  const open = sort.filter((key) =>
    table.columns.some(({ field, canSort }) => canSort && field === key.field),
  );

  return state.columns.map(({ field, label, canSort }, index) => {
    const own = sort.find((key) => key.field === field);
    const fresh = field && canSort ? { field, descending: false } : undefined;
    const turned = open.map((key) => (key === own ? { ...key, descending: !key.descending } : key));
    return sortHeading({
      label,
      align: aligns[index],
      url: fresh && linkTo(table, state, { sort: own ? turned.slice(0, table.limits.sortColumns) : [fresh] }),
      direction: own && (own.descending ? 'descending' : 'ascending'),
      rank: own && sort.length > 1 ? sort.indexOf(own) + 1 : undefined,
    });
  });
}
