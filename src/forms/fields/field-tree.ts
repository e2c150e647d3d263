import type { Field, Member } from '../../schema/field.js';
import { checkChoice, checkKeys } from '../../schema/check-options.js';

/** A nested object, with what it holds. */
export interface Branch<Leaf> extends Member {
  readonly children: readonly Node<Leaf>[];
}

export type Node<Leaf> = Leaf | Branch<Leaf>;

/** Throws unless every key of `fields`, and every name in `lists`, is one of the schema's. */
export function checkNames(
  owner: string,
  leaves: readonly Field[],
  fields: object,
  lists: Readonly<Record<string, readonly string[]>>,
): void {
  const names = [...new Set(leaves.flatMap((leaf) => [...leaf.parents, leaf].map(({ name }) => name)))];
  checkKeys(`The \`fields\` of ${owner}`, fields, names);
  for (const [option, list] of Object.entries(lists))
    for (const name of list) checkChoice(`A name in the \`${option}\` of ${owner}`, name, names);
}

export function leavesOf<Leaf extends Field>(nodes: readonly Node<Leaf>[]): Leaf[] {
  return nodes.flatMap((node) => ('children' in node ? leavesOf(node.children) : node));
}

/** Leaves gathered under their nested objects. At each level, what `order` names comes first. */
export function treeOf<Leaf extends Field>(
  leaves: readonly Leaf[],
  order: readonly string[],
  depth = 0,
): Node<Leaf>[] {
  const nodes = [...new Set(leaves.map((leaf) => leaf.parents[depth] ?? leaf))].map((member): Node<Leaf> => {
    const inside = leaves.filter((leaf) => leaf.parents[depth] === member);
    return inside.length === 0 ? (member as Leaf) : { ...member, children: treeOf(inside, order, depth + 1) };
  });
  const rank = (node: Node<Leaf>): number => {
    const own = order.includes(node.name) ? order.indexOf(node.name) : order.length;
    return 'children' in node ? Math.min(own, ...node.children.map(rank)) : own;
  };
  return nodes.sort((a, b) => rank(a) - rank(b));
}

/** A record's value for a member. What every object inherits, such as `constructor`, does not count. */
export function valueIn(record: unknown, { path }: Member): unknown {
  const key = path.at(-1) ?? '';
  if (typeof record !== 'object' || record === null) return undefined;
  return key in Object.prototype && !Object.hasOwn(record, key)
    ? undefined
    : (record as Record<string, unknown>)[key];
}

/** Options by name, as a map, so that a field named `constructor` finds none. */
export function byName<T>(options: Readonly<Record<string, T | undefined>>): Map<string, T | undefined> {
  return new Map(Object.entries(options));
}
