// Refinements across the fields of a stored record, some of which the schema might refuse. A refinement gets an
// object whose values are worked out as it reads them, and is given up if it reads one that is unfit.
import * as z from 'zod';
import type { Locale } from '../../locale/locale.js';
import { respelled } from '../../schema/moments.js';
import { blankValue } from '../draft/blanks.js';
import { rowsAt, type Place } from '../draft/draft.js';
import { readEntry } from '../draft/read-entry.js';
import { needsAnswer } from '../fields/control-attributes.js';
import { isObject, keyOf, valueIn } from '../fields/field-tree.js';
import type { FormField } from '../fields/form-field.js';
import { isField, type FormMember, type FormNode } from '../fields/form-tree.js';
import { PARSING } from './findings.js';

/** Gives a value as a refinement should see it. */
export type Seen = () => unknown;

class Unfit extends Error {}

export function unfit(): never {
  throw new Unfit();
}

export function seenObject(members: readonly (readonly [FormMember, Seen])[]): object {
  const object = {};
  for (const [node, get] of members) Object.defineProperty(object, keyOf(node), { get, enumerable: true });
  return object;
}

/** A stored value with the type that the schema gives, as when SQLite's 1 is `true`. */
function seenField(field: FormField, { draft }: Place, value: unknown, locale: Locale): unknown {
  const isShown = field.control !== 'password' && field.control !== 'file';
  const read = readEntry(field, draft.entry(field), locale);
  if (!isShown || !read.success || (read.data === undefined && needsAnswer(field, field.control))) unfit();
  const isOfType = typeof value === typeof read.data && !field.isArray;
  const input =
    read.data === undefined ? blankValue(field) : (respelled(field, value) ?? (isOfType ? value : read.data));
  if (!field.isTransformed && !field.getDefault) return input;
  try {
    return field.schema.parse(input);
  } catch {
    return unfit();
  }
}

export function seenStored(
  nodes: readonly FormNode[],
  place: Place,
  stored: unknown,
  locale: Locale,
): unknown {
  if (!isObject(stored)) unfit();
  const members = place.draft.members(nodes);
  return seenObject(
    members.map((node) => [node, () => seenKept(node, place, valueIn(stored, node), locale)]),
  );
}

/** What the visitor left alone. */
export function seenKept(node: FormMember, place: Place, value: unknown, locale: Locale): unknown {
  if (isField(node)) return seenField(node, place, value, locale);
  if (value === null ? node.isNullable : value === undefined && node.isOptional) return value;
  if (node.kind === 'group') return seenStored(node.children, place, value, locale);
  return rowsAt(place, node).map((row) => seenStored(node.row.children, row, row.draft.stored, locale));
}

const schemas = new WeakMap<z.core.$ZodCheck, z.ZodType>();

/** The issues that those of the checks raise which can run. */
export async function refine(checks: readonly z.core.$ZodCheck[], seen: Seen): Promise<z.core.$ZodIssue[]> {
  const issues: z.core.$ZodIssue[] = [];
  for (const check of checks) {
    const schema = schemas.get(check) ?? z.any().check(check as z.core.$ZodCheck<unknown>);
    schemas.set(check, schema);
    try {
      const own = (await schema.safeParseAsync(seen(), PARSING)).error?.issues ?? [];
      issues.push(...own);
      // A later refinement may count on an earlier one that has `abort`.
      if (own.length > 0 && (check as { def?: { abort?: boolean } }).def?.abort) break;
    } catch (error) {
      if (!(error instanceof Unfit)) throw error;
    }
  }
  return issues;
}
