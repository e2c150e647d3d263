import { PREFIX } from '../../context/variables.js';
import type { RowField, SortKey } from '../sources/row-source.js';

/** The keys that belong to a table as a whole. People bookmark them. */
export const TABLE_KEYS = ['sort', 'page', 'size', 'q', 'export', 'select'];

export type FilterPart = 'is' | 'blank' | 'min' | 'max';
export const FILTER_PARTS: readonly FilterPart[] = ['is', 'blank', 'min', 'max'];

/** The key for one part of a field's filter, without the table's prefix. */
export function filterKey({ name }: RowField, part: FilterPart): string {
  // The context takes every key that starts with its prefix, whatever follows.
  const stem = name.startsWith(PREFIX) ? `.${name}` : name;
  const isTaken = TABLE_KEYS.includes(name) || /\.(is|blank|min|max)$/.test(name);
  return part === 'is' && !isTaken ? stem : `${stem}.${part}`;
}

/** A sort key as `sort=` lists it. What would read as a separator or a direction is escaped. */
export function sortToken({ field, descending }: SortKey): string {
  const name = field.name.replace(/[%,]|^-/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
  return descending ? `-${name}` : name;
}
