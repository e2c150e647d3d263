import { isLabel, type Label } from '../../locale/translated.js';
import { checkChoice, checkKeys } from '../../schema/check-options.js';
import type { Member } from '../../schema/field.js';
import { descendants, type Described, type List } from '../../schema/tree.js';

export function namesIn(nodes: readonly Described[]): string[] {
  return [...new Set(descendants(nodes).map(({ name }) => name))];
}

/** Throws unless every key of `fields`, and every name in `lists`, is one of `names`. */
export function checkNames(
  owner: string,
  names: readonly string[],
  fields: object,
  lists: Readonly<Record<string, readonly string[]>>,
): void {
  checkKeys(`The \`fields\` of ${owner}`, fields, names);
  for (const [option, list] of Object.entries(lists))
    for (const name of list) checkChoice(`A name in the \`${option}\` of ${owner}`, name, names);
}

export function checkLabel(name: string, label: unknown): void {
  if (label === undefined || isLabel(label)) return;
  throw new TypeError(
    `The label of "${name}" must be text, or text by language, since messages quote it. Put markup in its hint.`,
  );
}

/** One level of a tree, with what `order` names, or what holds that, first. */
export function inOrder(nodes: readonly Described[], order: readonly string[]): readonly Described[] {
  if (order.length === 0) return nodes;
  const rank = (node: Described): number =>
    Math.min(
      order.length,
      ...namesIn([node]).flatMap((name) => (order.includes(name) ? order.indexOf(name) : [])),
    );
  return nodes.toSorted((a, b) => rank(a) - rank(b));
}

function singular(plural: string): string {
  return plural.replace(/(?<=\w[^aeiou])ies$/, 'y').replace(/(?<=ss|sh|ch|x)es$|(?<=[^isu])s$/, '');
}

/** What one of a list's rows is called. Only English plurals are known. */
export function rowLabel(
  list: List,
  given: { label?: Label | undefined; itemLabel?: Label | undefined },
): Label {
  const own = given.itemLabel ?? list.row.label;
  const label = given.label ?? list.label;
  if (own !== undefined) return own;
  if (typeof label === 'string') return singular(label);
  return label.en === undefined ? label : { ...label, en: singular(label.en) };
}

export const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

export const keyOf = ({ path }: Pick<Member, 'path'>): string => path[path.length - 1] as string;

/** A record's value for a member. What every object inherits, such as `constructor`, does not count. */
export function valueIn(record: unknown, member: Pick<Member, 'path'>): unknown {
  if (!isObject(record)) return undefined;
  const key = keyOf(member);
  const value = (record as Record<string, unknown>)[key];
  return typeof value === 'function' && !Object.hasOwn(record, key) ? undefined : value;
}

/** Options by name, as a map, so that a field named `constructor` finds none. */
export function byName<T>(options: Readonly<Record<string, T | undefined>>): Map<string, T | undefined> {
  return new Map(Object.entries(options));
}
