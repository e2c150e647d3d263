import * as z from 'zod';
import { withAlternatives, type Option } from './alternatives.js';
import type { Field, Member } from './field.js';
import { constraintsOf } from './json-schema.js';
import { labelFromKey } from './label.js';
import { describeScalar } from './scalar.js';
import { descendants, type Described, type Leaf, type Rules, type Shape } from './tree.js';
import { unwrap, type Side, type Unwrapped } from './unwrap.js';

/** A schema that builds itself anew at each level never repeats, so depth must stop it. */
const MAX_DEPTH = 8;

/** Where in a schema the description has got to. */
interface Position {
  readonly side: Side;
  /** Whether a list of objects, or a union, is taken as one field of an unknown kind. */
  readonly isFlat: boolean;
  /** The name so far, with its dot. */
  readonly prefix: string;
  readonly parents: readonly Member[];
  readonly above: readonly unknown[];
}

const rulesOf = ({ checks, isTransformed }: Unwrapped): Rules => ({ checks, isTransformed });

function member(key: string, at: Position, found: Unwrapped, item = found): Member {
  return {
    name: at.prefix + key,
    path: [...(at.parents.at(-1)?.path ?? []), key],
    isOptional: found.isOptional,
    isNullable: found.isNullable,
    label: found.label ?? item.label ?? labelFromKey(key),
    hint: found.hint ?? item.hint,
    getDefault: found.getDefault,
  };
}

function node(key: string, schema: z.ZodType, at: Position): Described {
  const found = unwrap(schema, at.side);
  const own = member(key, at, found);
  const isArray = found.core instanceof z.ZodArray;
  const item = found.core instanceof z.ZodArray ? unwrap(found.core.element as z.ZodType, at.side) : found;
  const { minItems = 0, maxItems = Infinity } = isArray ? constraintsOf(found.core) : {};
  const inside = { ...at, prefix: `${own.name}.`, parents: isArray ? [] : [...at.parents, own] };
  const shape = isArray && at.isFlat ? undefined : shapeOf(item, inside);
  if (shape && !isArray) return { kind: 'group', ...own, ...shape };
  if (shape)
    return {
      kind: 'list',
      ...own,
      ...rulesOf(found),
      minItems,
      maxItems,
      row: { ...shape, label: item.label },
    };
  const scalar = describeScalar(item.core);
  const display = found.display ?? item.display;
  return {
    ...member(key, at, found, item),
    ...scalar,
    ...(item.isPiped && scalar.kind === 'text' && { patterns: [] }),
    ...(display && { display }),
    isArray,
    minItems,
    allowsEmpty: found.allowsEmpty || scalar.choices?.includes('') === true,
    parents: at.parents,
    schema,
    isTransformed: found.isTransformed || item.isTransformed,
  };
}

function optionsOf(union: z.ZodDiscriminatedUnion, at: Position): (Option | undefined)[] {
  return union.options.flatMap((option) => {
    const found = unwrap(option as z.ZodType, at.side);
    const { core } = found;
    if (core instanceof z.ZodDiscriminatedUnion && core.def.discriminator === union.def.discriminator)
      return optionsOf(core, at).map(
        (each) => each && { ...each, checks: [...each.checks, ...found.checks] },
      );
    const shape = shapeOf(found, at);
    return shape && { ...shape, label: found.label };
  });
}

/** Undefined unless the schema is an object or a discriminated union. */
function shapeOf(found: Unwrapped, outside: Position): Shape | undefined {
  const { core } = found;
  if (outside.above.includes(core) || outside.above.length >= MAX_DEPTH) return undefined;
  const at = { ...outside, above: [...outside.above, core] };
  if (core instanceof z.ZodObject) {
    const children = Object.entries<z.ZodType>(core.shape).map(([key, schema]) => node(key, schema, at));
    return { ...rulesOf(found), children };
  }
  if (at.isFlat || !(core instanceof z.ZodDiscriminatedUnion)) return undefined;
  const options = optionsOf(core, at);
  const children = options.includes(undefined)
    ? undefined
    : withAlternatives(options as Option[], at.prefix + core.def.discriminator);
  return children && { ...rulesOf(found), children };
}

function describe(schema: z.ZodType, side: Side, isFlat: boolean): Shape {
  const found = (schema as unknown) instanceof z.ZodType ? unwrap(schema, side) : undefined;
  const shape = found && shapeOf(found, { side, isFlat, prefix: '', parents: [], above: [] });
  if (shape) return shape;
  throw new TypeError(
    found?.core instanceof z.ZodTransform
      ? 'The fields of a transformed object cannot be known. End the schema with .pipe(z.object({ … })).'
      : "The first argument must be a zod object. Pass z.object({ … }), with z imported from 'zod' (not 'zod/mini').",
  );
}

/** An object or a discriminated union as a tree, with its lists of objects and its alternatives. */
export function describeTree(schema: z.ZodType, side: Side): Shape {
  return describe(schema, side, false);
}

/** The leaves of an object schema, in order. One of a type that a cell cannot hold is `'unsupported'`. */
export function describeFields(schema: z.ZodType, side: Side): Field[] {
  return descendants(describe(schema, side, true).children).filter((each): each is Leaf => 'schema' in each);
}
