// A gateway's paths, and the keys in them.
import { isContextKey } from '../context/variables.js';
import { localeFor } from '../locale/locale.js';
import type { Field } from '../schema/field.js';
import { tableField } from '../tables/columns/table-field.js';
import { filterKey } from '../tables/url/url-keys.js';
import { readValue } from '../schema/read-value.js';
import { fieldOf, valuesOf, type Model, type ModelField, type Reference } from './resources/model.js';
import type { AnyRow } from './resources/resource-options.js';

/** Carries a list's query through a record's pages, so that the way back restores it. */
const LIST_KEY = 'lz-list';
const NOT_KEPT = ['export', 'select', LIST_KEY];

/** Web servers and browsers decode, fold or refuse some paths however they are percent-encoded, so these take `~`. */
const FRAGILE = /[/\\,~%;?#\0-\x1f\x7f]|^(?:-|\.\.?)$/g; // eslint-disable-line no-control-regex

const withTildes = (marks: string): string =>
  Array.from(marks, (mark) => `~${mark.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`).join('');

/** Any text as one part of a path. */
export function segment(text: string): string {
  return text === ''
    ? '~'
    : encodeURIComponent(text.replace(FRAGILE, withTildes).replace(/\p{Cs}/gu, '\uFFFD'));
}

/** The text of a part of a path, whether `segment` or `encodeURIComponent` wrote it. */
export function readSegment(written: string): string | undefined {
  if (written === '~') return '';
  try {
    return decodeURIComponent(written.replace(/~([0-7][\dA-F])/g, '%$1'));
  } catch {
    return undefined;
  }
}

export const valueText = (value: unknown): string =>
  value instanceof Date ? value.toISOString() : String(value);

/** A field's value from text in an address; undefined if no row could have it. */
export function readField({ leaves: [leaf] }: ModelField, text: string | undefined): unknown {
  if (leaf === undefined || text === undefined || text.includes('\0')) return undefined;
  if (leaf.kind === 'text') return text;
  if (leaf.kind === 'enum') return leaf.choices?.find((choice) => String(choice) === text) ?? text;
  if (leaf.kind === 'number' && /^-?\d{16,19}$/.test(text) && !Number.isSafeInteger(Number(text)))
    return BigInt(text);
  const read = readValue({ ...leaf, timeZone: 'UTC' }, text, localeFor(), true);
  return read.success ? read.data : undefined;
}

export function readKey(model: Model, written: string): unknown[] | undefined {
  const parts = model.key.length === 1 ? [written] : written.split(',');
  if (parts.length !== model.key.length) return undefined;
  const key = model.key.map((name, index) => {
    const [field, text] = [fieldOf(model, name), readSegment(parts[index] as string)];
    // A moment keeps its spelling, and so does what SQLite holds in spite of the column's type.
    const read = field.leaves[0]?.kind === 'datetime' ? undefined : readField(field, text);
    return read ?? (text && !text.includes('\0') ? text : undefined);
  });
  return key.includes(undefined) ? undefined : key;
}

export const isWhole = (values: readonly unknown[]): boolean =>
  values.length > 0 && values.every((value) => value !== null && value !== undefined);

/** A record's path below the gateway's own. */
export function recordPath(model: Model, key: readonly unknown[]): string {
  return `${segment(model.name)}/${key.map((part) => segment(valueText(part))).join()}`;
}

/** The query that narrows a list to the rows that refer to `row`, or that fills in the form for one more. */
export function referringQuery({ from, fields, to }: Reference, row: AnyRow, page: 'list' | 'new'): string {
  const keyFor = (name: string): string =>
    page === 'new' ? name : filterKey(tableField(fieldOf(from, name).leaves[0] as Field), 'is');
  const values = valuesOf(row, to).map(valueText);
  return `?${new URLSearchParams(fields.map((name, index) => [keyFor(name), values[index] as string])).toString()}`;
}

/** The part of a list's query that says what it shows. The context is added afresh to every link. */
export function listQuery(params: URLSearchParams): string {
  const kept = [...params].filter(([key]) => !isContextKey(key) && !NOT_KEPT.includes(key));
  return kept.length === 0 ? '' : `?${new URLSearchParams(kept).toString()}`;
}

/** The query of the list that the visitor came from. */
export const listQueryIn = (url: URL): string =>
  listQuery(new URLSearchParams(url.searchParams.get(LIST_KEY) ?? ''));

/** The query that remembers a list's. */
export const remembering = (query: string): string =>
  query && `?${LIST_KEY}=${encodeURIComponent(query.slice(1))}`;
