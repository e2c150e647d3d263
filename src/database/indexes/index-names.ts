import type { RowField } from '../../tables/sources/row-source.js';
import type { Origin, StoredTable } from '../columns/stored-table.js';

/** FNV-1a, in base 36. It keeps names apart and tells a changed row from an unchanged one; it guards no secret. */
export function shortHash(text: string): string {
  let hash = 0x811c9dc5;
  for (let place = 0; place < text.length; place++)
    hash = Math.imul(hash ^ text.charCodeAt(place), 0x01000193);
  return (hash >>> 0).toString(36);
}

/** What `suggestIndexes` calls an object, short enough for every database. The source finds it by this name. */
export function objectName(table: StoredTable, purpose: string, about: string, meaning = ''): string {
  const name = table.path.at(-1) ?? '';
  const words = [name, about].map((word) => word.replace(/\W+/g, '').slice(0, 15).toLowerCase());
  return ['lz', ...words.filter(Boolean), purpose, shortHash([name, about, meaning].join('\0'))].join('_');
}

/** SQLite's tables beside a table are kept up by these triggers. The last is made once the table is filled. */
export const EVENTS = ['insert', 'update', 'delete'] as const;

export function isKeptUp(table: StoredTable, name: string): boolean {
  return EVENTS.every((event) => table.objects.includes(`${name}_${event}`));
}

function nameFor(purpose: string) {
  return ({ table, column }: Origin, { path, kind }: RowField): string =>
    objectName(table, purpose, [column.name, ...path.slice(1)].join('.'), kind);
}

export const sortIndexName = nameFor('sort');
export const orderTableName = nameFor('order');
export const searchIndexName = nameFor('search');
export const searchTableName = (table: StoredTable): string => objectName(table, 'search', '');

/** FTS5 keeps some column names for itself. */
export const SEARCHED_PREFIX = 'of ';
