import type * as z from 'zod';
import { LOCALE_KEY } from '../../locale/read-locale.js';
import type { Content } from '../../render/template.js';
import { checkKeys } from '../../schema/check-options.js';
import { PARTS } from '../../locale/read-prompt.js';
import { isPrompt } from './choose-control.js';
import type { FormField } from './form-field.js';
import type { FieldOptions } from './field-options.js';
import { leavesOf, treeOf, type Node } from './field-tree.js';

/** All that `view` and `parse` need to know of a schema, worked out once. */
export interface FormDefinition {
  readonly schema: z.ZodType;
  readonly tree: readonly Node<FormField>[];
  /** In the order of the page. */
  readonly fields: readonly FormField[];
  /** Fields and nested objects by name, in the order of the page. */
  readonly nodes: ReadonlyMap<string, Node<FormField>>;
  /** The hints of nested objects. */
  readonly hints: ReadonlyMap<string, Content>;
}

/** Throws if two fields would be sent under one name, or one under a name that cannot be a key. */
function checkSentNames(fields: readonly FormField[]): void {
  const taken = new Set([LOCALE_KEY]);
  for (const { name, path, control } of fields) {
    if (path.includes('__proto__') || name === '' || /["\r\n]/.test(name))
      throw new TypeError(`A form cannot send a field named ${JSON.stringify(name)}. Rename it.`);
    const parts = isPrompt(control) ? [...PARTS[control], 'shown'].map((part) => `${name}-${part}`) : [];
    for (const sent of [name, ...parts]) {
      if (taken.has(sent)) throw new TypeError(`Two fields would both be sent as "${sent}". Rename one.`);
      taken.add(sent);
    }
  }
}

/** Throws for a menu that is still waiting for its choices, which `parse` could not otherwise enforce. */
export function checkHasChoices(fields: readonly FormField[]): void {
  for (const { name, control, list } of fields) {
    if (list === undefined && (control === 'select' || control === 'radios' || control === 'checkboxes'))
      throw new TypeError(
        `"${name}" has no choices. Give them in its options, or call .withChoices({ … }) first.`,
      );
  }
}

export function formDefinition(
  schema: z.ZodType,
  fields: readonly FormField[],
  order: readonly string[],
  options: ReadonlyMap<string, FieldOptions | undefined>,
): FormDefinition {
  checkSentNames(fields);
  const nodes = new Map<string, Node<FormField>>();
  const hints = new Map<string, Content>();
  const tree = treeOf(fields, order);
  function add(node: Node<FormField>): void {
    if (!('children' in node)) {
      nodes.set(node.name, node);
      return;
    }
    const given = options.get(node.name) ?? {};
    checkKeys(`The nested object "${node.name}"`, given, ['label', 'hint']);
    nodes.set(node.name, { ...node, label: given.label ?? node.label });
    hints.set(node.name, given.hint ?? node.hint);
    node.children.forEach(add);
  }
  tree.forEach(add);
  return { schema, tree, fields: leavesOf(tree), nodes, hints };
}
