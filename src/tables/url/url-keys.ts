import { PREFIX } from '../../context/variables.js';
import type { Column, DataColumn } from '../columns/resolve-columns.js';
import type { RowField, SortKey } from '../sources/row-source.js';

/** The keys that belong to a table as a whole. People bookmark them. */
export const TABLE_KEYS = [
  ...['sort', 'page', 'size', 'q', 'export', 'select'],
  ...['lz-count', 'lz-after', 'lz-before', 'lz-columns', 'lz-summary'],
];

/** `json` is `is` for text that a browser would alter, such as a line break. `below` is `max` less its end. */
const FILTER_PARTS = ['is', 'json', 'blank', 'min', 'max', 'below', 'has'] as const;
export type FilterPart = (typeof FILTER_PARTS)[number];
const ENDS_AS_PART = new RegExp(`\\.(${FILTER_PARTS.join('|')})$`);

/** The context takes every key that starts with its prefix, whatever follows. */
const stemOf = ({ name }: RowField): string => (name.startsWith(PREFIX) ? `.${name}` : name);

/** The key for one part of a field's filter, without the table's prefix. */
export function filterKey(field: RowField, part: FilterPart): string {
  const isTaken = TABLE_KEYS.includes(field.name) || ENDS_AS_PART.test(field.name);
  return part === 'is' && !isTaken ? stemOf(field) : `${stemOf(field)}.${part}`;
}

/** Finds the filter that a key names, without the table's prefix. */
export function filterFinder(
  columns: readonly DataColumn[],
): (key: string) => { column: DataColumn; part: FilterPart } | undefined {
  const byStem = new Map(
    columns.filter(({ canFilter }) => canFilter).map((each) => [stemOf(each.field), each]),
  );
  return (key) => {
    const ending = ENDS_AS_PART.exec(key);
    const owner = ending && byStem.get(key.slice(0, ending.index));
    if (owner) return { column: owner, part: ending[1] as FilterPart };
    const column = TABLE_KEYS.includes(key) ? undefined : byStem.get(key);
    return column && { column, part: 'is' };
  };
}

const escaped = (name: string, marks: RegExp): string =>
  name.replace(marks, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);

/** A sort key as `sort=` lists it. What would read as a separator or a direction is escaped. */
export function sortToken({ field, descending }: SortKey): string {
  return (descending ? '-' : '') + escaped(field.name, /[%,]|^-/g);
}

/** A column as `lz-columns=` lists it. Computed ones have no name, and are `*1`, `*2` and so on. */
export function columnToken(columns: readonly Column[], column: Column): string {
  if (column.field) return escaped(column.field.name, /[%,]|^\*/g);
  return `*${columns.filter(({ field }) => !field).indexOf(column) + 1}`;
}
