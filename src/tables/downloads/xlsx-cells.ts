import { fromIsoDate } from '../../locale/iso-date.js';
import type { Wording } from '../../locale/messages.js';
import { DAY } from '../../locale/time-zone.js';
import { LONGEST_CELL } from '../../schema/cell-text.js';
import type { FieldKind } from '../../schema/field.js';
import { isBlankValue } from '../sources/row-values.js';
import { cellText } from './download-file.js';
import { escapeXml, LINES, STYLES } from './xlsx-parts.js';

/** A cell as the sheet holds it. `format` is one of `STYLES`. */
export interface XlsxCell {
  readonly value: string | number | boolean;
  readonly format: string;
}

/** Day 0 for every date from 1 March 1900 on. Before that, spreadsheets disagree, so dates are text. */
const EPOCH = Date.UTC(1899, 11, 30);
const FIRST_DAY = 61;
const MOMENT = /^(\d{4}-\d\d-\d\d)?[T ]?((?:[01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d{3})?)?)?(Z?)$/;
const MOMENT_KINDS: readonly unknown[] = ['date', 'time', 'datetime', 'instant'];

/** Undefined for what a typed cell cannot hold, such as an offset or microseconds. */
function momentCell(iso: string): XlsxCell | undefined {
  const [, date, time, seconds, fraction, utc] = MOMENT.exec(iso) ?? [];
  if (date === undefined ? time === undefined : fromIsoDate(date) === undefined) return undefined;
  const value = (Date.parse(`${date ?? '1899-12-30'}T${time ?? '00:00'}Z`) - EPOCH) / DAY;
  const clock = time && `hh:mm${seconds ? ':ss' : ''}${fraction ? '.000' : ''}`;
  const format = [date && 'yyyy-mm-dd', clock, utc && '"UTC"'].filter(Boolean).join(' ');
  return STYLES.has(format) && (date === undefined || value >= FIRST_DAY) ? { value, format } : undefined;
}

/** Excel shows zeros after a whole number's 15th digit, and unless told otherwise an exponent after its 11th. */
function numberCell(number: number | bigint): XlsxCell | undefined {
  const [value, size] = [Number(number), Math.abs(Number(number))];
  const isExponent = typeof number === 'number' && size >= 1e21 && Number(value.toPrecision(15)) === value;
  if (size >= 1e15 && !(isExponent && size < 1e308)) return undefined;
  return { value, format: size >= 1e11 && size < 1e15 && Number.isInteger(value) ? '0' : 'General' };
}

function typedCell(value: unknown, kind: FieldKind | undefined): XlsxCell | undefined {
  if (typeof value === 'number' || typeof value === 'bigint') return numberCell(value);
  if (typeof value === 'boolean') return { value, format: 'General' };
  if (value instanceof Date) return momentCell(value.toISOString().replace('.000', ''));
  return typeof value === 'string' && MOMENT_KINDS.includes(kind) ? momentCell(value) : undefined;
}

/** Undefined for a blank. Text has the text format, so that it stays text when someone edits it. */
export function xlsxCell(
  value: unknown,
  kind: FieldKind | undefined,
  wording: Wording,
): XlsxCell | undefined {
  if (isBlankValue(value)) return undefined;
  const typed = typedCell(value, kind);
  if (typed) return typed;
  const text = cellText(value);
  if (text.length <= LONGEST_CELL && text.includes('\n')) return { value: text, format: LINES };
  // Older spreadsheets show long text in that format as ###.
  if (text.length <= LONGEST_CELL) return { value: text, format: text.length > 255 ? 'General' : '@' };
  const note = wording('cellCut', { count: text.length });
  return { value: text.slice(0, LONGEST_CELL - note.length) + note, format: 'General' };
}

export function cellXml(address: string, { value, format }: XlsxCell): string {
  const start = `<c r="${address}"${format === 'General' ? '' : ` s="${STYLES.get(format) as number}"`}`;
  if (typeof value === 'number') return `${start}><v>${value}</v></c>`;
  if (typeof value === 'boolean') return `${start} t="b"><v>${Number(value)}</v></c>`;
  const space = /^\s|\s$|\n/.test(value) ? ' xml:space="preserve"' : '';
  return `${start} t="inlineStr"><is><t${space}>${escapeXml(value)}</t></is></c>`;
}

/** About how many digits wide a cell is when shown. East Asian letters and emoji take two. */
export function cellWidth(cell: XlsxCell | undefined): number {
  if (cell === undefined) return 0;
  const { value, format } = cell;
  if (typeof value === 'string')
    return value.length + (value.match(/[\u2e80-\ud7ff\uff01-\uff60]/g)?.length ?? 0);
  if (typeof value === 'boolean') return 6;
  return format === 'General' || format === '0' ? String(value).length : format.length;
}
