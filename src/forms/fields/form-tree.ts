// A schema's tree as a form has it: every field with its control, and every node with its names.
import type { Label } from '../../locale/translated.js';
import type { Content } from '../../render/template.js';
import type { Branch, Group, List, Rules } from '../../schema/tree.js';
import type { FormField, Named } from './form-field.js';

export interface FormGroup extends Omit<Group, 'children' | 'hint'>, Named {
  readonly hint: Content;
  readonly children: readonly FormNode[];
}

/** The whole record, or one row of a list. */
export interface FormRow extends Rules {
  readonly kind: 'row';
  readonly label: Label;
  readonly children: readonly FormNode[];
  /** Those of its nested objects and of every branch too, but not those of its lists' rows. */
  readonly fields: readonly FormField[];
  readonly lists: readonly FormList[];
}

export interface FormList extends Omit<List, 'row' | 'hint'>, Named {
  readonly hint: Content;
  readonly row: FormRow;
  readonly isTable: boolean;
  readonly buttons: Readonly<Record<'add' | 'remove' | 'move', boolean>>;
}

export interface FormBranch extends Omit<Branch, 'children'> {
  readonly children: readonly FormNode[];
}

export interface FormAlternatives {
  readonly kind: 'alternatives';
  readonly name: string;
  readonly tag: FormField;
  readonly branches: readonly FormBranch[];
}

/** What has a key in an object. */
export type FormMember = FormField | FormGroup | FormList;
export type FormNode = FormMember | FormAlternatives;

export function isField(node: FormNode | FormRow): node is FormField {
  const { kind } = node;
  return kind !== 'group' && kind !== 'list' && kind !== 'alternatives' && kind !== 'row';
}

/** Nodes, each followed by all that it holds in the same row. */
export function nodesInRow(nodes: readonly FormNode[]): FormNode[] {
  return nodes.flatMap((node) => {
    if (node.kind === 'group') return [node, ...nodesInRow(node.children)];
    if (node.kind !== 'alternatives') return node;
    return [node, node.tag, ...node.branches.flatMap(({ children }) => nodesInRow(children))];
  });
}

export function formRow(
  label: Label,
  { checks, isTransformed }: Rules,
  children: readonly FormNode[],
): FormRow {
  const nodes = nodesInRow(children);
  const lists = nodes.filter((node) => node.kind === 'list');
  return { kind: 'row', label, checks, isTransformed, children, fields: nodes.filter(isField), lists };
}

/** A row's fields, and those of its lists at any depth. */
export function allFields({ fields, lists }: FormRow): FormField[] {
  return [...fields, ...lists.flatMap(({ row }) => allFields(row))];
}

/** The same tree, with each field replaced by what `change` gives for it. */
export function mapFields(row: FormRow, change: (field: FormField) => FormField): FormRow {
  function map(node: FormNode): FormNode {
    if (isField(node)) return change(node);
    if (node.kind === 'list') return { ...node, row: mapFields(node.row, change) };
    if (node.kind === 'group') return { ...node, children: node.children.map(map) };
    const branches = node.branches.map((branch) => ({ ...branch, children: branch.children.map(map) }));
    return { ...node, tag: change(node.tag), branches };
  }
  return formRow(row.label, row, row.children.map(map));
}
