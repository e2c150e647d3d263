import * as z from 'zod';
import type { ChoiceValue } from './field.js';
import { childrenOf, descendants, type Branch, type Described, type Leaf } from './tree.js';

export type Option = Omit<Branch, 'values'>;

const isLeaf = (node: Described): node is Leaf => 'schema' in node;

/** Whether two options took a field from one source, as they do when both extend one object. */
function isShared(a: Described, b: Described): boolean {
  if (a.name !== b.name || a.kind !== b.kind) return false;
  if (isLeaf(a)) return a.schema === (b as Leaf).schema;
  const [ours, theirs] = [childrenOf(a), childrenOf(b)];
  const rulesOf = (node: Described): unknown[] =>
    'checks' in node ? [node.isOptional, node.isNullable, ...node.checks] : [];
  const rules = rulesOf(b);
  return (
    ours.length === theirs.length &&
    ours.every((child, index) => isShared(child, theirs[index] as Described)) &&
    rulesOf(a).length === rules.length &&
    rulesOf(a).every((rule, index) => rule === rules[index])
  );
}

/** An option may be a union itself, and then has the tag in each of its own branches. */
function without(nodes: readonly Described[], unwanted: (node: Described) => boolean): Described[] {
  return nodes
    .filter((node) => !unwanted(node))
    .map((node) =>
      node.kind === 'alternatives'
        ? {
            ...node,
            branches: node.branches.map((each) => ({ ...each, children: without(each.children, unwanted) })),
          }
        : node,
    );
}

/**
 * A discriminated union's options as the fields of one object: those that all share, and in the place of
 * the tag, the alternatives. Undefined if an option's tag has no fixed values.
 */
export function withAlternatives(options: readonly Option[], name: string): Described[] | undefined {
  const tags = options.map(({ children }) =>
    descendants(children)
      .filter(isLeaf)
      .filter((leaf) => leaf.name === name),
  );
  const isFixed = (own: Leaf[]): boolean =>
    own[0]?.choices !== undefined && own.every(({ choices }) => String(choices) === String(own[0]?.choices));
  const [first, [model] = []] = [options[0], tags[0]];
  if (first === undefined || model === undefined || !tags.every(isFixed)) return undefined;

  const shared = first.children.filter(
    (node) =>
      node.name !== name && options.every(({ children }) => children.some((each) => isShared(node, each))),
  );
  const isElsewhere = (node: Described): boolean =>
    [model, ...shared].some((each) => each.name === node.name);
  const branches = options.map((option, index) => ({
    ...option,
    values: tags[index]?.[0]?.choices as readonly ChoiceValue[],
    children: without(option.children, isElsewhere),
  }));
  const choices = branches.flatMap(({ values }) => values);
  const tag: Leaf = {
    ...model,
    kind: choices.every((value) => typeof value === 'boolean') ? 'boolean' : 'enum',
    choices,
    schema: z.literal(choices),
    isOptional: false,
    isNullable: false,
    getDefault: tags.flat().find(({ getDefault }) => getDefault)?.getDefault,
  };
  const at = Math.max(first.children.indexOf(model), 0);
  const before = shared.filter((node) => first.children.indexOf(node) < at);
  return [...before, { kind: 'alternatives', name, tag, branches }, ...shared.slice(before.length)];
}
