import { mayBeAbsent } from '../fields/control-attributes.js';
import type { FormField } from '../fields/form-field.js';
import type { Read } from '../../schema/read-value.js';
import { leavesOf, type Node } from '../fields/field-tree.js';

/** No schema takes it, so zod reports the field, and runs no refinement across fields on a value that is missing. */
const UNREADABLE = NaN;

export const isBlank = (read: Read | undefined): boolean => read?.success === true && read.data === undefined;

function blankValue(field: FormField): unknown {
  const absent = field.isNullable ? null : undefined;
  if (field.isArray) return field.minItems > 0 && mayBeAbsent(field) ? absent : [];
  if (field.control === 'checkbox')
    return field.choices?.includes(false) === false && mayBeAbsent(field)
      ? absent
      : (field.words?.[0] ?? false);
  // An untouched upload means "no change", whereas null would erase what is stored.
  if (field.kind === 'file' && field.isOptional) return undefined;
  if (field.allowsEmpty) return '';
  // The empty string lets the message of `.min(1, message)` through.
  const isChecked =
    field.kind === 'text' && Boolean(field.minLength) && !mayBeAbsent(field) && !field.getDefault;
  return isChecked ? '' : absent;
}

/** The object to give the schema. `onBlank` hears of each blank field that is part of it. */
export function schemaInput(
  nodes: readonly Node<FormField>[],
  reads: ReadonlyMap<FormField, Read>,
  onBlank: (field: FormField) => void,
): Record<string, unknown> {
  function valueOf(node: Node<FormField>): unknown {
    if ('children' in node) {
      const isLeftOut =
        mayBeAbsent(node) && leavesOf(node.children).every((leaf) => isBlank(reads.get(leaf)));
      if (!isLeftOut) return schemaInput(node.children, reads, onBlank);
      return node.isNullable ? null : undefined;
    }
    const read = reads.get(node);
    if (!read?.success) return UNREADABLE;
    if (read.data !== undefined) return read.data;
    onBlank(node);
    return blankValue(node);
  }
  const input: Record<string, unknown> = {};
  for (const node of nodes) {
    const key = node.path.at(-1) as string;
    const value = valueOf(node);
    // Left out, a key such as `constructor` would be inherited.
    if (value !== undefined || key in input) input[key] = value;
  }
  return input;
}
