import * as z from 'zod';
import { classic } from './classic.js';
import { dateBounds, patternsOf } from './zod-checks.js';
import { isChoiceValue, type FieldKind, type Scalar } from './field.js';
import { constraintsOf } from './json-schema.js';
import { isStringBool, isText } from './unwrap.js';

const FORMATS = new Map<unknown, Scalar['format']>([
  ['email', 'email'],
  ['uri', 'url'],
  ['e164', 'phone'],
]);

const plain = (kind: FieldKind): Scalar => ({ kind, isInteger: kind === 'bigint', choices: undefined });

/** The values of an enum, a literal or a union of those; undefined for any other schema. */
function valuesOf(schema: unknown): unknown[] | undefined {
  if (schema instanceof z.ZodEnum) return schema.options;
  if (schema instanceof z.ZodLiteral) return [...schema.values];
  if (schema instanceof z.ZodNull || schema instanceof z.ZodUndefined) return [];
  if (!(schema instanceof z.ZodUnion)) return undefined;
  const lists = schema.options.map(classic).map(valuesOf);
  return lists.includes(undefined) ? undefined : lists.flat();
}

function choice(values: unknown[]): Scalar {
  const choices = [...new Set(values)].filter(isChoiceValue);
  if (choices.length === 0) return plain('unsupported');
  return { ...plain(choices.every((value) => typeof value === 'boolean') ? 'boolean' : 'enum'), choices };
}

function text(schema: z.ZodType): Scalar {
  const { format, minLength, maxLength, pattern, allOf } = constraintsOf(schema);
  const named = (schema as z.ZodString).format;
  if (schema instanceof z.ZodISODate || named === 'date') return plain('date');
  const isTime = schema instanceof z.ZodISOTime || named === 'time';
  if (isTime || schema instanceof z.ZodISODateTime || named === 'datetime') {
    const source = pattern ?? allOf?.[0]?.pattern;
    return { ...plain(isTime ? 'time' : 'datetime'), patterns: source ? [new RegExp(source)] : [] };
  }
  const known = schema instanceof z.ZodEmail ? 'email' : FORMATS.get(format);
  return { ...plain('text'), format: known, minLength, maxLength, patterns: patternsOf(schema) };
}

function number(schema: z.ZodType): Scalar {
  const json = constraintsOf(schema);
  // zod gives every integer the bounds of a safe one.
  const bound = (...values: unknown[]): number | undefined =>
    values.find(
      (value): value is number => typeof value === 'number' && Math.abs(value) < Number.MAX_SAFE_INTEGER,
    );
  return {
    ...plain('number'),
    isInteger: json.type === 'integer',
    minimum: bound(json.minimum, json.exclusiveMinimum),
    maximum: bound(json.maximum, json.exclusiveMaximum),
  };
}

function file(schema: z.ZodType): Scalar {
  const json = constraintsOf(schema);
  const accept = [json, ...(json.anyOf ?? [])].flatMap((each) => each.contentMediaType ?? []);
  return { ...plain('file'), accept: accept.length > 0 ? accept : undefined };
}

/** Describes a schema that has no wrappers. */
export function describeScalar(schema: z.ZodType): Scalar {
  const values = valuesOf(schema);
  if (values) return choice(values);
  if (isText(schema) || schema instanceof z.ZodTemplateLiteral) return text(schema);
  if (isStringBool(schema))
    return { ...plain('boolean'), words: [z.encode(schema, false), z.encode(schema, true)] };
  if (schema instanceof z.ZodNumber) return number(schema);
  if (schema instanceof z.ZodFile) return file(schema);
  if (schema instanceof z.ZodBigInt) return plain('bigint');
  if (schema instanceof z.ZodBoolean) return plain('boolean');
  return schema instanceof z.ZodDate ? { ...plain('instant'), ...dateBounds(schema) } : plain('unsupported');
}
