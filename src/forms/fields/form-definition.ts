import type * as z from 'zod';
import { PARTS } from '../../locale/read-prompt.js';
import { checkChoice, checkKeys } from '../../schema/check-options.js';
import { describeTree } from '../../schema/describe-fields.js';
import type { Member } from '../../schema/field.js';
import { descendants, type Alternatives, type Described, type Leaf, type List } from '../../schema/tree.js';
import { isPrompt } from './choose-control.js';
import { LIST_KEYS, type FieldOptions } from './field-options.js';
import { byName, checkLabel, checkNames, inOrder, namesIn, rowLabel } from './field-tree.js';
import { formField, type FormField, type Named } from './form-field.js';
import {
  allFields,
  formRow,
  type FormAlternatives,
  type FormList,
  type FormNode,
  type FormRow,
} from './form-tree.js';
import type { Limits } from './limits.js';
import { RESERVED, sendable, takeName } from './sent-names.js';

/** All that `view` and `parse` need to know of a schema, worked out once. */
export interface FormDefinition {
  readonly schema: z.ZodType;
  readonly root: FormRow;
  readonly limits: Limits;
  /** Of all fields, objects and lists, with no row numbers. */
  readonly names: readonly string[];
  /** Whether any object or list is transformed as a whole. */
  readonly isReshaped: boolean;
  readonly lookups: readonly FormField[];
  /** A menu that is still waiting for its choices, which `parse` could not otherwise enforce. */
  readonly waiting: FormField | undefined;
}

interface Settings {
  readonly fields: Readonly<Record<string, FieldOptions | undefined>>;
  readonly order: readonly string[];
  readonly timeZone: string;
  readonly limits: Limits;
}

/** What is known while one row's nodes are made. */
interface Making extends Pick<Settings, 'order' | 'timeZone'> {
  readonly given: ReadonlyMap<string, FieldOptions | undefined>;
  /** The names under which something is sent already. */
  readonly taken: Set<string>;
  /** The names that are in use beside the branch that is being made. */
  readonly locals: Set<string>;
  readonly fieldCount: { value: number };
  readonly keys: readonly string[];
  readonly isInBranch: boolean;
  /** The objects around that branch. They are there once it is chosen, even if they are optional. */
  readonly outside: readonly Member[];
}

function rowStart(taken: readonly string[]): Pick<Making, 'taken' | 'locals' | 'fieldCount'> {
  return { taken: new Set(taken), locals: new Set(), fieldCount: { value: 0 } };
}

function named({ name, path }: Member, { taken, locals }: Making, parts?: readonly string[]): Named {
  const local = path.join('.');
  if (path.includes('__proto__'))
    throw new TypeError('A form cannot send a field named "__proto__". Rename it.');
  if (locals.has(local)) throw new TypeError(`Two fields would both be sent as "${name}". Rename one.`);
  locals.add(local);
  return { local, sent: takeName(taken, sendable(local), parts) };
}

function leafField(leaf: Leaf, making: Making, tagOf?: Alternatives): FormField {
  const { timeZone, isInBranch, keys } = making;
  const placed = {
    ...leaf,
    parents: leaf.parents.filter((parent) => !making.outside.includes(parent)),
    local: '',
    sent: '',
    slot: making.fieldCount.value++,
    timeZone,
    isInBranch,
    isKey: keys.includes(leaf.path.join('.')),
    tagOf,
  };
  const field = formField(placed, making.given.get(leaf.name) ?? {});
  return { ...field, ...named(leaf, making, isPrompt(field.control) ? PARTS[field.control] : []) };
}

function formList(list: List, given: FieldOptions, making: Making): FormList {
  const { name } = list;
  checkKeys(`The list "${name}"`, given, ['label', 'hint', ...LIST_KEYS]);
  checkLabel(name, given.itemLabel);
  const keys = [given.key ?? []].flat();
  const inside = { ...making, ...rowStart([]), keys };
  const row = formRow(rowLabel(list, given), list.row, formNodes(list.row.children, inside));
  const locals = row.fields.map(({ local }) => local);
  for (const key of keys) checkChoice(`The key of "${name}"`, key, locals);
  const {
    label = list.label,
    hint = list.hint,
    layout = 'fieldsets',
    add = true,
    remove = true,
    move = true,
  } = given;
  const isTable = checkChoice(`The layout of "${name}"`, layout, ['fieldsets', 'table']) === 'table';
  return { ...list, ...named(list, making), label, hint, row, isTable, buttons: { add, remove, move } };
}

function formAlternatives(node: Alternatives, making: Making): FormAlternatives {
  const tag = leafField(node.tag, making, node);
  const branches = node.branches.map((branch) => ({
    ...branch,
    children: formNodes(branch.children, {
      ...making,
      locals: new Set(making.locals),
      isInBranch: true,
      outside: node.tag.parents,
    }),
  }));
  return { ...node, tag, branches };
}

function formNodes(nodes: readonly Described[], making: Making): FormNode[] {
  return inOrder(nodes, making.order).map((node) => {
    if (node.kind === 'alternatives') return formAlternatives(node, making);
    if ('schema' in node) return leafField(node, making);
    const given = making.given.get(node.name) ?? {};
    checkLabel(node.name, given.label);
    if (node.kind === 'list') return formList(node, given, making);
    checkKeys(`The nested object "${node.name}"`, given, ['label', 'hint']);
    const { label = node.label, hint = node.hint } = given;
    return { ...node, ...named(node, making), label, hint, children: formNodes(node.children, making) };
  });
}

function isTransformed(node: Described): boolean {
  if (node.kind === 'alternatives') return node.branches.some((branch) => branch.isTransformed);
  return !('schema' in node) && (node.isTransformed || (node.kind === 'list' && node.row.isTransformed));
}

/** A definition for `root`, which may have other choices than the one that `rest` was made for. */
export function withRoot(
  rest: Omit<FormDefinition, 'root' | 'lookups' | 'waiting'>,
  root: FormRow,
): FormDefinition {
  const fields = allFields(root);
  const waiting = fields.find(
    ({ control, list, lookup }) => !list && !lookup && ['select', 'radios', 'checkboxes'].includes(control),
  );
  return { ...rest, root, waiting, lookups: fields.filter(({ lookup }) => lookup) };
}

export function formDefinition(
  schema: z.ZodType,
  { fields, order, timeZone, limits }: Settings,
): FormDefinition {
  const tree = describeTree(schema, 'input');
  const names = namesIn(tree.children);
  checkNames('defineForm', names, fields, { order });
  const making = { given: byName(fields), order, timeZone, keys: [], isInBranch: false, outside: [] };
  const children = formNodes(tree.children, { ...making, ...rowStart(RESERVED) });
  const isReshaped = tree.isTransformed || descendants(tree.children).some(isTransformed);
  return withRoot({ schema, limits, names, isReshaped }, formRow('', tree, children));
}
