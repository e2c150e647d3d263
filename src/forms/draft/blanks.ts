import { mayBeAbsent, needsAnswer } from '../fields/control-attributes.js';
import type { FormField } from '../fields/form-field.js';
import type { FormGroup, FormList, FormNode } from '../fields/form-tree.js';
import type { Draft } from './draft.js';
import { isBlank } from './entry.js';

export const absent = ({ isNullable }: { isNullable: boolean }): null | undefined =>
  isNullable ? null : undefined;

/** What the schema gets for a field that was left blank. */
export function blankValue(field: FormField): unknown {
  if (field.isArray) return field.minItems > 0 && mayBeAbsent(field) ? absent(field) : [];
  if (field.control === 'checkbox')
    return field.choices?.includes(false) === false && mayBeAbsent(field)
      ? absent(field)
      : (field.words?.[0] ?? false);
  // An untouched upload means "no change", whereas null would erase what is stored.
  if (field.kind === 'file' && field.isOptional) return undefined;
  if (field.allowsEmpty) return '';
  // The empty string lets the message of `.min(1, message)` through.
  const isChecked =
    field.kind === 'text' && Boolean(field.minLength) && !mayBeAbsent(field) && !field.getDefault;
  return isChecked ? '' : absent(field);
}

export function areBlank(nodes: readonly FormNode[], draft: Draft): boolean {
  return draft
    .parts(nodes)
    .every((part) =>
      part.kind === 'list' ? draft.list(part).drafts.length === 0 : isBlank(part, draft.entry(part)),
    );
}

/** Whether something is blank that may not be. */
export function lackAnswer(nodes: readonly FormNode[], draft: Draft): boolean {
  return draft.members(nodes).some((node) => {
    if (mayBeAbsent(node)) return false;
    if (node.kind === 'group') return lackAnswer(node.children, draft);
    return (
      (node.kind === 'list' ? node.minItems > 0 : needsAnswer(node, node.control)) && areBlank([node], draft)
    );
  });
}

/** Whether an object or a list stands for null or undefined. */
export function isLeftOut(node: FormGroup | FormList, draft: Draft): boolean {
  if (!mayBeAbsent(node) || !areBlank([node], draft)) return false;
  const isGiven = draft.given.includes(node.sent);
  return node.kind === 'group' ? !isGiven : node.minItems > 0 || isGiven;
}
