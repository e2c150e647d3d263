import * as z from 'zod';
import type { CatalogColumn } from '../../database/catalog/catalog.js';
import type { Engine } from '../../database/catalog/read-catalog.js';

/** A schema, and the source that makes it. They are built together, so that `--print` cannot drift. */
export interface Written<Schema extends z.ZodType = z.ZodType> {
  readonly schema: Schema;
  readonly code: string;
}

/** As many digits as a double keeps. */
const EXACT_DIGITS = 15;

const UNKNOWN: Written = { schema: z.unknown(), code: 'z.unknown()' };

/** A value as TypeScript. */
export function literal(value: unknown): string {
  if (typeof value === 'string')
    return `'${JSON.stringify(value).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
  if (typeof value === 'bigint') return `${value}n`;
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  return `{ ${Object.entries(value)
    .map(([key, item]) => `${propertyName(key)}: ${literal(item)}`)
    .join(', ')} }`;
}

export function propertyName(key: string): string {
  if (key === '__proto__') return `['__proto__']`;
  return /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(key) ? key : literal(key);
}

function text(length: number | undefined): Written {
  if (length === undefined) return { schema: z.string(), code: 'z.string()' };
  return { schema: z.string().max(length), code: `z.string().max(${length})` };
}

function digitsAsText(scale: number | undefined): Written {
  const pattern = new RegExp(`^-?\\d+${scale === 0 ? '' : `(\\.\\d{1,${scale ?? ''}})?`}$`);
  return { schema: z.string().regex(pattern), code: `z.string().regex(${String(pattern)})` };
}

function decimal(digits: number | undefined, scale = 0): Written {
  if (digits === undefined) return { schema: z.number(), code: 'z.number()' };
  if (digits > EXACT_DIGITS) return digitsAsText(scale);
  if (scale === 0) return { schema: z.int(), code: 'z.int()' };
  // The database would round a finer value in silence.
  const step = Number(`1e-${scale}`);
  const meta = { format: { minimumFractionDigits: scale, maximumFractionDigits: 20 } };
  return {
    schema: z.number().multipleOf(step).meta(meta),
    code: `z.number().multipleOf(${step}).meta(${literal(meta)})`,
  };
}

function ofType(column: CatalogColumn, engine: Engine, holdsBig: boolean): Written {
  const { type, choices } = column;
  const [size, scale] = type.match(/\d+(?=\s*[,)])/g)?.map(Number) ?? [];
  const is = (pattern: RegExp): boolean => pattern.test(type);
  if (is(/\[\]$/)) {
    const item = ofType({ ...column, type: type.slice(0, -2) }, engine, holdsBig);
    const isWords = item.schema instanceof z.ZodString || item.schema instanceof z.ZodEnum;
    return isWords ? { schema: z.array(item.schema), code: `z.array(${item.code})` } : UNKNOWN;
  }
  if (choices?.length) return { schema: z.enum(choices), code: `z.enum(${literal(choices)})` };
  if (is(/^(bool|boolean|tinyint\(1\))$/)) return { schema: z.boolean(), code: 'z.boolean()' };
  if (holdsBig && is(/^(numeric|decimal)\b/)) return digitsAsText(scale);
  if (is(/^year\b/))
    return { schema: z.int().meta({ format: 'plain' }), code: "z.int().meta({ format: 'plain' })" };
  if (holdsBig || is(/^(bigint|int8|unsigned big int)\b/)) return { schema: z.bigint(), code: 'z.bigint()' };
  if (is(/^(tiny|small|medium)?int(eger|[24])?\b/)) return { schema: z.int(), code: 'z.int()' };
  if (is(/^(numeric|decimal)\b/))
    return decimal(engine === 'sqlite' && size ? Math.min(size, EXACT_DIGITS) : size, scale);
  if (is(/^(real|double|float|number)/)) return decimal(undefined);
  if (is(/^date$/)) return { schema: z.iso.date(), code: 'z.iso.date()' };
  if (is(/^timestamp.* with time zone$|^timestamptz/))
    return { schema: z.iso.datetime({ offset: true }), code: 'z.iso.datetime({ offset: true })' };
  if (is(/^(datetime|timestamp)/))
    return { schema: z.iso.datetime({ local: true }), code: 'z.iso.datetime({ local: true })' };
  if (is(/^time(\(\d\))?( without time zone)?$/)) return { schema: z.iso.time(), code: 'z.iso.time()' };
  if (is(/^uuid$/)) return { schema: z.guid(), code: 'z.guid()' };
  if (is(/^(\w* ?n?(var)?char|character|(tiny|medium|long|ci)?text|clob|string)\b/)) return text(size);
  return UNKNOWN;
}

/** A default that is a plain value, as the schema's type; undefined if the database must work it out. */
function plainDefault({ defaultSql = '' }: CatalogColumn, schema: z.ZodType): unknown {
  const [, quoted, bare] =
    /^\(?(?:'((?:[^'\\]|'')*)'|(-?[\d.]+|true|false))\)?(?:::[\w\s".]+)?$/i.exec(defaultSql) ?? [];
  const given = quoted?.replaceAll("''", "'") ?? bare;
  if (given === undefined) return undefined;
  if (schema instanceof z.ZodBoolean) return /^(1|t|true)$/i.test(given);
  if (schema instanceof z.ZodBigInt) return /^-?\d+$/.test(given) ? BigInt(given) : undefined;
  return schema.safeParse(schema instanceof z.ZodNumber ? Number(given) : given).data;
}

/** The schema for a column. A type that it does not know is `z.unknown()`, which is shown and left alone. */
export function columnSchema(column: CatalogColumn, engine: Engine, holdsBig: boolean): Written {
  const base = ofType(column, engine, holdsBig);
  if (base === UNKNOWN) return base;
  const { schema, code } = column.isNullable
    ? { schema: base.schema.nullable(), code: `${base.code}.nullable()` }
    : base;
  if (column.defaultSql === undefined || column.isNumbered) return { schema, code };
  const value = plainDefault(column, base.schema);
  if (value === undefined) return { schema: schema.optional(), code: `${code}.optional()` };
  return { schema: schema.default(value), code: `${code}.default(${literal(value)})` };
}
