// A value as text: the one writer behind cells, a record's page and a filter's sentence.
import { bytesText } from '../../locale/formats.js';
import { inLanguage, type Label } from '../../locale/translated.js';
import type { ValueFormat } from '../../locale/value-format.js';
import type { Rendering } from '../../render/scope.js';
import type { Field, FieldKind } from '../../schema/field.js';
import { labelFromKey } from '../../schema/label.js';
import { localeOf, wordingOf } from '../scope.js';
import { momentWriter } from './moment-text.js';
import { numberWriter, type Precision } from './number-text.js';

/** All that decides how a value is written. */
export interface Look {
  /** Undefined if no schema describes the value. */
  readonly kind?: FieldKind | undefined;
  readonly format: ValueFormat | undefined;
  /** Labels, by each value's text. */
  readonly labels?: ReadonlyMap<string, Label> | undefined;
}

export type Writer = (value: unknown) => string;

const ID_OR_YEAR = /(^| )(id|year)$|^year( |$)/i;
const MOMENT_KINDS: readonly unknown[] = ['date', 'time', 'datetime', 'instant'];
const STORED_TRUTHS = new Map([
  ['1', true],
  ['true', true],
  ['0', false],
  ['false', false],
]);

/** A field's own format. An id or a year is a name more than an amount, and takes no thousands mark. */
export function formatOf(field: Field): ValueFormat | undefined {
  const isNumber = ['number', 'bigint'].includes(field.kind) || typeof field.choices?.[0] === 'number';
  return field.display ?? (isNumber && ID_OR_YEAR.test(labelFromKey(field.name)) ? 'plain' : undefined);
}

/** What goes between the items of a list. A date or a number may hold a comma itself. */
export function separatorOf({ kind }: Pick<Look, 'kind'>): string {
  return kind === 'text' || kind === 'enum' ? ', ' : '; ';
}

/** A value as it stands, whatever it is. */
function asStored(value: unknown): string {
  if (value instanceof Date) return value.toISOString();
  if (typeof value !== 'object') return (value as string | number | bigint | boolean).toString();
  try {
    return JSON.stringify(value, (_, item: unknown) => (typeof item === 'bigint' ? String(item) : item));
  } catch {
    return '…';
  }
}

function sizeOf(value: object): number | undefined {
  if (value instanceof Blob) return value.size;
  if (ArrayBuffer.isView(value) || value instanceof ArrayBuffer) return value.byteLength;
  // A database sends only a blob's size, in an object of a class, which JSON never gives.
  const { bytes } = value as { bytes?: unknown };
  return typeof bytes === 'number' && Object.getPrototypeOf(value) !== Object.prototype ? bytes : undefined;
}

/** Drivers give exact decimals and large integers as text. */
function asNumber(value: unknown, { kind }: Look): number | bigint | undefined {
  if (typeof value === 'number' || typeof value === 'bigint') return value;
  if ((kind !== 'number' && kind !== 'bigint') || typeof value !== 'string') return undefined;
  return /^-?\d+$/.test(value) ? BigInt(value) : /^-?\d*\.\d+$/.test(value) ? Number(value) : undefined;
}

/** Writes values in the language of a render. One that is not what its kind says is shown as it stands. */
export function writerFor(rendering: Rendering, look: Look, precision: Precision = {}): Writer {
  const { kind, format, labels } = look;
  const locale = localeOf(rendering);
  const options = format === 'plain' ? undefined : format;
  const writeNumber = numberWriter(locale, options, precision);
  const writeMoment = momentWriter(locale, kind, options, precision.isExact);
  const isMoment = MOMENT_KINDS.includes(kind);

  function write(value: unknown): string {
    if (value === null || value === undefined || value === '' || Number.isNaN(value)) return '';
    if (typeof value === 'object') {
      if (Array.isArray(value)) return value.map(write).join(separatorOf(look));
      if (value instanceof Date && Number.isNaN(value.getTime())) return '';
      const size = sizeOf(value);
      const { name } = value as Partial<File>;
      if (size !== undefined) return name ? `${name} (${bytesText(locale, size)})` : bytesText(locale, size);
    }
    const truth =
      kind === 'boolean' || typeof value === 'boolean' ? STORED_TRUTHS.get(asStored(value)) : undefined;
    const label = labels?.get(asStored(truth ?? value));
    if (label !== undefined) return inLanguage(label, locale.tag);
    if (format === 'plain') return asStored(truth ?? value);
    if (truth !== undefined) return wordingOf(rendering)(truth ? 'answerYes' : 'answerNo');
    if (isMoment || value instanceof Date) return writeMoment(value) ?? asStored(value);
    const number = kind === 'text' ? undefined : asNumber(value, look);
    return number === undefined ? asStored(value) : writeNumber(number);
  }
  return write;
}
