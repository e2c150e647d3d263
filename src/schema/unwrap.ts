import * as z from 'zod';
import { isLabel, type Label } from '../locale/translated.js';
import { isValueFormat, type ValueFormat } from '../locale/value-format.js';
import { classic } from './classic.js';
import { constraintsOf } from './json-schema.js';

/** Whether to describe what a schema takes or what it gives. They differ across a pipe or a default. */
export type Side = 'input' | 'output';

/** A schema without its wrappers, and what those said. */
export interface Unwrapped {
  core: z.ZodType;
  isOptional: boolean;
  isNullable: boolean;
  allowsEmpty: boolean;
  /** Whether `core` is at the far end of a pipe, so that it may not see a value as it was given. */
  isPiped: boolean;
  isTransformed: boolean;
  checks: z.core.$ZodCheck[];
  display: ValueFormat | undefined;
  label: Label | undefined;
  hint: Label | undefined;
  getDefault: (() => unknown) | undefined;
}

/** `z.lazy` can wrap itself without end. */
const MAX_WRAPPERS = 50;

export const isText = (schema: unknown): boolean =>
  schema instanceof z.ZodString || schema instanceof z.ZodStringFormat;

export const isStringBool = (schema: unknown): schema is z.ZodCodec<z.ZodString, z.ZodBoolean> =>
  schema instanceof z.ZodCodec && isText(classic(schema.in)) && classic(schema.out) instanceof z.ZodBoolean;

const isMoment = (schema: z.ZodType): boolean =>
  schema instanceof z.ZodDate ||
  (isText(schema) && ['date', 'time', 'datetime'].includes((schema as z.ZodString).format ?? ''));

function noteWords(schema: z.ZodType, found: Unwrapped): void {
  const meta = schema.meta();
  const text = (value: unknown): Label | undefined => (isLabel(value) ? value : undefined);
  found.label ??= text(meta?.label) ?? text(meta?.title);
  found.hint ??= text(meta?.hint) ?? text(meta?.description);
  if (isValueFormat(meta?.format)) found.display ??= meta.format;
}

function defaultOf(schema: z.ZodType): unknown {
  try {
    return schema.safeParse(undefined).data;
  } catch {
    // An async refinement stops a synchronous parse. JSON Schema still has the default, if JSON can hold it.
    return constraintsOf(schema).default;
  }
}

function insidePipe(pipe: z.ZodPipe, side: Side, found: Unwrapped): unknown {
  if (side === 'input' && isStringBool(pipe)) return undefined;
  const [near, far] = [pipe.in, pipe.out].map(classic) as [z.ZodType, z.ZodType];
  // What a transform gives cannot be known, but a date is nearly always turned into another kind of date.
  if (side === 'output' && far instanceof z.ZodTransform && isMoment(unwrap(near, side).core)) return near;
  // In `z.string().trim().pipe(z.email())` the far end says more about what to type.
  const isFarEnd = side === 'output' || near instanceof z.ZodTransform || (isText(near) && isText(far));
  const other = unwrap(isFarEnd ? near : far, side);
  noteWords(isFarEnd ? far : near, found);
  found.label ??= other.label;
  found.hint ??= other.hint;
  found.display ??= other.display;
  // A default outside a transform is a result, which a form cannot offer as something to type.
  if (!isFarEnd && found.getDefault) found.getDefault = () => undefined;
  found.isPiped ||= isFarEnd;
  return isFarEnd ? far : near;
}

/** Notes the blanks among a schema's literal values, and tells whether it has nothing else. */
function noteBlanks(schema: unknown, found: Unwrapped): boolean {
  const values: unknown[] = schema instanceof z.ZodLiteral ? [...schema.values] : [];
  if (schema instanceof z.ZodNull) values.push(null);
  if (schema instanceof z.ZodUndefined) values.push(undefined);
  found.isOptional ||= values.includes(undefined);
  found.isNullable ||= values.includes(null);
  found.allowsEmpty ||= values.includes('');
  return values.length > 0 && values.every((value) => (value ?? '') === '');
}

/** A union of one type and some blanks only wraps that type. */
function insideUnion(union: z.ZodUnion, found: Unwrapped): unknown {
  const rest = union.options.map(classic).filter((option) => !noteBlanks(option, found));
  return rest.length === 1 ? rest[0] : undefined;
}

function inside(schema: z.ZodType, side: Side, found: Unwrapped): unknown {
  if (schema instanceof z.ZodPipe) return insidePipe(schema, side, found);
  if (schema instanceof z.ZodUnion) return insideUnion(schema, found);
  if (schema instanceof z.ZodArray || schema.type === 'promise' || !('unwrap' in schema)) return undefined;
  if (schema.type === 'optional') found.isOptional = true;
  if (schema.type === 'nullable') found.isNullable = true;
  if (side === 'input' && ['default', 'prefault', 'catch'].includes(schema.type))
    found.getDefault ??= () => defaultOf(schema);
  return (schema as z.ZodOptional).unwrap();
}

export function unwrap(schema: z.ZodType, side: Side): Unwrapped {
  const found: Unwrapped = {
    core: schema,
    isOptional: false,
    isNullable: false,
    allowsEmpty: false,
    isPiped: false,
    isTransformed: false,
    checks: [],
    display: undefined,
    label: undefined,
    hint: undefined,
    getDefault: undefined,
  };
  let isRequired = false;
  for (let depth = 0, next = classic(schema); next instanceof z.ZodType && depth < MAX_WRAPPERS; depth++) {
    found.core = next;
    noteWords(next, found);
    noteBlanks(next, found);
    const checks = next.def.checks ?? [];
    found.checks.unshift(...checks);
    found.isTransformed ||=
      next instanceof z.ZodPipe || checks.some((check) => check instanceof z.core.$ZodCheckOverwrite);
    const removesUndefined = next.type === 'nonoptional' || (side === 'output' && next.type === 'default');
    isRequired ||= removesUndefined && !found.isOptional;
    next = classic(inside(next, side, found));
  }
  return isRequired ? { ...found, isOptional: false } : found;
}
